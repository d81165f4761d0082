import type { ReactNode } from 'react'
import { verdictWithDocuments } from '@/components/documents/document-words'
import type { ActionResult } from '@/components/ui/action-result'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { VerdictAlert } from '@/components/uploads/upload-verdict'
import type { Figures } from '@/components/uploads/upload-words'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import { countOf } from '@/lib/core/text'
import { verdictOnInvoices, withoutInvoices } from './load-words'

interface LoadProps {
  upload: Figures
  counts: InvoiceCounts
}

/** What is and is not loaded. Its children are what can be done about it. */
export function LoadVerdict({ upload, counts, children }: LoadProps & { children?: ReactNode }): ReactNode {
  const verdict = verdictOnInvoices(upload, counts)
  const forwarded =
    upload.status === 'discarded'
      ? []
      : verdictWithDocuments({ ...verdict, sentences: [] }, withoutInvoices(upload)).sentences
  return (
    <VerdictAlert verdict={{ ...verdict, sentences: [...verdict.sentences, ...forwarded] }}>
      {children}
    </VerdictAlert>
  )
}

interface LoadActionsProps {
  counts: InvoiceCounts
  submit: () => Promise<ActionResult>
  discard: () => Promise<ActionResult>
}

export function LoadActions({ counts, submit, discard }: LoadActionsProps): ReactNode {
  const loading = counts.accepted - counts.tests
  const act = loading > 0 ? `Load ${countOf(loading, 'invoice')}` : 'Submit file'
  return (
    <>
      <ConfirmAction
        label={act}
        variant="primary"
        title={`${act}?`}
        description="Each customer gets its own in its mailbox. No money moves. The file is checked again first, in case anything has changed."
        confirmLabel="Submit"
        action={submit}
      />
      <ConfirmAction
        label="Discard"
        title="Discard this file?"
        description="No invoice in it is loaded, and no customer hears of it. It stays in your list of uploads."
        confirmLabel="Discard"
        destructive
        action={discard}
      />
    </>
  )
}
