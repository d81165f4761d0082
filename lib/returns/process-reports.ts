import { and, eq } from 'drizzle-orm'
import { uploadResults } from '@/db/schema/intake'
import { returns } from '@/db/schema/returns'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { errorAt, type Problem } from '@/lib/core/problems'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { applyReports } from './apply-reports'
import { judgeReports, type Judgment } from './judge-reports'
import { matchReports } from './match-reports'
import type { ReturnFile } from './read-return-file'
import { QUEUE_REASONS, type Report } from './report'
import { fingerprintOf, storeReports } from './stored-reports'

const OUTCOMES = { applied: 'accepted', queued: 'rejected', duplicate: 'duplicate' } as const

/** Those that the bank has not sent before. One bank's uploads go in turn, so this needs no lock. */
async function withoutRepeats(
  { db, vault }: Transaction,
  bankId: string,
  reports: readonly Report[],
): Promise<Report[]> {
  const fingerprints = reports.map((report) => fingerprintOf(vault, report))
  const rows = await db
    .select({ fingerprint: returns.fingerprint })
    .from(returns)
    .where(and(eq(returns.bankId, bankId), isAnyOf(returns.fingerprint, fingerprints)))
  const seen = new Set(rows.map(({ fingerprint }) => fingerprint))
  return reports.filter((_, index) => !seen.has(fingerprints[index]!) && seen.add(fingerprints[index]!))
}

function problemsOf(judgment: Judgment, location: string): Problem[] | null {
  if (judgment.outcome !== 'queued') return null
  return [
    errorAt(location, judgment.reason, `For the returns queue. ${QUEUE_REASONS[judgment.reason].cause}`),
  ]
}

/** Applies the returns and changes of a bank's file, or for a draft, says what that would do. Gives the results that it stored. */
export async function processReports(
  tx: Transaction,
  upload: UploadRow,
  reports: ReturnFile['reports'],
): Promise<(typeof uploadResults.$inferInsert)[]> {
  const { organizationId: bankId, id: uploadId } = upload
  const isRehearsal = upload.status === 'checking'
  const actor = { ...upload.sender, organizationId: bankId }
  const matches = await matchReports(tx, bankId, await withoutRepeats(tx, bankId, reports))
  const judgments = isRehearsal
    ? await judgeReports(tx, bankId, matches)
    : await applyReports(tx, actor, bankId, matches)
  if (!isRehearsal) await storeReports(tx, actor, { bankId, uploadId }, judgments)

  const byReport = new Map(judgments.map((judgment) => [judgment.report, judgment]))
  const results = reports.map((report, position) => {
    const judgment = byReport.get(report) ?? { outcome: 'duplicate', report }
    return {
      uploadId,
      position,
      location: report.location,
      outcome: OUTCOMES[judgment.outcome],
      isTest: false,
      reference: judgment.entry?.payment?.reference ?? null,
      counterpartyName: judgment.entry?.receiver.name ?? report.receiverName,
      amountCents: report.amountCents,
      lineCount: 0,
      paymentId: judgment.entry?.payment?.id ?? null,
      returnCode: report.code,
      problems: problemsOf(judgment, report.location),
    }
  })
  await insertMany(tx.db, uploadResults, results)
  return results
}
