import clsx from 'clsx'
import { useId, type ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { FieldError, Input } from '@/components/ui/field'
import { Subline } from '@/components/ui/table'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import type { Candidate } from '@/lib/exceptions/list-candidates'
import { centsOf, shareProblem, type Share } from './draft-split'
import { orderName } from './line-words'

interface CandidateRowProps {
  invoice: Candidate
  share?: Share
  isFirst: boolean
  onTick: (isOn: boolean) => void
  onType: (text: string) => void
}

export function CandidateRow({ invoice, share, isFirst, onTick, onType }: CandidateRowProps): ReactNode {
  const id = useId()
  const problem = share && shareProblem(share)
  const staysOpenCents = share && !problem ? invoice.openCents - centsOf(share) : 0
  return (
    <li className={clsx('flex items-start gap-3 px-4 py-2.5 sm:px-5', share && 'bg-hover')}>
      <label className="flex min-w-0 flex-1 cursor-pointer gap-3">
        <input
          type="checkbox"
          data-column="tick"
          data-start={isFirst || undefined}
          className="mt-1 size-4 shrink-0 scroll-my-32 accent-accent"
          checked={share !== undefined}
          onChange={({ target }) => onTick(target.checked)}
        />
        <span className="min-w-0">
          <span className="flex flex-wrap items-center gap-x-2 font-medium wrap-anywhere">
            {invoice.number} {invoice.isSuggested && <Badge tone="info">Suggested</Badge>}
          </span>
          {invoice.reason && <span className="block text-sm">{invoice.reason}</span>}
          <Subline>
            {formatCents(invoice.openCents)} open · due {formatDate(invoice.dueDate)}
            {invoice.purchaseOrder && ` · ${orderName(invoice.purchaseOrder)}`}
          </Subline>
        </span>
      </label>
      <div className="w-28 shrink-0 text-right sm:w-36">
        <Input
          data-column="amount"
          aria-label={`Amount for ${invoice.number}`}
          aria-invalid={problem ? true : undefined}
          aria-describedby={problem && id}
          inputMode="decimal"
          autoComplete="off"
          className="scroll-my-32 text-right tabular-nums"
          value={share?.text ?? ''}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => onType(target.value)}
        />
        <FieldError id={id}>{problem}</FieldError>
        {staysOpenCents !== 0 && <Subline className="mt-0.5">{formatCents(staysOpenCents)} short</Subline>}
      </div>
    </li>
  )
}
