import { sql } from 'drizzle-orm'
import { interchangeNumbers } from '@/db/schema/mailbox'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { advisePayments } from './advise-payments'
import type { Cutoff } from './cutoff'
import { lockDuePayments } from './due-payments'
import { entryIds } from './entry-ids'
import { holdUnfileable } from './hold-unfileable'
import { loadDuePayments } from './load-due-payments'
import { mayNeedControlNumber, planEntry, type PlanSupplies } from './plan-entry'
import { planPrenotes } from './plan-prenotes'
import { planReversals } from './plan-reversals'
import type { PlannedEntry } from './planned-entry'

async function reserveControlNumbers({ db }: Transaction, count: number): Promise<number[]> {
  if (count === 0) return []
  const rows = await db.execute<{ next: number }>(
    sql`select nextval(${interchangeNumbers.seqName}::text)::integer as next from generate_series(1, ${count}::integer)`,
  )
  return rows.map(({ next }) => next)
}

/** The entries for all that is due, in file order, never an empty batch. It holds what cannot be filed. */
export async function* planEntries(
  tx: Transaction,
  cutoff: Cutoff,
): AsyncGenerator<PlannedEntry[], undefined> {
  const nextEntryId = entryIds()
  for await (const ids of lockDuePayments(tx, cutoff.bank.id, cutoff)) {
    const due = await loadDuePayments(tx, cutoff, ids)
    const numbers = await reserveControlNumbers(
      tx,
      due.filter((payment) => mayNeedControlNumber(cutoff, payment)).length,
    )
    let used = 0
    const supplies: PlanSupplies = {
      nextEntryId,
      nextControlNumber: () => numbers[used++]!,
      batches: new Map(),
    }
    const outcomes = due.map((payment) => planEntry(cutoff, payment, supplies))

    await holdUnfileable(
      tx,
      cutoff,
      outcomes.filter((outcome) => 'cause' in outcome),
    )
    await advisePayments(
      tx,
      cutoff,
      outcomes.flatMap((outcome) => ('advised' in outcome ? outcome.advised : [])),
    )
    const planned = outcomes.filter((outcome) => 'draft' in outcome)
    if (planned.length > 0) yield [...groupBy(planned, ({ draft }) => draft.batch).values()].flat()
  }
  if (cutoff.isSameDayOnly) return
  for (const plan of [planReversals, planPrenotes]) {
    const planned = await plan(tx, cutoff, nextEntryId)
    if (planned.length > 0) yield planned
  }
}
