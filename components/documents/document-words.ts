import type { StatusWords } from '@/components/ui/status-words'
import { toneOf, type Figures, type Verdict } from '@/components/uploads/upload-words'
import type { DocumentCounts } from '@/lib/core/document-counts'
import { countOf } from '@/lib/core/text'
import type { DocumentStatus } from '@/lib/core/vocabulary'
import { countDocuments } from '@/lib/documents/document-names'
import type { ForwardedDocument } from '@/lib/documents/list-documents'

export const DOCUMENT_STATUS_WORDS: Record<DocumentStatus | 'overdue', StatusWords> = {
  unacknowledged: { label: 'Unacknowledged', tone: 'neutral' },
  overdue: { label: 'Overdue', tone: 'warning' },
  accepted: { label: 'Accepted', tone: 'success' },
  rejected: { label: 'Rejected', tone: 'danger' },
}

export function nextStepFor({ status, isOverdue, direction }: ForwardedDocument): string | undefined {
  if (status !== 'unacknowledged') return undefined
  if (direction === 'received') return 'Upload your 997 to answer it.'
  return isOverdue ? 'No 997 has come. Ask whether they picked it up.' : undefined
}

/** Acknowledgments are forwarded too, but nobody answers them. */
export function awaitsAnswers(documents: DocumentCounts | null): boolean {
  return !!documents?.deliveries.some(({ type }) => !['997', '999', 'TA1'].includes(type))
}

function titleOf({ status }: Figures, { forwarded }: DocumentCounts): string {
  if (status === 'draft') return 'Nothing is forwarded yet'
  if (status === 'duplicate') return 'You have sent all of this before'
  return forwarded > 0 ? `${countOf(forwarded, 'document')} forwarded` : 'Nothing in this file was forwarded'
}

/** Adds what is and is not forwarded to the verdict on an upload's payments. */
export function verdictWithDocuments(verdict: Verdict, upload: Figures): Verdict {
  const { documents, status } = upload
  if (!documents) return verdict
  const { forwarded, rejected, duplicates, deliveries } = documents
  const hasPayments = upload.accepted + upload.rejected + upload.duplicates > 0
  if (status === 'discarded') {
    const sentence = `Nothing in it was ${hasPayments ? 'paid or ' : ''}forwarded. To send it after all, upload it again.`
    return { ...verdict, sentences: [sentence] }
  }
  if (forwarded + rejected + duplicates === 0 && !hasPayments && status === 'accepted')
    return {
      ...verdict,
      title: 'Noted',
      sentences: ['It acknowledges what Remitbox wrote, so nothing more happens.'],
    }

  const verb = status === 'draft' ? 'Submit to forward' : 'Forwarded'
  const unlisted = deliveries.reduce((left, { count }) => left - count, forwarded)
  const sentences = [
    ...deliveries.map(
      ({ count, type, isTest, partnerName }) =>
        `${verb} ${countDocuments(count, type, isTest)} to ${partnerName}.`,
    ),
    unlisted > 0 && `${verb} ${countOf(unlisted, 'more document')}.`,
    forwarded > 0 && hasPayments && 'The payments in the file do not travel with the documents.',
    duplicates > 0 &&
      `${countOf(duplicates, 'document was', 'documents were')} forwarded before and will not go again.`,
    rejected > 0 && `${countOf(rejected, 'document')} cannot be forwarded. The reasons are below.`,
  ].filter((sentence) => sentence !== false)
  if (!hasPayments) return { tone: toneOf(upload), title: titleOf(upload, documents), sentences }
  const title = upload.accepted === 0 && forwarded > 0 ? titleOf(upload, documents) : verdict.title
  return { ...verdict, title, sentences: [...verdict.sentences, ...sentences] }
}
