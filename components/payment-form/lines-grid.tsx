'use client'

import clsx from 'clsx'
import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { Button } from '@/components/ui/button'
import { ADJUSTMENT_REASONS } from '@/lib/core/adjustment-reasons'
import { countOf } from '@/lib/core/text'
import { COLUMN_LABELS, COLUMNS } from './draft-lines'
import { isAmountColumn, LineRows, REASON_LIST_ID, ROW_LAYOUT } from './line-rows'
import { PasteReport } from './paste-report'
import { LINES_PER_PAGE, type Grid } from './use-grid'

const KEYS = [
  ['Enter', 'next cell'],
  ['↑ ↓', 'other rows'],
  ['Alt Enter', 'another deduction'],
  ['Ctrl Enter', 'review'],
]

export function LinesGrid({ grid }: { grid: Grid }): ReactNode {
  const { lines, page, lastPaste } = grid
  const start = page * LINES_PER_PAGE
  const markedCount = lines.filter(grid.problemsOf).length
  // Among a few lines a mark is in plain sight, and a notice above them would only push them about.
  const needsFinder = markedCount > 0 && lines.length > 10
  return (
    <div className="@container">
      <div className="flex flex-col gap-2 border-b p-4 empty:hidden sm:px-5">
        {lastPaste && <PasteReport paste={lastPaste} onAnswer={grid.answerPaste} onUndo={grid.undoPaste} />}
        {needsFinder && (
          <Alert
            tone="danger"
            title={`${countOf(markedCount, 'line needs', 'lines need')} correcting`}
            actions={
              <Button size="sm" onClick={grid.focusNextProblem}>
                Go to next
              </Button>
            }
          />
        )}
      </div>
      <div
        aria-hidden
        className={clsx(
          ROW_LAYOUT,
          'h-9 border-b bg-hover px-5 text-xs font-medium text-muted @max-3xl:hidden',
        )}
      >
        <span />
        {COLUMNS.map((column) => (
          <span key={column} className={clsx('px-2', isAmountColumn(column) && 'text-right')}>
            {COLUMN_LABELS[column]}
          </span>
        ))}
        <span className="text-right">Amount paid</span>
      </div>
      {lines.slice(start, start + LINES_PER_PAGE).map((line, offset) => (
        <LineRows
          key={line.key}
          line={line}
          index={start + offset}
          isLast={start + offset === lines.length - 1}
          problems={grid.problemsOf(line)}
          onEvent={grid.onEvent}
        />
      ))}
      {lines.length > LINES_PER_PAGE && <GridPages grid={grid} />}
      <div className="flex flex-wrap justify-between gap-x-8 gap-y-2 px-4 py-3 text-sm text-muted sm:px-5">
        <p>A credit memo is a negative amount. For a deduction on its own, leave the invoice amount empty.</p>
        <p className="flex flex-wrap gap-x-4 gap-y-1 @max-3xl:hidden">
          {KEYS.map(([keys, meaning]) => (
            <span key={keys}>
              <kbd className="rounded-sm border bg-sunken px-1 font-sans text-xs text-ink">{keys}</kbd>{' '}
              {meaning}
            </span>
          ))}
        </p>
      </div>
      <datalist id={REASON_LIST_ID}>
        {[...ADJUSTMENT_REASONS.values()].map((phrase) => (
          <option key={phrase} value={phrase} />
        ))}
      </datalist>
    </div>
  )
}

function GridPages({ grid: { lines, page, setPage } }: { grid: Grid }): ReactNode {
  const lastPage = Math.floor((lines.length - 1) / LINES_PER_PAGE)
  const turnTo = (to: number, label: string, content: ReactNode): ReactNode => {
    const isIdle = to === page || to < 0 || to > lastPage
    return (
      <Button size="sm" aria-label={label} aria-disabled={isIdle} onClick={() => isIdle || setPage(to)}>
        {content}
      </Button>
    )
  }
  return (
    <nav aria-label="Pages of lines" className="flex items-center gap-2 border-b px-4 py-2.5 sm:px-5">
      <p role="status" className="mr-auto text-sm text-muted tabular-nums">
        Page {page + 1} of {lastPage + 1}
      </p>
      {turnTo(0, 'First page', 'First')}
      {turnTo(page - 1, 'Previous page', <ChevronLeft aria-hidden />)}
      {turnTo(page + 1, 'Next page', <ChevronRight aria-hidden />)}
      {turnTo(lastPage, 'Last page', 'Last')}
    </nav>
  )
}
