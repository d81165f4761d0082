import { and, count, eq, gt, isNull, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { uploadResults } from '@/db/schema/intake'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { Remittance } from '@/lib/core/remittance'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'
import { remittanceOf } from './bank-remittances'

export interface ItemReceipt extends Remittance {
  /** The remittance that came alone, with which it was reassociated. */
  adviceId: string | null
}

/** What the bank reported in one of the actor's own remittance items. Empty for an item about payments. */
export async function listItemReceipts(
  { db }: Context,
  actor: Actor,
  input: { id: string } & PageRequest,
): Promise<Page<ItemReceipt>> {
  const where = and(
    eq(bankReceipts.sellerId, actor.organizationId),
    eq(bankReceipts.itemId, input.id),
    gt(bankReceipts.id, cleanText(input.after ?? '')),
  )
  return fetchPage<ItemReceipt>(
    input,
    (receipt) => receipt.paymentId,
    async (limit) => {
      const rows = await db
        .select({ item: bankReceipts, sellerName: parties.name })
        .from(bankReceipts)
        .innerJoin(parties, eq(parties.id, bankReceipts.sellerId))
        .where(where)
        .orderBy(bankReceipts.id)
        .limit(limit)
      return rows.map(({ item, sellerName }) => ({
        ...remittanceOf(item, sellerName),
        adviceId: item.paymentId,
      }))
    },
  )
}

export interface CustomerTotal {
  /** Null for the receipts that were rejected. */
  customer: { id: string; name: string } | null
  count: number
  duplicates: number
  /** Of those that are not duplicates. */
  amountCents: number
}

/** Which customer got how many of a file's receipts, or for a draft, would. */
export async function totalByCustomer(
  context: Context,
  actor: Actor,
  uploadId: string,
): Promise<CustomerTotal[]> {
  const { id } = await getUpload(context, actor, uploadId)
  const isRepeat = eq(uploadResults.outcome, 'duplicate')
  return context.db
    .select({
      customer: { id: parties.id, name: parties.name },
      count: count(sql`case when not ${isRepeat} then 1 end`),
      duplicates: count(sql`case when ${isRepeat} then 1 end`),
      amountCents: sql`coalesce(sum(${uploadResults.amountCents}) filter (where not ${isRepeat}), 0)`.mapWith(
        Number,
      ),
    })
    .from(uploadResults)
    .leftJoin(parties, eq(parties.id, uploadResults.customerId))
    .where(and(eq(uploadResults.uploadId, id), isNull(uploadResults.returnCode)))
    .groupBy(parties.id)
    .orderBy(parties.name)
}
