import { eq } from 'drizzle-orm'
import { bankFiles, entries } from '@/db/schema/origination'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import type { AchFormat } from '@/lib/core/vocabulary'
import { FORMAT_REASONS, type FormatReason } from './choose-format'

export interface EntryDescription {
  id: string
  kind: (typeof entries.$inferSelect)['kind']
  status: (typeof entries.$inferSelect)['status']
  bankFileId: string
  traceNumber: string
  transactionCode: string
  amountCents: number
  effectiveDate: IsoDate
  format: AchFormat
  formatReasonCode: string
  /** Why that format, as a sentence. */
  formatReason: string
  filedAt: Date
}

/** Every attempt at a settlement, oldest first. The caller has checked access to its payment. */
export async function describeEntries({ db }: Context, settlementId: string): Promise<EntryDescription[]> {
  const rows = await db
    .select({
      id: entries.id,
      kind: entries.kind,
      status: entries.status,
      bankFileId: entries.bankFileId,
      traceNumber: entries.traceNumber,
      transactionCode: entries.transactionCode,
      amountCents: entries.amountCents,
      effectiveDate: entries.effectiveDate,
      format: entries.format,
      formatReasonCode: entries.formatReason,
      filedAt: bankFiles.createdAt,
    })
    .from(entries)
    .innerJoin(bankFiles, eq(bankFiles.id, entries.bankFileId))
    .where(eq(entries.settlementId, settlementId))
    .orderBy(bankFiles.createdAt, bankFiles.id)
  return rows.map((row) => ({ ...row, formatReason: FORMAT_REASONS[row.formatReasonCode as FormatReason] }))
}
