import { getTableColumns, sql } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { textArray } from '@/db/sets'
import type { Context } from '@/lib/context'
import { DAY_MS, type IsoDate } from '@/lib/core/dates'
import { namesResemble } from '@/lib/intake/admission/partner-index'

export type BankReceipt = typeof bankReceipts.$inferSelect

/** What tells one item from another. Its first line stands for the rest, so that earlier items stay small. */
type Marks = Omit<BankReceipt, 'lines'> & { firstInvoice: string | null }

/** Files date one ACH payment by its effective day or by the day of its deposit. */
const DAYS_APART = 5

export function isAboutTheSameDay(one: IsoDate, other: IsoDate): boolean {
  return Math.abs(Date.parse(one) - Date.parse(other)) <= DAYS_APART * DAY_MS
}

/** By the best evidence that both have. Undefined if they have none in common. */
function isSamePayer(one: Marks, other: Marks): boolean | undefined {
  if (one.payerAccountHash && other.payerAccountHash) return one.payerAccountHash === other.payerAccountHash
  if (one.buyerId && other.buyerId) return one.buyerId === other.buyerId
  if (!one.payerName || !other.payerName) return undefined
  if (namesResemble(one.payerName, other.payerName)) return true
  // A payer that was found by its account has our name for it, which need not be the one on its check.
  return one.checkNumber && (one.buyerId ?? other.buyerId) ? undefined : false
}

/** For two items of one seller and one amount that share a number, or of one day that both have none. */
function isSameItem(one: Marks, other: Marks): boolean {
  const samePayer = isSamePayer(one, other)
  if (samePayer === false || one.movement !== other.movement) return false
  // A check that is presented again on a later day is still that check.
  if (one.checkNumber && other.checkNumber)
    return one.checkNumber === other.checkNumber && (samePayer ?? one.date === other.date)
  if (one.firstInvoice && other.firstInvoice && one.firstInvoice !== other.firstInvoice) return false
  // Some banks start their trace numbers over with each file.
  if (one.traceNumber && other.traceNumber)
    return (
      one.traceNumber === other.traceNumber && one.date === other.date && one.reference === other.reference
    )
  return one.source === other.source ? one.date === other.date : isAboutTheSameDay(one.date, other.date)
}

function keysOf({ sellerId, amountCents, numbers, date }: Marks): string[] {
  return (numbers.length > 0 ? numbers : [`on ${date}`]).map((mark) => `${sellerId} ${amountCents} ${mark}`)
}

/** The items that repeat an earlier one, of this file or of any other. The caller holds the sellers' books. */
export async function findRepeats({ db }: Context, items: readonly BankReceipt[]): Promise<Set<BankReceipt>> {
  const { lines, ...columns } = getTableColumns(bankReceipts)
  const sellerIds = textArray(items.map(({ sellerId }) => sellerId))
  const amounts = textArray(items.map(({ amountCents }) => String(amountCents)))
  const earlier = await db
    .select({ ...columns, firstInvoice: sql<string | null>`${lines} -> 0 ->> 'invoice'` })
    .from(bankReceipts)
    .where(
      sql`(${columns.sellerId}, ${columns.amountCents}) in (select * from unnest(${sellerIds}, ${amounts}::bigint[]))`,
    )

  const known = new Map<string, Set<Marks>>()
  function remember(marks: Marks): void {
    for (const key of keysOf(marks)) known.set(key, (known.get(key) ?? new Set()).add(marks))
  }
  function forgetTwinOf(marks: Marks): Marks | undefined {
    for (const key of keysOf(marks))
      for (const other of known.get(key) ?? [])
        if (isSameItem(marks, other) && known.get(key)!.delete(other)) return other
    return undefined
  }
  earlier.forEach(remember)

  const repeats = new Set<BankReceipt>()
  for (const item of items) {
    const marks = { ...item, firstInvoice: item.lines[0]?.invoice ?? null }
    const twin = forgetTwinOf(marks)
    if (twin) repeats.add(item)
    // Two alike in one file are two items unless a check or trace number says otherwise, so each then needs its own twin.
    if (item.checkNumber || item.traceNumber) remember(twin ?? marks)
  }
  return repeats
}
