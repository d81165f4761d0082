'use client'

import clsx from 'clsx'
import { useRouter } from 'next/navigation'
import { useState, type KeyboardEvent, type ReactNode } from 'react'
import { ActionForm } from '@/components/ui/action-form'
import type { ActionResult } from '@/components/ui/action-result'
import { Input } from '@/components/ui/field'
import { Money } from '@/components/ui/money'
import { SubmitButton } from '@/components/ui/submit-button'
import { formatCents } from '@/lib/core/money'
import type { Split } from '@/lib/exceptions/apply-line'
import type { Candidate, Candidates } from '@/lib/exceptions/list-candidates'
import { CandidateRow } from './candidate-row'
import { addShare, centsOf, isOverdrawn, remainingCents, shareProblem, suggestedShares } from './draft-split'
import { useCandidateSearch, type SearchCandidates } from './use-candidate-search'

interface SplitFormProps {
  paidCents: number
  guesses: Candidates
  /** Where to go once the line is applied. */
  doneHref: string
  search: SearchCandidates
  apply: (split: Split) => Promise<ActionResult>
}

/** The arrows move within a column, and between the search and the ticks. */
function moveByArrow(event: KeyboardEvent<HTMLElement>): void {
  // The next line opens under the same finger, so a held key must not apply that too.
  if (event.key === 'Enter' && event.repeat) return event.preventDefault()
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key]
  const control = event.target as HTMLElement
  if (!step || event.altKey || !control.dataset.column) return
  event.preventDefault()
  const column = [
    ...event.currentTarget.querySelectorAll<HTMLElement>(`[data-column=${control.dataset.column}]`),
  ]
  column[column.indexOf(control) + step]?.focus()
}

function nameSubmit(shareCount: number, leftCents: number): string {
  if (shareCount === 0) return leftCents < 0 ? 'Keep as a deduction' : 'Leave on account'
  if (leftCents === 0) return 'Apply'
  return leftCents < 0
    ? `Apply, and keep ${formatCents(-leftCents)} as a deduction`
    : `Apply, and leave ${formatCents(leftCents)} on account`
}

export function SplitForm({ paidCents, guesses, doneHref, search, apply }: SplitFormProps): ReactNode {
  const router = useRouter()
  const [shares, setShares] = useState(() => suggestedShares(paidCents, guesses.data))
  const [text, setText] = useState('')
  const found = useCandidateSearch(guesses, text.trim(), search)
  // What is ticked stays in sight whatever the search finds.
  const rows = [
    ...found.data,
    ...shares.map(({ invoice }) => invoice).filter(({ id }) => !found.data.some((one) => one.id === id)),
  ]
  const leftCents = remainingCents(paidCents, shares)
  const isOver = isOverdrawn(paidCents, leftCents)
  const without = ({ id }: Candidate): typeof shares => shares.filter(({ invoice }) => invoice.id !== id)

  async function submit(): Promise<ActionResult> {
    const faulty = shares.find(shareProblem)
    if (faulty)
      return { ok: false, message: `${faulty.invoice.number}: ${shareProblem(faulty)}`, problems: [] }
    return apply({
      shares: shares.map((share) => ({ invoiceId: share.invoice.id, amountCents: centsOf(share) })),
      onAccountCents: leftCents,
    })
  }

  return (
    <div onKeyDown={moveByArrow} className="border-t">
      <div className="px-4 py-3 sm:px-5">
        <Input
          type="search"
          data-column="tick"
          data-start={guesses.data.length === 0 || undefined}
          aria-label="Search open invoices"
          placeholder="Search open invoices by number, PO or amount"
          maxLength={100}
          autoComplete="off"
          className="text-ellipsis"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <ActionForm
        action={submit}
        onSuccess={() => router.replace(doneHref, { scroll: false })}
        className="[&>[role=alert]]:mx-4 [&>[role=alert]]:mb-3 [&>[role=alert]]:w-auto"
      >
        <ul aria-label="Open invoices" className="divide-y border-t empty:hidden">
          {rows.map((invoice, index) => (
            <CandidateRow
              key={invoice.id}
              invoice={invoice}
              isFirst={index === 0}
              share={shares.find((share) => share.invoice.id === invoice.id)}
              onTick={(isOn) => setShares(isOn ? addShare(paidCents, shares, invoice) : without(invoice))}
              onType={(typed) =>
                setShares([...without(invoice), ...(typed ? [{ invoice, text: typed }] : [])])
              }
            />
          ))}
        </ul>
        <p role="status" className="border-t px-4 py-2.5 text-sm text-muted empty:hidden sm:px-5">
          {found.failure ??
            (found.data.length === 0
              ? `This customer has no open invoice${text ? ' like that' : ''}.`
              : found.hasMore && 'More are open. Search to find them.')}
        </p>
        <div className="sticky bottom-0 flex flex-wrap items-center justify-between gap-3 border-t bg-surface px-4 py-3 sm:px-5">
          <output aria-label="Remaining difference">
            <span className="block text-sm text-muted">
              {isOver ? 'More than was paid' : 'Remaining difference'}
            </span>
            <Money
              cents={leftCents}
              className={clsx(
                'text-xl font-semibold',
                isOver ? 'text-danger' : leftCents === 0 && 'text-success',
              )}
            />
          </output>
          <SubmitButton disabled={isOver} variant={shares.length > 0 ? 'primary' : 'secondary'}>
            {nameSubmit(shares.length, isOver ? 0 : leftCents)}
          </SubmitButton>
        </div>
      </ActionForm>
    </div>
  )
}
