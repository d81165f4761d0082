import writeExcelFile from 'write-excel-file/node'
import type { Content } from '@/lib/storage/blobs'
import { writeCsv } from '@/lib/formats/tabular/write-csv'

/** The rows that come formatted. Excel carries a format on to rows that are added below them. */
const FORMATTED_ROWS = 1000

const TEXT = { type: String, format: '@' }
const DATE = { type: Date, format: 'yyyy-mm-dd' }
const MONEY = { type: Number, format: '#,##0.00' }

/** As text, a code keeps its leading zeros and a long invoice number all its digits. */
const AFTER_PARTY = [
  { header: 'Invoice', width: 20, cell: TEXT },
  { header: 'Amount', width: 14, cell: MONEY },
  { header: 'Reference', width: 18, cell: TEXT },
  { header: 'Pay Date', width: 14, cell: DATE },
  { header: 'Gross', width: 14, cell: MONEY },
  { header: 'Discount', width: 12, cell: MONEY },
  { header: 'Deduction', width: 12, cell: MONEY },
  { header: 'Reason', width: 22, cell: TEXT },
  { header: 'Memo', width: 36, cell: TEXT },
]

const CUSTOMER = { header: 'Customer', width: 30, cell: TEXT }

const TEMPLATES = new Map([
  ['payments', [{ ...CUSTOMER, header: 'Payee' }, ...AFTER_PARTY]],
  ['collections', [CUSTOMER, ...AFTER_PARTY]],
  [
    'invoices',
    [
      CUSTOMER,
      { header: 'Invoice', width: 20, cell: TEXT },
      { header: 'Amount', width: 14, cell: MONEY },
      { header: 'Invoice Date', width: 14, cell: DATE },
      { header: 'Due Date', width: 14, cell: DATE },
      { header: 'PO', width: 20, cell: TEXT },
      { header: 'Terms', width: 22, cell: TEXT },
    ],
  ],
])

/** `payments`, `collections` or `invoices`, with `.csv` or `.xlsx`. It has no example row, since one left in would be read. */
export async function writeTemplate(name: string): Promise<Content | undefined> {
  const [, purpose = '', format] = /^(\w+)\.(csv|xlsx)$/.exec(name) ?? []
  const columns = TEMPLATES.get(purpose)
  if (!columns) return undefined
  if (format === 'csv')
    return writeCsv(
      columns.map(({ header }) => ({ header, value: () => null })),
      [],
    )

  const headers = columns.map(({ header }) => ({ value: header, fontWeight: 'bold' as const }))
  const blanks = Array.from({ length: FORMATTED_ROWS }, () => columns.map(({ cell }) => cell))
  const workbook = writeExcelFile([headers, ...blanks], {
    sheet: purpose === 'invoices' ? 'Invoices' : 'Payments',
    columns: columns.map(({ width }) => ({ width })),
    stickyRowsCount: 1,
  })
  return [await workbook.toBuffer()]
}
