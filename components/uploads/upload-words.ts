import type { Tone } from '@/components/ui/tone'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { Outcome } from '@/lib/core/vocabulary'
import type { AcceptedCounts } from '@/lib/intake/count-accepted'
import type { UploadSummary } from '@/lib/intake/upload-view'

export type Figures = Pick<
  UploadSummary,
  'status' | 'accepted' | 'rejected' | 'duplicates' | 'acceptedCents'
> &
  Partial<Pick<UploadSummary, 'documents' | 'invoices'>>

export interface Verdict {
  tone: Tone
  title: string
  sentences: string[]
}

export function isAtWork({ status }: Figures): boolean {
  return status === 'checking' || status === 'processing'
}

/** A preview's outcomes say what would happen, not what did. */
export function isPreview({ status }: Figures): boolean {
  return status === 'draft' || status === 'discarded'
}

export function outcomesOf(upload: Figures): { outcome: Outcome; label: string; count: number }[] {
  return [
    { outcome: 'accepted', label: isPreview(upload) ? 'Ready' : 'Accepted', count: upload.accepted },
    { outcome: 'rejected', label: 'Rejected', count: upload.rejected },
    { outcome: 'duplicate', label: 'Already sent', count: upload.duplicates },
  ]
}

function describeDocuments({ documents, status }: Figures): string[] {
  if (!documents) return []
  const say = (count: number, outcome: string): string[] =>
    count > 0 ? [`${countOf(count, 'document')} ${outcome}`] : []
  return [
    ...say(documents.forwarded, status === 'draft' ? 'to forward' : 'forwarded'),
    ...say(documents.rejected, 'not forwarded'),
    ...say(documents.duplicates, 'already sent'),
  ]
}

/** `12 accepted, 1 rejected`. */
export function describeCounts(upload: Figures): string {
  if (isAtWork(upload)) return 'Being read'
  if (upload.status === 'discarded') return upload.invoices ? 'Nothing was loaded' : 'Nothing was paid'
  if (upload.status === 'draft' && upload.accepted === 0 && !upload.documents) return 'Columns to be matched'
  const counts = outcomesOf(upload).filter(({ count }) => count > 0)
  const { invoices } = upload
  const totalOf = (of: Pick<Figures, 'accepted' | 'rejected' | 'duplicates'>): number =>
    of.accepted + of.rejected + of.duplicates
  const isInvoices = invoices && totalOf(invoices) === totalOf(upload)
  return (
    [
      ...counts.map(
        ({ count, label }) =>
          `${isInvoices ? countOf(count, 'invoice') : count.toLocaleString('en-US')} ${label.toLowerCase()}`,
      ),
      ...describeDocuments(upload),
    ].join(', ') || (isInvoices ? 'No invoices' : 'No payments')
  )
}

export function payingCount({ accepted }: Figures, { tests, advised }: AcceptedCounts): number {
  return accepted - tests - advised
}

function titleOf(upload: Figures, counts: AcceptedCounts): string {
  const paying = payingCount(upload, counts)
  if (upload.accepted > 0 && counts.tests === upload.accepted)
    return 'This is a test file, so it pays nothing'
  if (upload.status === 'draft') return 'Nothing is paid yet'
  if (upload.status === 'rejected') return 'Nothing in this file was paid'
  if (upload.status === 'duplicate') return 'You have sent all of this before'
  if (paying === 0) return 'Accepted, with no money to move'
  return `${countOf(paying, 'payment')} accepted, for ${formatCents(upload.acceptedCents)}`
}

function remedyFor({ status, accepted, duplicates }: Figures): string {
  const remedy =
    status === 'draft'
      ? 'You can submit the rest now, and upload the file again once it is corrected.'
      : 'Correct the problems below and upload the file again.'
  return accepted + duplicates > 0 ? `${remedy} Nothing is paid twice.` : remedy
}

export function toneOf({ status }: Figures): Tone {
  const tones: Partial<Record<Figures['status'], Tone>> = {
    accepted: 'success',
    partial: 'warning',
    rejected: 'danger',
  }
  return tones[status] ?? 'info'
}

/** What is and is not paid, for an upload that has been read. */
export function verdictOn(upload: Figures, counts: AcceptedCounts): Verdict {
  const { status, rejected, duplicates } = upload
  if (status === 'discarded')
    return {
      tone: 'neutral',
      title: 'This file was discarded',
      sentences: ['Nothing in it was paid. To pay it after all, upload it again.'],
    }

  const isDraft = status === 'draft'
  const paying = payingCount(upload, counts)
  const say = (count: number, one: string, many: string): string | false =>
    count > 0 && `${countOf(count, 'payment')} ${count === 1 ? one : many}.`
  const sentences = [
    isDraft &&
      paying > 0 &&
      `Submit to pay ${formatCents(upload.acceptedCents)} in ${countOf(paying, 'payment')}.`,
    say(
      counts.held,
      'among them is held until someone clears it',
      'among them are held until someone clears them',
    ),
    say(
      counts.tests,
      'is marked as a test: checked and acknowledged, never paid',
      'are marked as tests: checked and acknowledged, never paid',
    ),
    say(counts.advised, 'is remittance only and moves no money', 'are remittance only and move no money'),
    say(
      duplicates,
      'was sent before and will not be paid again',
      'were sent before and will not be paid again',
    ),
    say(rejected, 'is rejected and will not be paid', 'are rejected and will not be paid'),
    (rejected > 0 || status === 'rejected' || status === 'partial') && remedyFor(upload),
  ].filter((sentence) => sentence !== false)
  return { tone: toneOf(upload), title: titleOf(upload, counts), sentences }
}

/** An upload's outcomes never change, so alone they would pass cancelled payments off as going ahead. */
export function verdictSince(verdict: Verdict, cancelled: number): Verdict {
  if (cancelled === 0) return verdict
  const news = `${countOf(cancelled, 'payment')} ${cancelled === 1 ? 'has' : 'have'} since been cancelled, and will not be paid.`
  return {
    ...verdict,
    tone: verdict.tone === 'success' ? 'neutral' : verdict.tone,
    sentences: [...verdict.sentences, news],
  }
}
