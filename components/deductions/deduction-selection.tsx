'use client'

import { createContext, use, type ReactNode } from 'react'
import { TicksContext, useTicks } from '@/components/bulk-acts/ticks'
import type { ActionResult } from '@/components/ui/action-result'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Textarea } from '@/components/ui/field'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { DeductionAct } from '@/lib/deductions/available-acts'

interface Row {
  id: string
  amountCents: number
  acts: DeductionAct[]
}

type Actions = Record<DeductionAct, (ids: string[], data: FormData) => Promise<ActionResult>>

const ACT_WORDS: Record<DeductionAct, { verb: string; confirm: string; done: string; effect: string }> = {
  dispute: {
    verb: 'Dispute',
    confirm: 'Send dispute',
    done: 'disputed',
    effect: 'The customer gets a notice with your note, and the amount stays owed.',
  },
  accept: {
    verb: 'Accept',
    confirm: 'Write off',
    done: 'accepted',
    effect: 'The amount is written off, so the customer no longer owes it.',
  },
  undo: {
    verb: 'Undo',
    confirm: 'Reopen',
    done: 'reopened',
    effect: 'A write-off is posted back, and a dispute is withdrawn with a notice to the customer.',
  },
}

const ChoicesContext = createContext<{ rows: readonly Row[]; actions: Actions } | undefined>(undefined)

interface DeductionSelectionProps {
  rows: readonly Row[]
  actions: Actions
  children: ReactNode
}

/** Keeps the ticks of the table inside it, and offers what can be done with them. */
export function DeductionSelection({ rows, actions, children }: DeductionSelectionProps): ReactNode {
  const ticks = useTicks(rows)
  const { ticked } = ticks
  return (
    <ChoicesContext value={{ rows, actions }}>
      <TicksContext value={ticks}>{children}</TicksContext>
      {ticked.length > 0 && (
        <section
          aria-label="Selected deductions"
          className="sticky bottom-0 z-10 flex flex-wrap items-center justify-between gap-2 border-t bg-surface px-4 py-3 sm:px-5"
        >
          <p role="status" className="font-medium tabular-nums">
            {countOf(ticked.length, 'deduction')} · {formatCents(sumCents(ticked, (row) => row.amountCents))}
          </p>
          <Acts rows={ticked} onDone={ticks.clear} />
        </section>
      )}
    </ChoicesContext>
  )
}

export function RowActs({ id }: { id: string }): ReactNode {
  return <Acts rows={use(ChoicesContext)!.rows.filter((row) => row.id === id)} />
}

/** Each act takes in those of the rows that allow it, and its dialog says how many those are. */
function Acts({ rows, onDone }: { rows: readonly Row[]; onDone?: () => void }): ReactNode {
  const { actions } = use(ChoicesContext)!
  return (
    <div className="flex justify-end gap-2">
      {(Object.keys(ACT_WORDS) as DeductionAct[]).map((act) => {
        const taken = rows.filter(({ acts }) => acts.includes(act))
        if (taken.length === 0) return null
        const { verb, confirm, done, effect } = ACT_WORDS[act]
        const counted = countOf(taken.length, 'deduction')
        return (
          <ConfirmAction
            key={act}
            label={verb}
            size="sm"
            variant={act === 'undo' ? 'ghost' : 'secondary'}
            title={`${act === 'undo' ? confirm : verb} ${counted} of ${formatCents(sumCents(taken, (row) => row.amountCents))}?`}
            description={effect}
            confirmLabel={confirm}
            success={`${counted} ${done}`}
            onSuccess={onDone}
            action={(data) =>
              actions[act](
                taken.map(({ id }) => id),
                data,
              )
            }
          >
            {act === 'dispute' && (
              <Field name="note" label="Note to the customer">
                <Textarea required maxLength={LIMITS.disputeNoteChars} />
              </Field>
            )}
          </ConfirmAction>
        )
      })}
    </div>
  )
}
