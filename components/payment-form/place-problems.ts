import type { Problem } from '@/lib/core/problems'
import type { Column } from './draft-lines'
import { FIELD_NAMES, type FieldErrors, type LineOrigin } from './draft-payment'
import type { CellProblem } from './work-out-line'

export interface PlacedProblems {
  fields: FieldErrors
  /** By the draft line's key. */
  cells: ReadonlyMap<number, CellProblem[]>
  /** What belongs to no one field. */
  general: string[]
}

export const NO_PROBLEMS: PlacedProblems = { fields: {}, cells: new Map(), general: [] }

const LINE_COLUMNS: Record<string, Column> = {
  grossCents: 'gross',
  paidCents: 'gross',
  discountCents: 'discount',
}

function cellOf(origin: LineOrigin, [field = '', index, part]: string[]): Omit<CellProblem, 'message'> {
  if (field !== 'adjustments') return { deduction: 0, column: LINE_COLUMNS[field] ?? 'invoice' }
  const column = part === 'reason' || part === 'memo' ? 'reason' : 'deduction'
  return { deduction: origin.deductions[Number(index)] ?? 0, column }
}

/** Puts a refusal's errors where they were typed. A path such as `lines.2` counts only the lines sent. */
export function placeProblems(problems: readonly Problem[], origins: LineOrigin[]): PlacedProblems {
  const placed = {
    fields: {} as FieldErrors,
    cells: new Map<number, CellProblem[]>(),
    general: [] as string[],
  }
  for (const { location, message } of problems.filter(({ severity }) => severity === 'error')) {
    const [head, index, ...rest] = location.split('.')
    const origin = head === 'lines' ? origins[Number(index)] : undefined
    // With lines there is no amount to type: it is their total.
    const name = head === 'amountCents' && origins.length > 0 ? 'lines' : head
    const field = FIELD_NAMES.find((known) => known === (head === 'telephone' ? location : name))
    if (origin)
      placed.cells.set(origin.key, [
        ...(placed.cells.get(origin.key) ?? []),
        { ...cellOf(origin, rest), message },
      ])
    else if (field) placed.fields[field] = [placed.fields[field], message].filter(Boolean).join(' ')
    else placed.general.push(message)
  }
  return placed
}
