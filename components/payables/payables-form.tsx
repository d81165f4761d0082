'use client'

import { ArrowRight } from 'lucide-react'
import { useRouter } from 'next/navigation'
import { useState, useTransition, type KeyboardEvent, type ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { SubmitButton } from '@/components/ui/submit-button'
import { Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { groupBy } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, sumCents } from '@/lib/core/money'
import type { Side } from '@/lib/core/payment-order'
import { countOf } from '@/lib/core/text'
import type { Payable } from '@/lib/payables/payable'
import { PayableRow } from './payable-row'
import { LIST_WORDS, payHref } from './payable-words'

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }

interface PayablesFormProps {
  payables: Payable[]
  side: Side
  canSubmit: boolean
  /** Goes below the table, or in its place if there are no rows. */
  children: ReactNode
}

/** Arrows move between the boxes, Space ticks, and Enter goes on to the payment. */
function handleKey(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form, key } = event
  const step = STEPS[key]
  if (!(target instanceof HTMLInputElement) || (!step && key !== 'Enter')) return
  event.preventDefault()
  if (!step) return form.requestSubmit()
  const boxes = [...form.querySelectorAll('input:enabled')] as HTMLInputElement[]
  boxes[boxes.indexOf(target) + step]?.focus()
}

/** The list with its ticks, which outlast a search or a turn of the page. */
export function PayablesForm({ payables, side, canSubmit, children }: PayablesFormProps): ReactNode {
  const router = useRouter()
  const [ticked, setTicked] = useState<ReadonlyMap<string, Payable>>(new Map())
  const [pending, startTransition] = useTransition()
  const chosen = [...ticked.values()]

  function tick(some: Payable[], isTicked: boolean): void {
    const next = new Map(ticked)
    for (const one of some) {
      if (!isTicked) next.delete(one.id)
      else if (next.size < LIMITS.invoicesTicked) next.set(one.id, one)
    }
    setTicked(next)
  }

  function renderGroup(group: Payable[]): ReactNode {
    const { id, name } = group[0]!.partner
    const free = group.filter(({ obstacle }) => !obstacle)
    return (
      <tbody key={id} className="border-t first-of-type:border-t-0">
        <Tr className="bg-sunken">
          {canSubmit && (
            <Td className="w-0 pr-0!">
              <input
                type="checkbox"
                aria-label={`Tick all of ${name}`}
                className="block size-4 scroll-my-28 accent-accent"
                disabled={free.length === 0}
                checked={free.length > 0 && free.every((one) => ticked.has(one.id))}
                onChange={({ target }) => tick(free, target.checked)}
              />
            </Td>
          )}
          <th
            scope="rowgroup"
            colSpan={4}
            className="px-3 py-2 text-left font-semibold first:pl-4 sm:first:pl-5"
          >
            {name}
          </th>
        </Tr>
        {group.map((one) => (
          <PayableRow
            key={one.id}
            payable={one}
            tick={canSubmit ? { isTicked: ticked.has(one.id), onChange: (is) => tick([one], is) } : undefined}
          />
        ))}
      </tbody>
    )
  }

  return (
    <form
      className="flex flex-col gap-4"
      onKeyDown={handleKey}
      onSubmit={(event) => {
        event.preventDefault()
        if (ticked.size > 0) startTransition(() => router.push(payHref(side, [...ticked.keys()])))
      }}
    >
      <Card flush>
        {payables.length > 0 && (
          <Table label="Open invoices">
            <TableHead>
              {canSubmit && (
                <Th className="w-0 pr-0!">
                  <span className="sr-only">Tick</span>
                </Th>
              )}
              <Th>Invoice</Th>
              <Th from="sm">Due</Th>
              <Th from="lg">Discount or payment</Th>
              <Th numeric>Open</Th>
            </TableHead>
            {[...groupBy(payables, ({ partner }) => partner.id).values()].map(renderGroup)}
          </Table>
        )}
        {children}
      </Card>
      {chosen.length > 0 && (
        <div className="card sticky bottom-3 z-10 flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3 shadow-float sm:px-5">
          <TickedTotal chosen={chosen} />
          <Button variant="ghost" onClick={() => setTicked(new Map())}>
            Clear
          </Button>
          <SubmitButton pending={pending}>
            {LIST_WORDS[side].verb} {countOf(chosen.length, 'invoice')} <ArrowRight aria-hidden />
          </SubmitButton>
        </div>
      )}
    </form>
  )
}

function TickedTotal({ chosen }: { chosen: Payable[] }): ReactNode {
  const discountCents = sumCents(chosen, ({ offers }) => offers[0]?.discountCents ?? 0)
  const partnerCount = new Set(chosen.map(({ partner }) => partner.id)).size
  const notes = [
    partnerCount > 1 ? `${partnerCount} payments, one after another` : chosen[0]!.partner.name,
    discountCents > 0 && `after ${formatCents(discountCents)} in discounts`,
    chosen.length === LIMITS.invoicesTicked && 'no more can be ticked at once',
  ]
  return (
    <p role="status" className="mr-auto">
      <span className="block text-sm text-muted">{notes.filter(Boolean).join(' · ')}</span>
      <Money
        cents={sumCents(chosen, ({ openCents }) => openCents) - discountCents}
        className="text-xl font-semibold tracking-tight"
      />
    </p>
  )
}
