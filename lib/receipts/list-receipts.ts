import { and, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { receiptsOf } from './receipt-filter'

export interface Receipt {
  /** A payment's id, or that of an item which the bank reported. */
  id: string
  reference: string
  customerName: string
  lineCount: number
  amountCents: number
  /** What the bank reported has no status, only a way in which it came. */
  status: PaymentStatus | 'check' | 'credit'
  /** The remittance in which the bank's report came. */
  itemId: string | null
}

/** One day's receipts in the order of their file, or the payments of that day that were taken back. */
export async function listReceipts(
  { db }: Context,
  actor: Actor,
  input: { date: IsoDate; takenBack?: boolean } & PageRequest,
): Promise<Page<Receipt>> {
  const received = receiptsOf(db, actor, input.date)
  const where = and(
    eq(received.isTakenBack, input.takenBack ?? false),
    gt(received.id, cleanText(input.after ?? '')),
  )
  return fetchPage<Receipt>(
    input,
    (receipt) => receipt.id,
    (rowLimit) => db.select().from(received).where(where).orderBy(received.id).limit(rowLimit),
  )
}
