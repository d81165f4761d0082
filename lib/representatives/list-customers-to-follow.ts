import { and, asc, eq, sql, type SQL } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { followedCustomers } from '@/db/schema/reports'
import type { Context } from '@/lib/context'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { customerCodeOf } from '@/lib/reports/customer-code'
import { findRepresentative } from './find-representative'

export interface CustomerToFollow {
  id: string
  name: string
  code: string | null
  isFollowed: boolean
}

/** A filter on `parties`. A customer whose agreement has ended can still owe, so it stays one. */
export function isCustomerOf(sellerId: string): SQL {
  return sql`${parties.id} in (select buyer_id from agreements where seller_id = ${sellerId} and current_version_id is not null)`
}

/** A seller's customers by name, and whether one member follows each. */
export async function listCustomersToFollow(
  context: Context,
  actor: Actor,
  { memberId, search, ...page }: { memberId?: string; search?: string } & PageRequest = {},
): Promise<Page<CustomerToFollow>> {
  const sellerId = actor.organizationId
  const member = await findRepresentative(context, actor, memberId)
  const code = customerCodeOf(sellerId, parties.id)
  return fetchPage<CustomerToFollow>(
    page,
    (customer) => customer.id,
    (limit) =>
      context.db
        .select({
          id: parties.id,
          name: parties.name,
          code,
          isFollowed: sql<boolean>`${followedCustomers.userId} is not null`,
        })
        .from(parties)
        .leftJoin(
          followedCustomers,
          and(
            eq(followedCustomers.sellerId, sellerId),
            eq(followedCustomers.userId, member.id),
            eq(followedCustomers.buyerId, parties.id),
          ),
        )
        .where(
          and(
            isCustomerOf(sellerId),
            search
              ? sql`strpos(lower(concat_ws(' ', ${parties.name}, ${code})), lower(${cleanText(search)})) > 0`
              : undefined,
            page.after
              ? sql`(${parties.name}, ${parties.id}) > (select name, id from parties where id = ${cleanText(page.after)})`
              : undefined,
          ),
        )
        .orderBy(asc(parties.name), asc(parties.id))
        .limit(limit),
  )
}
