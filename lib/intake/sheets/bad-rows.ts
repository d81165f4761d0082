import type { Problem } from '@/lib/core/problems'
import { readPayment } from '@/lib/formats/tabular/read-payment-rows'
import { readRows } from '@/lib/formats/tabular/read-rows'
import type { RowCells } from '@/lib/formats/tabular/row-cells'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { OpenFile, PaymentRow, RowReading } from '@/lib/formats/tabular/table'

/** With `problems`, it is only as much of the row as could be made out. */
export type SheetRow = PaymentRow & { problems?: Problem[] }

/** A row that names no party belongs to no payment, and its problem stays with the file. */
function salvage(cells: RowCells, row: SheetRow): SheetRow | undefined {
  if (row.party === '') return undefined
  // Without its date the row stands apart from its payment, whose reference it would seem to use again.
  const isAstray = !row.date && cells.raw('payDate') !== ''
  const { invoice, paidCents } = row.line
  return {
    ...row,
    reference: isAstray ? undefined : row.reference,
    line: { kind: 'item', qualifier: 'IV', invoice, paidCents, adjustments: [] },
    problems: cells.problems,
  }
}

/** Keeps the bad rows among the good, so that their payments are listed with the rest and marked. */
export function readWithBadRows(open: OpenFile, options: ReadOptions): Promise<RowReading<SheetRow>> {
  return readRows<SheetRow>(open, options, 'payments', readPayment, salvage)
}
