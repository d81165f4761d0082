import { ArrowDown, ArrowUp, Plus, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '@/components/ui/button'
import { REMITTANCE_COLUMNS, type RemittanceColumn } from '@/lib/core/remittance-settings'

interface ColumnChooserProps {
  /** Null is every column, in the usual order. */
  columns: RemittanceColumn[] | null
  onChange: (columns: RemittanceColumn[] | null) => void
}

export function ColumnChooser({ columns, onChange }: ColumnChooserProps): ReactNode {
  const chosen = columns ?? [...REMITTANCE_COLUMNS]
  const others = REMITTANCE_COLUMNS.filter((column) => !chosen.includes(column))

  // A button at either end stays enabled, or it would drop the keyboard's focus on arriving there.
  function move(from: number, to: number): void {
    if (to >= 0 && to < chosen.length) onChange(chosen.toSpliced(from, 1).toSpliced(to, 0, chosen[from]!))
  }

  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-medium">Columns of the CSV and the workbook, in order</legend>
      <ol className="divide-y rounded-lg border">
        {chosen.map((column, index) => (
          <li key={column} className="flex items-center gap-1 pr-1 pl-3">
            <span className="w-6 text-sm text-muted tabular-nums" aria-hidden>
              {index + 1}
            </span>
            <span className="grow">{column}</span>
            <Button
              size="icon"
              variant="ghost"
              aria-label={`Move ${column} up`}
              onClick={() => move(index, index - 1)}
            >
              <ArrowUp aria-hidden />
            </Button>
            <Button
              size="icon"
              variant="ghost"
              aria-label={`Move ${column} down`}
              onClick={() => move(index, index + 1)}
            >
              <ArrowDown aria-hidden />
            </Button>
            <Button
              size="icon"
              variant="ghost"
              aria-label={`Remove ${column}`}
              disabled={chosen.length === 1}
              onClick={() => onChange(chosen.toSpliced(index, 1))}
            >
              <X aria-hidden />
            </Button>
          </li>
        ))}
      </ol>
      {columns && (
        <div className="flex flex-wrap gap-2">
          {others.map((column) => (
            <Button
              key={column}
              size="sm"
              aria-label={`Add ${column}`}
              onClick={() => onChange([...chosen, column])}
            >
              <Plus aria-hidden />
              {column}
            </Button>
          ))}
          <Button size="sm" variant="ghost" onClick={() => onChange(null)}>
            Use every column
          </Button>
        </div>
      )}
    </fieldset>
  )
}
