import { useRef, useState } from 'react'
import { actOnBatchAction, previewBulkAction } from '@/app/(portal)/payments/actions'
import { slices } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import type { BulkAct } from '@/lib/payments/bulk-act'
import { joinOutcomes, type BulkOutcome } from '@/lib/payments/bulk-outcome'
import type { BulkPreview, PaymentSelection } from '@/lib/payments/preview-bulk-act'

const NO_ANSWER = {
  ok: false,
  message: 'Remitbox did not answer as expected. Check the list before you try again.',
} as const

export type BulkStep =
  | { name: 'counting' }
  | { name: 'confirming'; preview: BulkPreview }
  | { name: 'working'; fraction: number }
  /** With a failure, the batches before it stand. */
  | { name: 'finished'; outcome: BulkOutcome; failure?: string }

interface BulkActState {
  /** Missing while the dialog is closed. */
  step?: BulkStep
  open(): Promise<void>
  confirm(preview: BulkPreview, reason: string): Promise<void>
  close(): void
}

/** Counts, waits for a yes, and then sends the confirmed ids one batch at a time. */
export function useBulkAct(act: BulkAct, selection: PaymentSelection): BulkActState {
  const [step, setStep] = useState<BulkStep>()
  // State changes too late to stop a second submit in the same tick.
  const isRunning = useRef(false)

  async function open(): Promise<void> {
    const counting = { name: 'counting' } as const
    setStep(counting)
    const result = await previewBulkAction(act, selection).catch(() => NO_ANSWER)
    const next: BulkStep = result.ok
      ? { name: 'confirming', preview: result.value }
      : { name: 'finished', outcome: joinOutcomes([]), failure: result.message }
    setStep((current) => (current === counting ? next : current))
  }

  async function confirm({ ids, refused }: BulkPreview, reason: string): Promise<void> {
    if (isRunning.current) return
    isRunning.current = true
    const batches = [...slices(ids, LIMITS.paymentsPerActBatch)]
    const outcomes: BulkOutcome[] = [{ ids: [], amountCents: 0, refused }]
    let failure: string | undefined
    for (const [index, batch] of batches.entries()) {
      setStep({ name: 'working', fraction: index / batches.length })
      const result = await actOnBatchAction(act, batch, reason).catch(() => NO_ANSWER)
      if (!result.ok) {
        failure = result.message
        break
      }
      outcomes.push(result.value)
    }
    isRunning.current = false
    setStep({ name: 'finished', outcome: joinOutcomes(outcomes), failure })
  }

  return { step, open, confirm, close: () => setStep(undefined) }
}
