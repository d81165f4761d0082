import { expect, test } from 'vitest'
import writeXlsxFile from 'write-excel-file/node'
import { LIMITS } from '@/lib/core/limits'
import { read, SAMPLE_CSV, SAMPLE_ROWS } from '@/test/spreadsheets/read'
import { STYLE, workbook, workbookParts, zip } from '@/test/workbook'

const HEAD = ['Payee', 'Invoice', 'Amount', 'Pay Date']
const SHEET = 'xl/worksheets/sheet1.xml'
const sheet = (...rows) => ({ rows: [HEAD, ...rows] })

test('a workbook reads as its CSV does', async () => {
  const { payments } = await read(SAMPLE_CSV)
  expect(await read(workbook({ rows: [['Read me']] }, { rows: SAMPLE_ROWS }))).toMatchObject({
    format: 'xlsx',
    payments,
    faults: [],
  })
})

test("another program's workbook is read", async () => {
  const date = { value: new Date('2027-03-04'), format: 'mm/dd/yyyy' }
  const file = await writeXlsxFile([
    HEAD,
    ['Fen', { value: 42, format: '00000' }, 0.1 + 0.2, date],
  ]).toBuffer()
  expect(await read(file)).toMatchObject({
    payments: [{ date: '2027-03-04', line: { invoice: '00042', paidCents: 30 } }],
    faults: [],
  })
})

test('formats keep zeros, formulas give their results, and noise is dropped', async () => {
  const { rows, faults } = await read(
    workbook(
      sheet(
        [
          'Fen',
          { value: '123', style: STYLE.sixDigits },
          { value: '1234.5599999999999', style: STYLE.dollars },
        ],
        ['Fen', { value: '42', style: STYLE.prefixed }, { value: '7.0000000000000007E-2', formula: 'C2/2' }],
        ['Fen', { value: '1.23456789012E+11' }, { value: '-1.1368683772161603E-13' }],
      ),
    ),
  )
  expect(faults).toEqual([])
  expect(rows.map(({ line }) => [line.invoice, line.paidCents])).toEqual([
    ['000123', 123456],
    ['INV-00042', 7],
    ['123456789012', 0],
  ])
})

test('dates count from 1904 where the workbook says so', async () => {
  const file = zip(
    workbookParts(
      [sheet(['Fen', 'A', 1, { value: '44988.75', style: STYLE.ownDate }], ['Fen', 'B', 1, 44988])],
      true,
    ),
  )
  expect((await read(file)).rows.map(({ date }) => date)).toEqual(['2027-03-04', '2027-03-04'])
})

test.each([
  [['A', { value: '#DIV/0!', type: 'e', formula: '1/0' }], 'error_cell', 'Amount'],
  [['A', { formula: 'B1*2' }], 'formula_not_calculated', 'Amount'],
  [['A', { value: '33.333333333333336', style: STYLE.dollars }], 'fraction_of_cent', 'Amount'],
  [['A', { value: '0.02', style: STYLE.percent }], 'invalid_amount', 'Amount'],
  [['A', { value: '5', style: STYLE.euros }], 'not_dollars', 'Amount'],
  [['A', { value: '46450', style: STYLE.date }], 'invalid_amount', 'Amount'],
  [[{ value: '46450', style: STYLE.date }, 5], 'value_lost', 'Invoice'],
  [[{ value: '1.23456789012345E+17' }, 5], 'value_lost', 'Invoice'],
])('%j is refused', async (cells, code, column) => {
  expect((await read(workbook(sheet(['Fen', ...cells])))).faults).toEqual([
    `${code} at row 2, column ${column}`,
  ])
})

test('a zero that only stands in for a result is not an amount', async () => {
  const parts = workbookParts([sheet(['Fen', 'A', { value: '0', formula: '2+3' }])])
  parts['xl/workbook.xml'] = parts['xl/workbook.xml']!.replace(
    '</sheets>',
    '</sheets><calcPr fullCalcOnLoad="1"/>',
  )
  expect((await read(zip(parts))).faults).toEqual(['formula_not_calculated at row 2, column Amount'])
})

test('day-first text beside a real date may have been swapped', async () => {
  const file = workbook(
    sheet(['Fen', 'A', 1, { value: '46450', style: STYLE.date }], ['Fen', 'B', 1, '25/04/2027']),
  )
  expect((await read(file)).faults).toEqual(['ambiguous_date at row 2, column Pay Date'])
})

test('a merged payee reaches down, and a merged amount is refused', async () => {
  const file = workbook({
    ...sheet(['Fen', 'A', 1], ['', 'B', 2], ['', 'C'], ['', 'D', 4]),
    merges: ['A2:A4', 'C3:C4'],
  })
  expect(await read(file)).toMatchObject({
    payments: [{ party: 'Fen' }, { party: 'Fen' }],
    faults: ['merged_amount at row 4, column Amount', 'missing_value at row 5, column Payee'],
  })
})

test('what is hidden is named', async () => {
  const file = workbook(
    { ...sheet(['Fen', 'A', 1], ['Fen', 'B', 2]), hiddenRows: [3] },
    { ...sheet(['Oak', 'C', 3]), name: 'Old', state: 'hidden' },
  )
  expect(await read(file)).toMatchObject({
    cents: [100],
    faults: ['hidden_sheet at sheet Old', 'hidden_row at row 3'],
  })
})

test('several sheets are read together, unless one may be a copy', async () => {
  const first = sheet(['Fen', 'A', 1])
  expect(await read(workbook(first, sheet(['Oak', 'B', 2])))).toMatchObject({
    cents: [100, 200],
    faults: ['several_sheets at file'],
  })
  expect((await read(workbook(first, sheet(['FEN', 'A', 2])))).faults).toContain(
    'sheets_overlap at sheet Sheet2, row 2',
  )
})

const compound = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(4080), Buffer.from(stream, 'utf16le')])
const parts = workbookParts([{ rows: SAMPLE_ROWS }])

test.each([
  ['xls_workbook', compound('Workbook')],
  ['password_protected', compound('EncryptedPackage')],
  [
    'ods_workbook',
    zip({ mimetype: 'application/vnd.oasis.opendocument.spreadsheet', 'content.xml': '<a/>' }),
  ],
  ['not_a_table', zip({ 'payments.csv': SAMPLE_CSV })],
  ['damaged_workbook', zip(parts).subarray(0, -30)],
  ['unzipped_too_large', zip(parts, { [SHEET]: LIMITS.unzippedBytes })],
  [
    'damaged_workbook',
    zip({ ...parts, [SHEET]: parts[SHEET] + ' '.repeat(1e6) }, { [SHEET]: parts[SHEET]!.length }),
  ],
])('%s is refused by name', async (code, file) => {
  expect(await read(file)).toMatchObject({ rows: [], faults: [`${code} at file`] })
})
