import { and, asc, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { isReceipt, isTakenBack, paidTo } from './receipt-filter'

export interface Receipt {
  paymentId: string
  reference: string
  customerName: string
  lineCount: number
  amountCents: number
  status: PaymentStatus
}

/** One day's receipts in the order of their file, or the payments of that day that were taken back. */
export async function listReceipts(
  { db }: Context,
  actor: Actor,
  input: { date: IsoDate; takenBack?: boolean } & PageRequest,
): Promise<Page<Receipt>> {
  const { id, reference, lineCount, amountCents, status } = payments
  const where = and(
    paidTo(actor, input.date),
    input.takenBack ? isTakenBack : isReceipt,
    gt(id, cleanText(input.after ?? '')),
  )
  return fetchPage<Receipt>(
    input,
    (receipt) => receipt.paymentId,
    (rowLimit) =>
      db
        .select({ paymentId: id, reference, customerName: parties.name, lineCount, amountCents, status })
        .from(payments)
        .innerJoin(parties, eq(parties.id, payments.buyerId))
        .where(where)
        .orderBy(asc(id))
        .limit(rowLimit),
  )
}
