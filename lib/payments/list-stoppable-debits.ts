import { and, eq, gt, isNotNull, not, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { banks } from '@/db/schema/banks'
import { isOneOf } from '@/db/schema/columns'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { owesDebitNotice } from '@/lib/mailbox/delivery-state'
import type { Schedule } from '@/lib/origination/schedule'
import { expectedFiling, type ExpectedFiling } from './expected-filing'

export interface StoppableDebit {
  id: string
  reference: string
  sellerName: string
  amountCents: number
  effectiveDate: IsoDate
  filing: ExpectedFiling
}

type Row = Omit<StoppableDebit, 'filing'> & { isSameDay: boolean; bank: Schedule }

/** The debits of which the actor, as buyer, has had notice and that it can still stop: all, or one item's. */
export async function listStoppableDebits(
  { db, clock }: Context,
  actor: Actor,
  input: { itemId?: string } & PageRequest = {},
): Promise<Page<StoppableDebit>> {
  const { id, reference, amountCents, effectiveDate } = payments
  const where = and(
    eq(payments.buyerId, actor.organizationId),
    isOneOf(payments.status, ['pending', 'scheduled']),
    isNotNull(payments.noticeDays),
    not(owesDebitNotice),
    input.itemId
      ? sql`${id} in (select ${mailboxItemPayments.paymentId} from ${mailboxItemPayments}
          where ${mailboxItemPayments.itemId} = ${cleanText(input.itemId)})`
      : undefined,
    gt(id, cleanText(input.after ?? '')),
  )
  const { data, next } = await fetchPage<Row>(
    input,
    (row) => row.id,
    (rowLimit) =>
      db
        .select({
          id,
          reference,
          amountCents,
          effectiveDate,
          sellerName: parties.name,
          isSameDay: payments.isSameDay,
          bank: banks,
        })
        .from(payments)
        .innerJoin(parties, eq(parties.id, payments.sellerId))
        .innerJoin(banks, eq(banks.id, payments.bankId))
        .where(where)
        .orderBy(id)
        .limit(rowLimit),
  )
  const now = clock.now()
  return {
    data: data.map(({ bank, ...debit }) => ({ ...debit, filing: expectedFiling(debit, bank, now) })),
    next,
  }
}
