import { verdictOnReturnFile } from '@/components/returns/file-words'
import type { CustomerTotal } from '@/lib/bank-receipts/list-bank-receipts'
import { formatCents, sumCents } from '@/lib/core/money'
import type { Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { UploadSummary } from '@/lib/intake/upload-view'

type Verdict = ReturnType<typeof verdictOnReturnFile>

/** `fileProblems` are those that belong to no single item. A file with receipts may hold returns too. */
export function verdictOnBankFile(
  upload: UploadSummary,
  totals: readonly CustomerTotal[],
  fileProblems: readonly Problem[],
): Verdict {
  if (totals.length === 0 || upload.status === 'discarded') return verdictOnReturnFile(upload, fileProblems)
  const paid = totals.filter(({ customer, count }) => customer && count > 0)
  const accepted = paid.reduce((sum, { count }) => sum + count, 0)
  const duplicates = totals.reduce((sum, total) => sum + total.duplicates, 0)
  const rejected = totals.find(({ customer }) => !customer)?.count ?? 0
  const isDraft = upload.status === 'draft'
  const parts = [
    accepted > 0 &&
      `${countOf(accepted, 'receipt')} worth ${formatCents(sumCents(paid, (total) => total.amountCents))} ${isDraft ? 'for' : 'delivered to'} ${countOf(paid.length, 'customer')}`,
    rejected > 0 && `${countOf(rejected, 'receipt')} rejected`,
    duplicates > 0 && `${countOf(duplicates, 'receipt')} already counted`,
  ]
  const rest = {
    accepted: upload.accepted - accepted,
    rejected: upload.rejected - rejected,
    duplicates: upload.duplicates - duplicates,
  }
  const ofReturns = Object.values(rest).some(Boolean)
    ? verdictOnReturnFile({ ...upload, ...rest }, [])
    : undefined
  const detail = `${parts.filter(Boolean).join(', ')}. ${ofReturns?.detail ?? ''}`.trim()
  if (isDraft) return { tone: 'info', title: 'Nothing is applied yet', detail }
  if (upload.rejected > 0) {
    const title = upload.accepted > 0 ? 'Part of this file was applied' : 'Nothing in this file was applied'
    return { tone: 'warning', title, detail, hasQueued: ofReturns?.hasQueued }
  }
  const title =
    upload.accepted > 0 ? 'Applied, and your customers have been told' : 'Nothing in this file is new'
  return { tone: 'success', title, detail }
}
