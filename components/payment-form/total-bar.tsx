import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { FieldError } from '@/components/ui/field'
import { Money } from '@/components/ui/money'
import { SubmitButton } from '@/components/ui/submit-button'
import { formatCents, parseTypedCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { DraftPayment } from './draft-payment'
import { totalLines, type Totals } from './work-out-line'

function describeTotals({ grossCents, discountCents, deductionCents }: Totals): string {
  const isReduced = discountCents + deductionCents > 0
  return [
    isReduced && `${formatCents(grossCents)} invoiced`,
    discountCents > 0 && `${formatCents(discountCents)} in discounts`,
    deductionCents > 0 && `${formatCents(deductionCents)} deducted`,
  ]
    .filter(Boolean)
    .join(' · ')
}

/** The running total, which stays in view however long the grid is. */
export function TotalBar({ draft, error }: { draft: DraftPayment; error?: string }): ReactNode {
  const totals = totalLines(draft.isOnAccount ? [] : draft.lines)
  const cents = draft.isOnAccount ? (parseTypedCents(draft.amount) ?? 0) : totals.paidCents
  const uncounted =
    totals.doubtfulCount > 0 ? `, ${totals.doubtfulCount.toLocaleString('en-US')} not counted` : ''
  return (
    <div className="card sticky bottom-3 z-10 flex flex-col gap-1 px-4 py-3 shadow-float sm:px-5">
      <div role="alert" className="empty:hidden">
        <FieldError>{error}</FieldError>
      </div>
      <div className="flex items-center justify-between gap-x-5">
        <p className="mr-auto text-sm text-muted tabular-nums max-md:hidden">{describeTotals(totals)}</p>
        <p className="md:text-right">
          <span className="block text-sm text-muted">
            {draft.isOnAccount ? 'On account' : countOf(totals.lineCount, 'line') + uncounted}
          </span>
          <output aria-label="Total" className="text-xl font-semibold tracking-tight">
            <Money cents={cents} />
          </output>
        </p>
        <SubmitButton name="review">
          Review <ArrowRight aria-hidden />
        </SubmitButton>
      </div>
    </div>
  )
}
