import Link from 'next/link'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Day } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Money } from '@/components/ui/money'
import { describeAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { formatCents } from '@/lib/core/money'
import { explainLine, isException } from '@/lib/exceptions/explain-line'
import type { ReceiptLine } from '@/lib/exceptions/line-view'
import { MONEY_WORDS, orderName, payerOf, SOURCE_WORDS, subjectOf } from './line-words'

function workingsOf({
  invoice,
  purchaseOrder,
  grossCents,
  paidCents,
  discountCents,
  adjustments,
}: ReceiptLine): string {
  return [
    invoice && purchaseOrder && orderName(purchaseOrder),
    grossCents !== null && grossCents !== paidCents && `gross ${formatCents(grossCents)}`,
    discountCents && `discount ${formatCents(discountCents)}`,
    ...(adjustments ?? []).map(({ amountCents, reason, memo }) =>
      [formatCents(amountCents), describeAdjustmentReason(reason), memo].filter(Boolean).join(' '),
    ),
  ]
    .filter(Boolean)
    .join(' · ')
}

export function LineFacts({ line }: { line: ReceiptLine }): ReactNode {
  const { receipt, money } = line
  const workings = workingsOf(line)
  return (
    <div className="flex flex-col gap-3 p-4 sm:px-5">
      <div className="flex items-baseline justify-between gap-4">
        <h2 className="min-w-0 text-lg font-semibold tracking-tight wrap-anywhere">{payerOf(line)}</h2>
        <Money cents={line.paidCents} className="text-xl font-semibold" />
      </div>
      <DescriptionList>
        <Detail label="They wrote">
          <span className="font-medium wrap-anywhere">{subjectOf(line)}</span>
          {workings && <span className="text-muted"> · {workings}</span>}
        </Detail>
        <Detail label={SOURCE_WORDS[receipt.source]}>
          <span className="mr-2 wrap-anywhere">
            {receipt.paymentId ? (
              <Link href={`/payments/${receipt.paymentId}`} prefetch={false} className="link">
                {receipt.reference}
              </Link>
            ) : (
              receipt.reference
            )}{' '}
            · <Money cents={receipt.amountCents} /> · <Day date={receipt.date} />
          </span>
          <Badge tone={MONEY_WORDS[money].tone}>{MONEY_WORDS[money].label}</Badge>
        </Detail>
        <Detail label={isException(line) ? 'Not posted' : 'Outcome'}>
          {explainLine(line)}
          {(money === 'expected' || money === 'advised') && (
            <span className="text-muted">
              {isException(line) ? ' What you decide now is posted' : ' It is posted'} when the money moves.
            </span>
          )}
        </Detail>
      </DescriptionList>
    </div>
  )
}
