import type { ActorStamp } from '@/db/schema/events'
import { returns } from '@/db/schema/returns'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { recordEvents } from '@/lib/events/record-events'
import { lastFourOf } from '@/lib/partners/account-numbers'
import type { Vault } from '@/lib/storage/vault'
import type { Judgment } from './judge-reports'
import type { Report } from './report'

export type ReturnRow = typeof returns.$inferSelect

/** Leaves out what differs each time that a bank sends the same report again. */
export function fingerprintOf(vault: Vault, report: Report): string {
  const { kind, code, originalTraceNumber, identification, direction, amountCents, accountNumber } = report
  const facts = [kind, code, originalTraceNumber, identification, direction, amountCents, accountNumber]
  return vault.lookupHash('return', JSON.stringify([...facts, kind === 'change' && report.information]))
}

/** Keeps all but the duplicates, and gives their ids. */
export async function storeReports(
  tx: Transaction,
  actor: ActorStamp,
  { bankId, uploadId }: { bankId: string; uploadId: string | null },
  judgments: readonly Judgment[],
): Promise<string[]> {
  const receivedAt = tx.clock.now()
  const rows = judgments.flatMap((judgment): ReturnRow[] => {
    if (judgment.outcome === 'duplicate') return []
    const id = newId('ret')
    const { accountNumber, information, ...facts } = judgment.report
    return [
      {
        ...facts,
        id,
        bankId,
        lastFour: lastFourOf(accountNumber),
        ciphertext: tx.vault
          .seal(Buffer.from(JSON.stringify({ accountNumber, information })), id)
          .toString('base64'),
        fingerprint: uploadId && fingerprintOf(tx.vault, judgment.report),
        uploadId,
        status: judgment.outcome,
        entryId: judgment.entry?.id ?? null,
        queueReason: judgment.outcome === 'queued' ? judgment.reason : null,
        note: null,
        receivedAt,
      },
    ]
  })
  await insertMany(tx.db, returns, rows)
  await recordEvents(
    tx,
    actor,
    rows.map(({ id, status }) => ({ type: `return.${status}`, subjectId: id, audience: [bankId] })),
  )
  return rows.map(({ id }) => id)
}

export function openReport(vault: Vault, row: ReturnRow): Report {
  const { kind, code, originalTraceNumber, identification, direction, amountCents, receiverName } = row
  const secrets = JSON.parse(vault.open(Buffer.from(row.ciphertext, 'base64'), row.id).toString()) as Pick<
    Report,
    'accountNumber' | 'information'
  >
  return { kind, code, originalTraceNumber, identification, direction, amountCents, receiverName, ...secrets }
}
