import type { ReactNode } from 'react'
import { verdictWithDocuments } from '@/components/documents/document-words'
import { Alert } from '@/components/ui/alert'
import type { CancellationCounts } from '@/lib/intake/cancellation/count-cancellations'
import type { AcceptedCounts } from '@/lib/intake/count-accepted'
import type { Upload } from '@/lib/intake/upload-view'
import { verdictWithCancellations } from './cancellation-words'
import { verdictOnWhole } from './sheet-words'
import { verdictSince, type Verdict } from './upload-words'

/** What is and is not paid. Its children are what can be done about it. */
export function UploadVerdict({
  upload,
  counts,
  cancellations,
  cancelledSince,
  withheld,
  children,
}: {
  upload: Upload
  counts: AcceptedCounts
  cancellations: CancellationCounts
  cancelledSince: number
  withheld: number
  children: ReactNode
}): ReactNode {
  const verdict =
    verdictOnWhole(upload, withheld) ??
    verdictWithDocuments(verdictWithCancellations(upload, counts, cancellations), upload)
  return <VerdictAlert verdict={verdictSince(verdict, cancelledSince)}>{children}</VerdictAlert>
}

export function VerdictAlert({ verdict, children }: { verdict: Verdict; children: ReactNode }): ReactNode {
  const { tone, title, sentences } = verdict
  return (
    <Alert
      tone={tone}
      title={<span className="text-lg leading-5.5">{title}</span>}
      actions={children}
      className="sm:px-5 sm:py-4"
    >
      {sentences.map((sentence) => (
        <p key={sentence} className="mt-0.5">
          {sentence}
        </p>
      ))}
    </Alert>
  )
}
