import type { ReactNode } from 'react'
import type { ActionResult } from '@/components/ui/action-result'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { Figures } from './upload-words'

interface DraftActionsProps {
  /** Without its requests to cancel. */
  upload: Figures
  /** How many of its payments would move money. */
  paying: number
  /** How many payments it would cancel. */
  cancelling: number
  submit: () => Promise<ActionResult>
  discard: () => Promise<ActionResult>
}

export function DraftActions({ upload, paying, cancelling, submit, discard }: DraftActionsProps): ReactNode {
  const left = upload.rejected + upload.duplicates
  const forwarding = upload.documents?.forwarded ?? 0
  const loading = upload.invoices ? upload.invoices.accepted - upload.invoices.tests : 0
  const plainAct = forwarding > 0 ? `Forward ${countOf(forwarding, 'document')}` : undefined
  const consequences = [
    paying > 0 ? 'You can cancel a payment until it is in a bank file.' : 'No money moves.',
    cancelling > 0 && `It cancels ${countOf(cancelling, 'payment')}, which cannot be undone.`,
    forwarding > 0 && `It forwards ${countOf(forwarding, 'document')}, which cannot be called back.`,
    loading > 0 && `It loads ${countOf(loading, 'invoice')}.`,
    left > 0 && `${countOf(left, 'other payment')} in the file will not be paid.`,
    'The file is checked again first, in case anything has changed.',
  ]
  const withoutPaying =
    cancelling > 0
      ? {
          label: `Cancel ${countOf(cancelling, 'payment')}`,
          title: `Cancel ${countOf(cancelling, 'payment')}?`,
        }
      : { label: plainAct ?? 'Submit file', title: `${plainAct ?? 'Submit this file'}?` }
  return (
    <>
      <ConfirmAction
        label={paying > 0 ? `Submit ${countOf(paying, 'payment')}` : withoutPaying.label}
        variant="primary"
        title={
          paying > 0
            ? `Order ${countOf(paying, 'payment')}, for ${formatCents(upload.acceptedCents)}?`
            : withoutPaying.title
        }
        description={consequences.filter(Boolean).join(' ')}
        confirmLabel="Submit"
        action={submit}
      />
      <ConfirmAction
        label="Discard"
        title="Discard this file?"
        description="Nothing in it is paid or cancelled, and no partner hears of it. It stays in your list of uploads."
        confirmLabel="Discard"
        destructive
        action={discard}
      />
    </>
  )
}
