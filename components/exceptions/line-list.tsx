import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { hrefWith, type Query } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { RowLink, Subline } from '@/components/ui/table'
import { explainLine, isException } from '@/lib/exceptions/explain-line'
import type { ReceiptLine } from '@/lib/exceptions/line-view'
import { MONEY_WORDS, payerOf, SOURCE_WORDS, subjectOf } from './line-words'

interface LineListProps {
  lines: readonly ReceiptLine[]
  chosenId?: string
  query: Query
}

export function LineList({ lines, chosenId, query }: LineListProps): ReactNode {
  return (
    <ul
      aria-label="Lines"
      className="relative divide-y lg:max-h-[calc(100dvh-19rem)] lg:min-h-40 lg:overflow-y-auto"
    >
      {lines.map((line) => (
        <li
          key={line.id}
          className="relative px-4 py-3 hover:bg-hover has-aria-[current]:bg-accent-soft has-aria-[current]:shadow-[inset_3px_0_var(--color-accent)]"
        >
          <div className="flex justify-between gap-3">
            <RowLink
              href={hrefWith('/exceptions', { ...query, line: line.id })}
              scroll={false}
              aria-current={line.id === chosenId || undefined}
              className="min-w-0 wrap-anywhere"
            >
              {payerOf(line)} · {subjectOf(line)}
            </RowLink>
            <Money cents={line.paidCents} className="font-medium" />
          </div>
          <p className="text-sm">{(isException(line) && line.suggestion?.reason) || explainLine(line)}</p>
          <div className="mt-1 flex items-center justify-between gap-3">
            <Subline className="truncate">
              {SOURCE_WORDS[line.receipt.source]} {line.receipt.reference}
            </Subline>
            <Badge tone={MONEY_WORDS[line.money].tone}>{MONEY_WORDS[line.money].label}</Badge>
          </div>
        </li>
      ))}
    </ul>
  )
}
