'use client'

import { createContext, use, useState, type ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { formatCents, sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { BulkAct } from '@/lib/payments/bulk-act'
import type { PaymentFilter } from '@/lib/payments/payment-filter'
import { BulkActDialog } from './bulk-act-dialog'

/** A row that can be ticked. */
export interface Selectable {
  id: string
  amountCents: number
  /** What is worth offering for it. The preview says what is really allowed. */
  acts: BulkAct[]
}

interface Ticks {
  rows: readonly Selectable[]
  isTicked(id: string): boolean
  tick(ids: string[], isOn: boolean): void
}

const TicksContext = createContext<Ticks | undefined>(undefined)

interface SelectionProps {
  rows: readonly Selectable[]
  /** Given when the list has other pages: its filter, and the acts that their rows might allow. */
  beyond?: { filter: PaymentFilter; acts: BulkAct[] }
  children: ReactNode
}

const ACT_ORDER: BulkAct[] = ['cancel', 'release', 'approve']

/** Keeps the ticks of the table inside it, and offers what can be done with them. */
export function Selection({ rows, beyond, children }: SelectionProps): ReactNode {
  const [chosen, setChosen] = useState<ReadonlySet<string> | 'all'>(new Set())
  const isTicked = (id: string): boolean => chosen === 'all' || chosen.has(id)
  const ticked = rows.filter(({ id }) => isTicked(id))
  const all = chosen === 'all' ? beyond : undefined
  const acts = all?.acts ?? ticked.flatMap((row) => row.acts)

  function tick(ids: string[], isOn: boolean): void {
    const others = ticked.map(({ id }) => id).filter((id) => !ids.includes(id))
    setChosen(new Set(isOn ? [...others, ...ids] : others))
  }

  return (
    <TicksContext value={{ rows, isTicked, tick }}>
      {children}
      {ticked.length > 0 && (
        <section
          aria-label="Selected payments"
          className="sticky bottom-0 z-10 flex flex-wrap items-center gap-2 border-t bg-surface px-4 py-3 sm:px-5"
        >
          <p role="status" className="font-medium tabular-nums">
            {all
              ? 'All that match, on every page'
              : `${countOf(ticked.length, 'payment')} · ${formatCents(sumCents(ticked, (row) => row.amountCents))}`}
          </p>
          {beyond && !all && (
            <Button size="sm" variant="ghost" onClick={() => setChosen('all')}>
              Select all that match
            </Button>
          )}
          <div className="ml-auto flex flex-wrap gap-2">
            {ACT_ORDER.filter((act) => acts.includes(act)).map((act) => (
              <BulkActDialog
                key={act}
                act={act}
                label={act === 'cancel' ? 'Cancel payments' : undefined}
                size="sm"
                variant={act === 'cancel' ? 'secondary' : 'primary'}
                selection={all ? { filter: all.filter } : { ids: ticked.map(({ id }) => id) }}
                onDone={() => setChosen(new Set())}
              />
            ))}
          </div>
        </section>
      )}
    </TicksContext>
  )
}

/** The box of one row, or with no id, of all the rows. A row that cannot be ticked has none. */
export function Tick({ id, label }: { id?: string; label: string }): ReactNode {
  const ticks = use(TicksContext)!
  const ids = ticks.rows.map((row) => row.id).filter((one) => id === undefined || one === id)
  if (ids.length === 0) return null
  return (
    <label className="relative z-1 -m-2 grid size-8 cursor-pointer place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        className="size-4 accent-accent"
        checked={ids.every((one) => ticks.isTicked(one))}
        onChange={({ target }) => ticks.tick(ids, target.checked)}
      />
    </label>
  )
}
