import { and, eq, lt, sql, type Column } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { filterConditions, paymentFilter, type PaymentFilter } from './payment-filter'
import { selectPayments, type Payment } from './payment-view'

/** The columns that can name the actor's organization. Each leads an index that ends in the id. */
function ownColumns(actor: Actor, direction: PaymentFilter['direction']): Column[] {
  if (direction) return [direction === 'outgoing' ? payments.buyerId : payments.sellerId]
  return actor.organizationKind === 'bank' ? [payments.bankId] : [payments.buyerId, payments.sellerId]
}

/** The actor's payments, newest first. */
export async function listPayments(
  context: Context,
  actor: Actor,
  input: PaymentFilter & PageRequest = {},
): Promise<Page<Payment>> {
  const filter = parseInput(paymentFilter, input)
  const conditions = and(
    filterConditions(actor, filter),
    input.after ? lt(payments.id, cleanText(input.after)) : undefined,
  )
  return fetchPage<Payment>(
    input,
    (payment) => payment.id,
    (rowLimit) => {
      // "Buyer or seller" cannot be read in order from one index, so each side gives a page and those are merged.
      const pages = ownColumns(actor, filter.direction).map(
        (column) => sql`(select ${payments.id} from ${payments}
          where ${and(eq(column, actor.organizationId), conditions)} order by 1 desc limit ${rowLimit})`,
      )
      const ids = sql`select id from (${sql.join(pages, sql` union all `)}) as sides order by 1 desc limit ${rowLimit}`
      return selectPayments(context, actor, sql`${payments.id} = any(array(${ids}))`)
    },
  )
}
