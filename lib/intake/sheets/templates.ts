import writeExcelFile from 'write-excel-file/node'
import type { Content } from '@/lib/storage/blobs'
import { writeCsv } from '@/lib/formats/tabular/write-csv'

/** The rows that come formatted. Excel carries a format on to rows that are added below them. */
const FORMATTED_ROWS = 1000

const TEXT = { type: String, format: '@' }
const MONEY = { type: Number, format: '#,##0.00' }

/** As text, a code keeps its leading zeros and a long invoice number all its digits. */
const AFTER_PARTY = [
  { header: 'Invoice', width: 20, cell: TEXT },
  { header: 'Amount', width: 14, cell: MONEY },
  { header: 'Reference', width: 18, cell: TEXT },
  { header: 'Pay Date', width: 14, cell: { type: Date, format: 'yyyy-mm-dd' } },
  { header: 'Gross', width: 14, cell: MONEY },
  { header: 'Discount', width: 12, cell: MONEY },
  { header: 'Deduction', width: 12, cell: MONEY },
  { header: 'Reason', width: 22, cell: TEXT },
  { header: 'Memo', width: 36, cell: TEXT },
]

const PARTY_HEADERS = new Map([
  ['payments', 'Payee'],
  ['collections', 'Customer'],
])

/** `payments` or `collections`, with `.csv` or `.xlsx`. It has no example row, since one left in would be read. */
export async function writeTemplate(name: string): Promise<Content | undefined> {
  const [, purpose = '', format] = /^(\w+)\.(csv|xlsx)$/.exec(name) ?? []
  const party = PARTY_HEADERS.get(purpose)
  if (!party) return undefined
  const columns = [{ header: party, width: 30, cell: TEXT }, ...AFTER_PARTY]
  if (format === 'csv')
    return writeCsv(
      columns.map(({ header }) => ({ header, value: () => null })),
      [],
    )

  const headers = columns.map(({ header }) => ({ value: header, fontWeight: 'bold' as const }))
  const blanks = Array.from({ length: FORMATTED_ROWS }, () => columns.map(({ cell }) => cell))
  const workbook = writeExcelFile([headers, ...blanks], {
    sheet: 'Payments',
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
  })
  return [await workbook.toBuffer()]
}
