'use client'

import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button, type ButtonLook } from '@/components/ui/button'
import { Dialog, DialogFooter } from '@/components/ui/dialog'
import { Field, Input } from '@/components/ui/field'
import { ProgressBar } from '@/components/ui/progress-bar'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { BulkAct } from '@/lib/payments/bulk-act'
import type { BulkOutcome, RefusalGroup } from '@/lib/payments/bulk-outcome'
import type { BulkPreview, PaymentSelection } from '@/lib/payments/preview-bulk-act'
import { ACT_WORDS } from './act-words'
import { useBulkAct } from './use-bulk-act'

interface BulkActDialogProps extends ButtonLook {
  act: BulkAct
  selection: PaymentSelection
  label?: string
  onDone?: () => void
}

/** A button that shows how many payments an act would reach and their total, asks, and tells what came of it. */
export function BulkActDialog({ act, selection, label, onDone, ...look }: BulkActDialogProps): ReactNode {
  const router = useRouter()
  const { step, open, confirm, close } = useBulkAct(act, selection)
  const { verb, done } = ACT_WORDS[act]

  function changeOpen(isOpen: boolean): void {
    if (isOpen) return void open()
    if (step?.name === 'working') return
    close()
    if (step?.name !== 'finished') return
    // Not sooner, since the rows and this dialog with them may be gone from the fresh page.
    onDone?.()
    router.refresh()
  }

  return (
    <Dialog
      {...look}
      label={label ?? verb}
      title={`${verb} payments`}
      open={step !== undefined}
      onOpenChange={changeOpen}
    >
      {step?.name === 'counting' && <ProgressBar label="Counting the payments" />}
      {step?.name === 'working' && (
        <>
          <p className="mb-3 text-muted">Keep this page open until it is done.</p>
          <ProgressBar label="Progress" fraction={step.fraction || undefined} />
        </>
      )}
      {step?.name === 'confirming' && (
        <Confirmation
          act={act}
          preview={step.preview}
          onConfirm={(reason) => void confirm(step.preview, reason)}
        />
      )}
      {step?.name === 'finished' && (
        <div className="flex flex-col gap-4">
          <Total outcome={step.outcome} verdict={done} />
          {step.failure && <Alert tone="danger">{step.failure}</Alert>}
          <Refusals groups={step.outcome.refused} verdict={`not ${done}`} />
          <DialogFooter closeLabel="Done" />
        </div>
      )}
    </Dialog>
  )
}

interface ConfirmationProps {
  act: BulkAct
  preview: BulkPreview
  onConfirm: (reason: string) => void
}

function Confirmation({ act, preview, onConfirm }: ConfirmationProps): ReactNode {
  const { verb, done, effect } = ACT_WORDS[act]
  const hasAny = preview.ids.length > 0
  return (
    <form
      className="flex flex-col gap-4"
      onSubmit={(event) => {
        event.preventDefault()
        onConfirm(event.currentTarget.querySelector<HTMLInputElement>('[name=reason]')?.value ?? '')
      }}
    >
      <Total outcome={preview} verdict={`can be ${done}`} />
      {hasAny && <p className="text-muted">{effect}</p>}
      {preview.hasMore && (
        <Alert tone="warning">
          More than {countOf(LIMITS.paymentsPerBulkAct, 'payment')} match. Do this again for the rest.
        </Alert>
      )}
      <Refusals groups={preview.refused} verdict={`cannot be ${done}`} />
      {hasAny && act === 'cancel' && (
        <Field
          name="reason"
          label="Reason"
          hint="The buyer, the seller and the bank can all read this."
          optional
        >
          <Input maxLength={LIMITS.memoChars} autoComplete="off" />
        </Field>
      )}
      <DialogFooter>
        {hasAny && (
          <Button type="submit" variant={act === 'cancel' ? 'danger' : 'primary'}>
            {verb} {countOf(preview.ids.length, 'payment')}
          </Button>
        )}
      </DialogFooter>
    </form>
  )
}

function Total({ outcome, verdict }: { outcome: BulkOutcome; verdict: string }): ReactNode {
  return (
    <p role="status">
      <span className="block text-2xl font-semibold tracking-tight tabular-nums">
        {formatCents(outcome.amountCents)}
      </span>{' '}
      {countOf(outcome.ids.length, 'payment')} {verdict}
    </p>
  )
}

function Refusals({ groups, verdict }: { groups: readonly RefusalGroup[]; verdict: string }): ReactNode {
  return groups.map(({ message, paymentCount, references }) => (
    <Alert key={message} tone="warning" title={`${countOf(paymentCount, 'payment')} ${verdict}`}>
      {message}
      {references.length > 0 && (
        <span className="mt-1 block font-mono text-xs wrap-anywhere">
          {references.join(', ')}
          {paymentCount > references.length &&
            ` and ${(paymentCount - references.length).toLocaleString('en-US')} more`}
        </span>
      )}
    </Alert>
  ))
}
