import { and, isNull } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { accountVersions } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { directionOf } from '@/lib/formats/nacha/codes'
import { readCorrection } from '@/lib/formats/nacha/corrected-data'
import { openAccountNumber } from '@/lib/partners/account-numbers'
import type { AccountDetails } from '@/lib/partners/fields'
import type { Match } from './match-reports'
import { loadOwnEntries, type OwnEntry } from './own-entries'
import type { QueueReason, Report } from './report'
import { isDispute } from './return-codes'

export interface Applied {
  outcome: 'applied'
  report: Report
  entry: OwnEntry
  /** For a change: the account as it is to be. */
  corrected?: AccountDetails
}

export type Judgment =
  | Applied
  | { outcome: 'duplicate'; report: Report; entry?: OwnEntry }
  | { outcome: 'queued'; report: Report; entry?: OwnEntry; reason: QueueReason }

/** An account as the reports so far would leave it. `versionId` is null once one of them has changed it. */
type Accounts = Map<string, { versionId: string | null; details: AccountDetails }>

async function loadCurrentAccounts({ db, vault }: Context, accountIds: string[]): Promise<Accounts> {
  const versions = await db
    .select()
    .from(accountVersions)
    .where(and(isAnyOf(accountVersions.accountId, accountIds), isNull(accountVersions.supersededAt)))
  return new Map(
    versions.map((version) => {
      const { routingNumber, type } = version
      return [
        version.accountId,
        {
          versionId: version.id,
          details: { routingNumber, type, number: openAccountNumber(vault, version) },
        },
      ]
    }),
  )
}

function judgeReturn(report: Report, entry: OwnEntry, returned: Map<string, string>): Judgment {
  const queued = (reason: QueueReason): Judgment => ({ outcome: 'queued', report, entry, reason })
  if (!/^R[0-9A-Z]{2}$/.test(report.code)) return queued('odd_code')
  const earlierCode = entry.returnCode ?? returned.get(entry.id)
  if (earlierCode === report.code) return { outcome: 'duplicate', report, entry }
  if (earlierCode) return queued('already_returned')
  returned.set(entry.id, report.code)
  return { outcome: 'applied', report, entry }
}

function judgeChange(report: Report, entry: OwnEntry, accounts: Accounts): Judgment {
  const correction = readCorrection(report.code, report.information, directionOf(entry.transactionCode))
  if (typeof correction === 'string') return { outcome: 'queued', report, entry, reason: correction }
  const { versionId, details } = accounts.get(entry.account.accountId)!
  const corrected = { ...details, ...correction }
  // Banks send one change for every entry that had the old details.
  if (
    corrected.routingNumber === details.routingNumber &&
    corrected.number === details.number &&
    corrected.type === details.type
  )
    return { outcome: 'duplicate', report, entry }
  if (versionId !== entry.account.id) return { outcome: 'queued', report, entry, reason: 'changed_since' }
  accounts.set(entry.account.accountId, { versionId: null, details: corrected })
  return { outcome: 'applied', report, entry, corrected }
}

/** Decides what becomes of each report, in order, and writes nothing. It reads the entries afresh. */
export async function judgeReports(
  context: Context,
  bankId: string,
  matches: readonly Match[],
): Promise<Judgment[]> {
  const ids = matches.flatMap(({ entry }) => entry?.id ?? [])
  const fresh = new Map(
    (await loadOwnEntries(context, bankId, isAnyOf(entries.id, ids))).map((entry) => [entry.id, entry]),
  )
  const accounts = await loadCurrentAccounts(
    context,
    matches.flatMap(({ report, entry }) =>
      report.kind === 'change' && entry ? entry.account.accountId : [],
    ),
  )
  const returned = new Map<string, string>()

  return matches.map((match): Judgment => {
    const { report } = match
    if (isDispute(report.code)) return { outcome: 'queued', report, entry: match.entry, reason: 'dispute' }
    if (!match.entry) return { outcome: 'queued', report, reason: match.reason }
    const entry = fresh.get(match.entry.id)!
    if (entry.status === 'refused') return { outcome: 'queued', report, entry, reason: 'refused' }
    return report.kind === 'return'
      ? judgeReturn(report, entry, returned)
      : judgeChange(report, entry, accounts)
  })
}
