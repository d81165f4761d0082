import { and, eq, inArray, sql, type SQL } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import { deductions } from '@/db/schema/receivables'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { sumCents } from '@/lib/core/money'
import { recordsOf } from './ledger'

interface Owed {
  id: string
  amountCents: number
  repaidCents: number
}

/** Spreads a change in what has been repaid: on the one deduction that it matches to the cent, or else oldest first. */
function spread(owed: readonly Owed[], changeCents: number): Owed[] {
  const roomOf = (one: Owed): number =>
    changeCents > 0 ? one.amountCents - one.repaidCents : -one.repaidCents
  const exact = owed.find((one) => roomOf(one) === changeCents)
  let left = changeCents
  return (exact ? [exact] : owed).flatMap((one) => {
    const cents = (changeCents > 0 ? Math.min : Math.max)(left, roomOf(one))
    left -= cents
    return cents === 0 ? [] : [{ ...one, repaidCents: one.repaidCents + cents }]
  })
}

/**
 * An invoice's undecided deductions never come to more than is open on it: the rest has been repaid. This
 * works both ways, so a deduction is owed again when the payment that made it good comes back.
 */
export async function followRepayments({ db }: Transaction, selection: SQL | undefined): Promise<void> {
  const { id, invoiceId, amountCents, repaidCents } = deductions
  const rows = await db
    .select({ id, invoiceId, amountCents, repaidCents, openCents: invoices.openCents })
    .from(deductions)
    .innerJoin(invoices, eq(invoices.id, invoiceId))
    .where(and(selection, inArray(deductions.status, ['open', 'disputed', 'repaid'])))
    .orderBy(id)
  const changed = [...groupBy(rows, (row) => row.invoiceId).values()].flatMap((owed) => {
    const changeCents = sumCents(owed, (one) => one.amountCents - one.repaidCents) - owed[0]!.openCents
    return changeCents === 0 ? [] : spread(owed, changeCents)
  })
  if (changed.length === 0) return
  await db.execute(sql`update deductions set repaid_cents = r."repaidCents",
      status = case when r."repaidCents" = amount_cents then 'repaid'
        when status <> 'repaid' then status when dispute_note is null then 'open' else 'disputed' end
    from ${recordsOf(changed, 'id text, "repaidCents" bigint')} where deductions.id = r.id`)
}
