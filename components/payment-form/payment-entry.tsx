'use client'

import { useEffect, useRef, useState, type Dispatch, type ReactNode, type SetStateAction } from 'react'
import { flushSync } from 'react-dom'
import { Alert } from '@/components/ui/alert'
import type { Partner } from '@/lib/partners/list-partners'
import { checkDraft, type CheckedPayment, type DraftPayment, type FieldErrors } from './draft-payment'
import { focusField } from './focus-field'
import { handleFormKey } from './form-keys'
import { LinesCard } from './lines-card'
import { PaymentFields } from './payment-fields'
import type { Receipt } from './payment-receipt'
import { PaymentReview } from './payment-review'
import { NO_PROBLEMS, placeProblems, type PlacedProblems } from './place-problems'
import { newIdempotencyKey, sendPayment } from './send-payment'
import { TotalBar } from './total-bar'
import { useGrid } from './use-grid'

const NO_ANSWER =
  'No answer came, so this may or may not have gone through. Submit it again: it cannot be paid twice.'

interface PaymentEntryProps {
  organizationId: string
  partners: Partner[]
  draft: DraftPayment
  setDraft: Dispatch<SetStateAction<DraftPayment>>
  onSubmitted: (receipt: Receipt) => void
}

function useWarningOnLeave(isArmed: boolean): void {
  useEffect(() => {
    if (!isArmed) return
    const warn = (event: Event): void => event.preventDefault()
    window.addEventListener('beforeunload', warn)
    return () => window.removeEventListener('beforeunload', warn)
  }, [isArmed])
}

/** Editing and reviewing one payment. It has one idempotency key, so it can make only one. */
export function PaymentEntry({
  organizationId,
  partners,
  draft,
  setDraft,
  onSubmitted,
}: PaymentEntryProps): ReactNode {
  const [idempotencyKey] = useState(newIdempotencyKey)
  const [problems, setProblems] = useState(NO_PROBLEMS)
  const [review, setReview] = useState<{ payment: CheckedPayment; failure?: string }>()
  const [pending, setPending] = useState(false)
  // State changes too late to stop a second submit in the same tick.
  const isSending = useRef(false)
  const grid = useGrid(draft.lines, (lines) => change({ lines }, 'lines'), problems.cells)
  useWarningOnLeave(draft.lines.length > 1)

  function change(part: Partial<DraftPayment>, field: keyof FieldErrors): void {
    setDraft((before) => ({ ...before, ...part }))
    const untouched = new Set(part.lines ?? draft.lines)
    const stale = new Set(draft.lines.filter((line) => !untouched.has(line)).map(({ key }) => key))
    setProblems(({ fields, cells, general }) => ({
      fields: { ...fields, [field]: undefined },
      cells: new Map([...cells].filter(([key]) => !stale.has(key))),
      general,
    }))
  }

  function refuse(placed: PlacedProblems): void {
    flushSync(() => {
      setProblems(placed)
      setReview(undefined)
    })
    const field = Object.keys(placed.fields).find((name) => name !== 'lines')
    if (field) focusField(field)
    else if (draft.isOnAccount || !grid.focusFirstProblem(placed.cells)) focusField('review')
  }

  function startReview(form: HTMLFormElement): void {
    // A date that is half typed reads as empty, which would mean the earliest.
    const isDateHalfTyped = form.querySelector<HTMLInputElement>('[name=date]')?.validity.badInput
    const checked = checkDraft(isDateHalfTyped ? { ...draft, date: 'half typed' } : draft)
    if ('errors' in checked) return refuse({ ...NO_PROBLEMS, fields: checked.errors })
    setProblems(NO_PROBLEMS)
    setReview(checked)
  }

  async function submit(payment: CheckedPayment): Promise<void> {
    if (isSending.current) return
    isSending.current = true
    setPending(true)
    const result = await sendPayment(organizationId, idempotencyKey, payment)
    isSending.current = false
    setPending(false)
    if (result?.ok) onSubmitted(result.value)
    else if (result?.problems.length) refuse(placeProblems(result.problems, payment.origins))
    else setReview({ payment, failure: result?.message ?? NO_ANSWER })
  }

  function backToEdit(): void {
    flushSync(() => setReview(undefined))
    focusField('review')
  }

  return (
    <form
      noValidate
      autoComplete="off"
      className="flex flex-col gap-6"
      onKeyDown={handleFormKey}
      onSubmit={(event) => {
        event.preventDefault()
        if (review) void submit(review.payment)
        else startReview(event.currentTarget)
      }}
    >
      {review ? (
        <PaymentReview {...review} pending={pending} onBack={backToEdit} />
      ) : (
        <>
          {problems.general.length > 0 && (
            <Alert tone="danger" title="Nothing was submitted">
              {problems.general.join(' ')}
            </Alert>
          )}
          <PaymentFields partners={partners} draft={draft} errors={problems.fields} onChange={change} />
          <LinesCard draft={draft} grid={grid} errors={problems.fields} onChange={change} />
          <TotalBar draft={draft} error={problems.fields.lines} />
        </>
      )}
    </form>
  )
}
