import clsx from 'clsx'
import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, X } from 'lucide-react'
import type { ReactNode } from 'react'
import type { LegState } from './journey'
import { Token } from './journey-node'

const ARROWS = { up: ArrowUp, down: ArrowDown, left: ArrowLeft, right: ArrowRight }
const COLOURS = { plain: 'text-ink', remittance: 'text-accent', money: 'text-success', undone: 'text-danger' }

interface JourneyLegProps {
  state: LegState | 'underway'
  colour: keyof typeof COLOURS
  /** Places a box whose borders draw the line. */
  line: string
  /** Places the label's centre on that line. */
  labelAt: string
  heading: keyof typeof ARROWS
  label: string
}

/** Solid once travelled, dashed before, and struck out if it never will be. */
export function JourneyLeg({ state, colour, line, labelAt, heading, label }: JourneyLegProps): ReactNode {
  const Icon = state === 'stopped' ? X : ARROWS[heading]
  const isLit = state === 'done' || state === 'underway'
  return (
    <div
      aria-hidden
      className={clsx(
        'absolute',
        line,
        state !== 'done' && 'border-dashed',
        isLit ? [COLOURS[colour], 'border-current/70'] : 'border-edge/55 text-muted',
      )}
    >
      <span
        className={clsx(
          'absolute z-10 flex h-6 -translate-1/2 items-center gap-1 rounded-full border bg-surface px-2 text-xs font-medium whitespace-nowrap',
          labelAt,
          isLit && 'border-current/35',
          state === 'stopped' && 'line-through',
        )}
      >
        <Icon className="size-3" strokeWidth={2.5} />
        {label}
        {state === 'underway' && (
          <span className="-mr-2.5 ml-1">
            <Token cargo="money" />
          </span>
        )}
      </span>
    </div>
  )
}
