'use client'

import type { ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { formatCents, sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { BulkAct } from '@/lib/payments/bulk-act'
import type { PaymentFilter } from '@/lib/payments/payment-filter'
import { BulkActDialog } from './bulk-act-dialog'
import { TicksContext, useTicks } from './ticks'

/** A row that can be ticked. */
export interface Selectable {
  id: string
  amountCents: number
  /** What is worth offering for it. The preview says what is really allowed. */
  acts: BulkAct[]
}

interface SelectionProps {
  rows: readonly Selectable[]
  /** Given when the list has other pages: its filter, and the acts that their rows might allow. */
  beyond?: { filter: PaymentFilter; acts: BulkAct[] }
  children: ReactNode
}

const ACT_ORDER: BulkAct[] = ['cancel', 'release', 'approve']

/** Keeps the ticks of the table inside it, and offers what can be done with them. */
export function Selection({ rows, beyond, children }: SelectionProps): ReactNode {
  const ticks = useTicks(rows)
  const { ticked } = ticks
  const all = ticks.isAll ? beyond : undefined
  const acts = all?.acts ?? ticked.flatMap((row) => row.acts)

  return (
    <TicksContext value={ticks}>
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
            <Button size="sm" variant="ghost" onClick={ticks.tickAll}>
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
                onDone={ticks.clear}
              />
            ))}
          </div>
        </section>
      )}
    </TicksContext>
  )
}
