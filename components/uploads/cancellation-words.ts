import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { CancellationCounts } from '@/lib/intake/cancellation/count-cancellations'
import type { AcceptedCounts } from '@/lib/intake/count-accepted'
import { toneOf, verdictOn, type Figures, type Verdict } from './upload-words'

function rejectedOf({ total, cancelled, tests, duplicates }: CancellationCounts): number {
  return total - cancelled - tests - duplicates
}

/** An upload's figures without its requests to cancel. */
export function paymentFigures(upload: Figures, cancellations: CancellationCounts): Figures {
  return {
    ...upload,
    accepted: upload.accepted - cancellations.cancelled - cancellations.tests,
    rejected: upload.rejected - rejectedOf(cancellations),
    duplicates: upload.duplicates - cancellations.duplicates,
  }
}

function titleOf({ status }: Figures, { cancelled, cancelledCents, tests }: CancellationCounts): string {
  if (cancelled === 0 && tests > 0) return 'This is a test file, so it cancels nothing'
  if (status === 'draft') return 'Nothing is cancelled yet'
  if (status === 'duplicate') return 'All of this was already cancelled'
  if (cancelled === 0) return 'Nothing was cancelled'
  return `${countOf(cancelled, 'payment')} cancelled, for ${formatCents(cancelledCents)}`
}

/** What is and is not paid or cancelled, for an upload that may hold payments, requests to cancel, or both. */
export function verdictWithCancellations(
  upload: Figures,
  counts: AcceptedCounts,
  cancellations: CancellationCounts,
): Verdict {
  const { total, cancelled, cancelledCents, tests, duplicates } = cancellations
  if (total === 0) return verdictOn(upload, counts)
  const hasPayments = upload.accepted + upload.rejected + upload.duplicates > total
  if (upload.status === 'discarded') {
    const sentence = `Nothing in it was ${hasPayments ? 'paid or ' : ''}cancelled. To send it after all, upload it again.`
    return { ...verdictOn(upload, counts), sentences: [sentence] }
  }

  const rejected = rejectedOf(cancellations)
  const what = `${countOf(cancelled, 'payment')}, for ${formatCents(cancelledCents)}`
  const sentences = [
    cancelled > 0 &&
      (upload.status === 'draft' ? `Submit to cancel ${what}.` : hasPayments && `It also cancelled ${what}.`),
    tests > 0 &&
      `${countOf(tests, 'request is a test', 'requests are tests')}: checked and acknowledged, never acted on.`,
    duplicates > 0 && `${countOf(duplicates, 'payment was', 'payments were')} already cancelled.`,
    rejected > 0 &&
      `${countOf(rejected, 'request to cancel is', 'requests to cancel are')} rejected, so any payment that was meant still stands. The reasons are below.`,
  ].filter((sentence) => sentence !== false)
  if (!hasPayments) return { tone: toneOf(upload), title: titleOf(upload, cancellations), sentences }

  const payments = paymentFigures(upload, cancellations)
  const verdict = verdictOn(payments, counts)
  const title =
    payments.accepted === 0 && upload.accepted > 0 ? titleOf(upload, cancellations) : verdict.title
  return { ...verdict, title, sentences: [...verdict.sentences, ...sentences] }
}
