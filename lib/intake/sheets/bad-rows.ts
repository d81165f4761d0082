import { groupBy } from '@/lib/core/collections'
import { isError, type Problem } from '@/lib/core/problems'
import { readRows } from '@/lib/formats/tabular/read-rows'
import type { RowCells } from '@/lib/formats/tabular/row-cells'
import {
  locateCell,
  type OpenFile,
  type PaymentRow,
  type ReadOptions,
  type RowReading,
} from '@/lib/formats/tabular/table'

/** With `problems`, it is only as much of the row as could be made out. */
export type SheetRow = PaymentRow & { problems?: Problem[] }

function salvage(cells: RowCells, paidCents: number, problems: Problem[]): SheetRow {
  const date = cells.date('payDate')
  // Without its date the row stands apart from its payment, whose reference it would seem to use again.
  const isAstray = !date && cells.raw('payDate') !== ''
  return {
    row: cells.row,
    layout: cells.layout,
    party: cells.identifier(cells.partyField) ?? '',
    side: cells.partyField === 'payee' ? 'buyer' : 'seller',
    reference: isAstray ? undefined : cells.identifier('reference'),
    date,
    line: {
      kind: 'item',
      qualifier: 'IV',
      invoice: cells.identifier('invoice') ?? '',
      paidCents,
      adjustments: [],
    },
    problems,
  }
}

/**
 * Goes back for the rows that a reading has left out so far, so that their payments are listed with the
 * rest and marked. A row that names no party belongs to no payment, and its problem stays with the file.
 */
export async function findBadRows(
  open: OpenFile,
  options: ReadOptions,
  reading: RowReading<PaymentRow>,
): Promise<SheetRow[]> {
  if (reading.badRows() === 0) return []
  const errors = groupBy(reading.problems().filter(isError), ({ location }) =>
    location.replace(/(row \d+), column .*/s, '$1'),
  )
  const found: SheetRow[] = []
  const again = await readRows(open, options, 'payments', (cells, paidCents) => {
    const problems = errors.get(locateCell(cells))
    return problems ? found.push(salvage(cells, paidCents, problems)) : found.length
  })
  const wanted = Math.min(reading.badRows(), errors.size)
  for await (const counts of again.batches) if (counts.at(-1)! >= wanted) break
  return found.filter(({ party }) => party !== '')
}

/** Those of a reading's problems that no row carries. */
export function problemsBeyond(rows: readonly SheetRow[], reading: RowReading<PaymentRow>): Problem[] {
  const carried = new Set(rows.flatMap(({ problems }) => problems ?? []))
  return reading.problems().filter((problem) => !carried.has(problem))
}
