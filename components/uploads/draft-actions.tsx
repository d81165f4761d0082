import type { ReactNode } from 'react'
import type { ActionResult } from '@/components/ui/action-result'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { Upload } from '@/lib/intake/upload-view'

interface DraftActionsProps {
  upload: Upload
  /** How many of its payments would move money. */
  paying: number
  submit: () => Promise<ActionResult>
  discard: () => Promise<ActionResult>
}

export function DraftActions({ upload, paying, submit, discard }: DraftActionsProps): ReactNode {
  const left = upload.rejected + upload.duplicates
  const consequences = [
    paying > 0 ? 'You can cancel a payment until it is in a bank file.' : 'No money moves.',
    left > 0 && `${countOf(left, 'other payment')} in the file will not be paid.`,
    'The file is checked again first, in case anything has changed.',
  ]
  return (
    <>
      <ConfirmAction
        label={paying > 0 ? `Submit ${countOf(paying, 'payment')}` : 'Submit file'}
        variant="primary"
        title={
          paying > 0
            ? `Order ${countOf(paying, 'payment')}, for ${formatCents(upload.acceptedCents)}?`
            : 'Submit this file?'
        }
        description={consequences.filter(Boolean).join(' ')}
        confirmLabel="Submit"
        action={submit}
      />
      <ConfirmAction
        label="Discard"
        title="Discard this file?"
        description="Nothing in it is paid, and no partner hears of it. It stays in your list of uploads."
        confirmLabel="Discard"
        destructive
        action={discard}
      />
    </>
  )
}
