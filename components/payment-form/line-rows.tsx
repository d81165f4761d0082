'use client'

import clsx from 'clsx'
import { CornerDownRight, ListPlus, X } from 'lucide-react'
import { memo, useId, type ClipboardEvent, type KeyboardEvent, type ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { Input } from '@/components/ui/field'
import { Money } from '@/components/ui/money'
import { COLUMN_LABELS, COLUMNS, textAt, type Cell, type Column, type DraftLine } from './draft-lines'
import { describeTicked } from './ticked-lines'
import { workOutLine, type CellProblem } from './work-out-line'

export const REASON_LIST_ID = 'deduction-reasons'

/** A row of the grid: two columns where there is little room, and a spreadsheet's row where there is more. */
export const ROW_LAYOUT =
  'grid grid-cols-2 items-center gap-x-2 gap-y-2 @3xl:grid-cols-[2rem_1.2fr_1fr_0.8fr_0.8fr_1.5fr_7.5rem_4rem] @3xl:gap-x-1.5 *:min-w-0'

const CELL_LAYOUT: Partial<Record<Column, string>> = { reason: 'col-span-2 @3xl:col-span-1' }
const KIND_LABELS: Record<string, string> = { credit_memo: 'Credit memo', deduction: 'Deduction on its own' }

export type RowEvent =
  | { type: 'change'; cell: Cell; text: string }
  | { type: 'key'; cell: Cell; event: KeyboardEvent }
  | { type: 'paste'; cell: Cell; event: ClipboardEvent }
  | { type: 'add-deduction' | 'remove'; cell: Cell }
  | { type: 'leave' }

interface LineRowsProps {
  line: DraftLine
  index: number
  isLast: boolean
  problems?: CellProblem[]
  onEvent: (event: RowEvent) => void
}

export function cellName({ line, deduction, column }: Cell): string {
  return `lines.${line}.${deduction}.${column}`
}

export function isAmountColumn(column: Column): boolean {
  return column !== 'invoice' && column !== 'reason'
}

/** One line's rows. Memoized, so that a keystroke redraws one line and not the page of them. */
export const LineRows = memo(function LineRows({
  line,
  index,
  isLast,
  problems = [],
  onEvent,
}: LineRowsProps): ReactNode {
  const { kind, paidCents, discountCents } = workOutLine(line)
  const note = describeTicked(line, discountCents)
  const number = index + 1
  const errorId = useId()

  function renderCell(deduction: number, column: Column): ReactNode {
    const cell = { line: index, deduction, column }
    const text = textAt(line, deduction, column)
    const isInvalid = problems.some((problem) => problem.deduction === deduction && problem.column === column)
    const label = COLUMN_LABELS[column] + (deduction > 0 ? ` ${deduction + 1}` : '')
    const isUnneeded = column === 'reason' && !text && !textAt(line, deduction, 'deduction')
    return (
      <label key={column} className={clsx(CELL_LAYOUT[column], isUnneeded && '@max-3xl:hidden')}>
        <span className="mb-0.5 block text-xs text-muted @3xl:hidden">{label}</span>
        <Input
          name={cellName(cell)}
          aria-label={`${label}, line ${number}`}
          aria-invalid={isInvalid || undefined}
          aria-describedby={isInvalid ? errorId : undefined}
          list={column === 'reason' ? REASON_LIST_ID : undefined}
          // A phone's decimal pad has no minus, which a credit memo needs.
          inputMode={column === 'discount' || column === 'deduction' ? 'decimal' : undefined}
          enterKeyHint="next"
          spellCheck={false}
          className={clsx(
            'scroll-mb-32 aria-invalid:bg-danger-soft @3xl:h-8 @3xl:rounded-md @3xl:px-2',
            isAmountColumn(column) && 'text-right tabular-nums',
          )}
          value={text}
          onChange={(event) => onEvent({ type: 'change', cell, text: event.target.value })}
          onKeyDown={(event) => onEvent({ type: 'key', cell, event })}
          onPaste={(event) => onEvent({ type: 'paste', cell, event })}
        />
      </label>
    )
  }

  function renderButton(type: 'add-deduction' | 'remove', deduction: number, label: string): ReactNode {
    const Icon = type === 'remove' ? X : ListPlus
    const cell = { line: index, deduction, column: 'deduction' } as const
    return (
      <Button
        variant="ghost"
        size="icon"
        aria-label={label}
        title={label}
        onClick={() => onEvent({ type, cell })}
      >
        <Icon aria-hidden />
      </Button>
    )
  }

  return (
    <div
      role="group"
      aria-label={`Line ${number}`}
      className="flex flex-col gap-1.5 border-b px-4 py-3 focus-within:bg-hover sm:px-5 @3xl:py-1.5"
      onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || onEvent({ type: 'leave' })}
    >
      <div className={ROW_LAYOUT}>
        <span className="col-span-2 text-sm text-muted tabular-nums @3xl:col-span-1" aria-hidden>
          <span className="@3xl:hidden">Line </span>
          {number}
        </span>
        {COLUMNS.map((column) => renderCell(0, column))}
        <span className={clsx('font-medium @3xl:text-right', isLast && '@max-3xl:hidden')}>
          {!isLast && <span className="font-normal text-muted @3xl:sr-only">Paid </span>}
          {paidCents === undefined ? (
            !isLast && <span className="text-muted">–</span>
          ) : (
            <Money cents={paidCents} />
          )}
          {KIND_LABELS[kind] && (
            <span className="block text-xs font-normal text-muted">{KIND_LABELS[kind]}</span>
          )}
        </span>
        {!isLast && (
          <span className="flex justify-end">
            {renderButton('add-deduction', 0, `Add a deduction to line ${number}`)}
            {renderButton('remove', 0, `Remove line ${number}`)}
          </span>
        )}
      </div>
      {line.deductions.slice(1).map((_, offset) => (
        <div key={offset} className={ROW_LAYOUT}>
          <CornerDownRight
            className="col-span-4 size-4 justify-self-end text-muted @max-3xl:hidden"
            aria-hidden
          />
          {renderCell(offset + 1, 'deduction')}
          {renderCell(offset + 1, 'reason')}
          <span className="flex justify-end self-end @max-3xl:col-start-2 @max-3xl:row-start-1 @3xl:col-span-2">
            {renderButton('remove', offset + 1, `Remove deduction ${offset + 2} from line ${number}`)}
          </span>
        </div>
      ))}
      {note && <p className="text-xs text-muted @3xl:pl-9.5">{note}</p>}
      {problems.length > 0 && (
        <p id={errorId} className="text-sm text-danger @3xl:pl-9.5">
          {problems.map(({ message }) => message).join(' ')}
        </p>
      )}
    </div>
  )
})
