import { or } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy, slices } from '@/lib/core/collections'
import { directionOf } from '@/lib/formats/nacha/codes'
import { hashAccountNumber } from '@/lib/partners/account-numbers'
import type { Vault } from '@/lib/storage/vault'
import { loadOwnEntries, type OwnEntry } from './own-entries'
import type { QueueReason, Report } from './report'

const REPORTS_PER_QUERY = 2000

export type Match =
  { report: Report; entry: OwnEntry } | { report: Report; entry?: undefined; reason: QueueReason }

/** Which of the facts that a return must repeat are not this entry's. */
export function differencesOf(vault: Vault, report: Report, entry: OwnEntry): string[] {
  return [
    report.kind === 'return' && report.amountCents !== entry.amountCents && 'amount',
    hashAccountNumber(vault, report.accountNumber) !== entry.account.numberHash && 'account',
    report.direction !== directionOf(entry.transactionCode) && 'direction',
  ].filter((fact) => fact !== false)
}

function choose(vault: Vault, report: Report, named: OwnEntry[]): Match {
  if (named.length === 0) return { report, reason: 'no_match' }
  const fitting = named.filter((entry) => differencesOf(vault, report, entry).length === 0)
  if (fitting.length === 0) return { report, reason: 'differs' }
  const namedTwice = fitting.find(
    ({ id, traceNumber }) => id === report.identification && traceNumber === report.originalTraceNumber,
  )
  const entry = fitting.length === 1 ? fitting[0] : namedTwice
  return entry ? { report, entry } : { report, reason: 'ambiguous' }
}

/** Finds the entry that each report is about. Either name will do, since a bank may renumber traces or drop ids. */
export async function matchReports(
  context: Context,
  bankId: string,
  reports: readonly Report[],
): Promise<Match[]> {
  const matches: Match[] = []
  for (const slice of slices(reports, REPORTS_PER_QUERY)) {
    const ids = slice.map((report) => report.identification)
    const traceNumbers = slice.map((report) => report.originalTraceNumber)
    const found = await loadOwnEntries(
      context,
      bankId,
      or(isAnyOf(entries.id, ids), isAnyOf(entries.traceNumber, traceNumbers)),
    )
    const byId = groupBy(found, (entry) => entry.id)
    const byTrace = groupBy(found, (entry) => entry.traceNumber)
    for (const report of slice) {
      const named = new Set([
        ...(byId.get(report.identification) ?? []),
        ...(byTrace.get(report.originalTraceNumber) ?? []),
      ])
      matches.push(choose(context.vault, report, [...named]))
    }
  }
  return matches
}
