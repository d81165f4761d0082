import { readFileSync } from 'node:fs'
import { readPaymentRows } from '@/lib/formats/tabular/read-payment-rows'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { PaymentRow } from '@/lib/formats/tabular/table'
import { STYLE, type TestCell } from '../workbook'

export const SAMPLE_CSV = readFileSync('test/spreadsheets/payments.csv', 'utf8')

const day = (serial: number): TestCell => ({ value: String(serial), style: STYLE.date })

/** The same payments as `SAMPLE_CSV`, as a workbook holds them. */
// prettier-ignore
export const SAMPLE_ROWS: TestCell[][] = [
  ['Payee', 'Invoice', 'Amount', 'Reference', 'Pay Date', 'Gross', 'Discount', 'Deduction', 'Reason', 'Memo'],
  ['Café Zoë Supply', '000123', 1234.56, 'RUN-1', day(46450), 1284.56, 25, 25, 'Wrong price', 'Crates, large'],
  ['Café Zoë Supply', 'CM-9', -34.56, 'RUN-1', day(46450), -34.56, '', '', '', 'Returned pallets'],
  ['Total Wine Racks', 'W-77', 12500, 'RUN-2', day(46461), 12500],
  ["O'Dell & Daughters", 'A-0042', 980.1, 'RUN-3', day(46478), 1000.1, 20, '', '', 'March order'],
]

/** Reads a file whole. `faults` has each problem as `code at location`. */
export async function read(file: string | Buffer, options?: ReadOptions, chunkBytes = 4096) {
  const bytes = Buffer.from(file)
  const reading = await readPaymentRows(function* () {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes)
  }, options)
  const rows: PaymentRow[] = []
  for await (const batch of reading.batches) rows.push(...batch)
  return {
    ...reading,
    rows,
    payments: rows.map(({ party, side, reference, date, line }) => ({ party, side, reference, date, line })),
    cents: rows.map(({ line }) => line.paidCents),
    faults: reading.problems().map(({ code, location }) => `${code} at ${location}`),
  }
}
