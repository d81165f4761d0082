import { and, eq, inArray, ne, or } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { accounts, accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { isAboutTheSameDay, type BankReceipt } from './earlier-receipts'

type Item = BankReceipt & { identification?: string }

/** The payment, or null for an entry that has none, such as the offset of a batch of debits. */
type Own = Map<BankReceipt, string | null>

/** Either name will do, since a bank may renumber traces or drop ids. A refused file never reached the ACH network. */
async function byEntry({ db }: Context, items: readonly Item[]): Promise<Own> {
  const { id, traceNumber, amountCents, effectiveDate } = entries
  const ids = items.flatMap((item) => item.identification || [])
  const traceNumbers = items.flatMap((item) => item.traceNumber ?? [])
  const rows = await db
    .select({
      id,
      traceNumber,
      amountCents,
      effectiveDate,
      receiverId: accounts.partyId,
      paymentId: payments.id,
    })
    .from(entries)
    .innerJoin(accountVersions, eq(accountVersions.id, entries.receiverAccountVersionId))
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .leftJoin(payments, eq(payments.settlementId, entries.settlementId))
    .where(and(ne(entries.status, 'refused'), or(isAnyOf(id, ids), isAnyOf(traceNumber, traceNumbers))))
  const byId = groupBy(rows, (row) => row.id)
  const byTrace = groupBy(rows, (row) => row.traceNumber)

  const own: Own = new Map()
  for (const item of items) {
    const traced = (byTrace.get(item.traceNumber ?? '') ?? []).filter((row) =>
      isAboutTheSameDay(row.effectiveDate, item.date),
    )
    const entry = [...(byId.get(item.identification ?? '') ?? []), ...traced].find(
      (row) => row.receiverId === item.sellerId && row.amountCents === item.amountCents,
    )
    if (entry) own.set(item, entry.paymentId)
  }
  return own
}

/** A lockbox file that also lists ACH payments has no entry ids, only the payer's reference. */
async function byReference({ db }: Context, items: readonly Item[]): Promise<Own> {
  const { id, reference, sellerId, buyerId, amountCents } = payments
  const rows = await db
    .select({ id, reference, sellerId, buyerId, amountCents })
    .from(payments)
    .where(
      and(
        isAnyOf(
          reference,
          items.map((item) => item.reference),
        ),
        inArray(payments.status, ['filed', 'sent', 'settled']),
      ),
    )
  const keyOf = (one: Pick<Item, 'sellerId' | 'buyerId' | 'amountCents' | 'reference'>): string =>
    [one.sellerId, one.buyerId, one.amountCents, one.reference].join(' ')
  const ids = new Map(rows.map((row) => [keyOf(row), row.id]))
  return new Map(items.filter((item) => ids.has(keyOf(item))).map((item) => [item, ids.get(keyOf(item))!]))
}

/** The items that are Remitbox's own payments arriving. Those are applied as payments, when their bank confirms them. */
export async function findOwnPayments(context: Context, items: readonly Item[]): Promise<Own> {
  const credits = items.filter(({ movement }) => movement === 'credit')
  return new Map([
    ...(await byEntry(context, credits)),
    ...(await byReference(
      context,
      credits.filter(({ source }) => source === 'lockbox'),
    )),
  ])
}
