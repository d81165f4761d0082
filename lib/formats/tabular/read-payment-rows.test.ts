import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { read, SAMPLE_CSV } from '@/test/spreadsheets/read'
import { looksLikeTable } from './looks-like-table'
import { readInvoiceRows } from './read-invoice-rows'

const HEAD = 'Payee,Invoice,Amount\n'
const CLEAN = await read(SAMPLE_CSV)
const [HEADER, ...LINES] = SAMPLE_CSV.trimEnd().split('\n')
const separated = (by) => SAMPLE_CSV.replace(/"[^"]*"|,/g, (found) => (found === ',' ? by : found))
const european = separated(';')
  .replace(/\.(\d\d)/g, ',$1')
  .replaceAll('1234,', '1.234,')

test('a clean file gives each row its party, reference, date and line', () => {
  expect(CLEAN.faults).toEqual([])
  expect(CLEAN.cents).toEqual([123456, -3456, 1250000, 98010])
  expect(CLEAN.payments[0]).toEqual({
    party: 'Café Zoë Supply',
    side: 'buyer',
    reference: 'RUN-1',
    date: '2027-03-04',
    line: {
      kind: 'item',
      qualifier: 'IV',
      invoice: '000123',
      paidCents: 123456,
      grossCents: 128456,
      discountCents: 2500,
      adjustments: [{ amountCents: -2500, reason: '01' }],
      memo: 'Crates, large',
    },
  })
})

test.each([
  ['a byte order mark', `\ufeff${SAMPLE_CSV}`],
  ['UTF-16 and tabs', iconv.encode(separated('\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 with no mark', iconv.encode(SAMPLE_CSV, 'utf-16le')],
  ['big-endian UTF-16 with no mark', iconv.encode(SAMPLE_CSV, 'utf-16be')],
  ['Windows-1252', iconv.encode(SAMPLE_CSV, 'windows-1252')],
  ['a separator hint', `sep=;\r\n${separated(';')}`],
  ['decimal commas', european],
  ['bars', separated('|')],
  ['spaces around the separators', separated(' , ')],
  ['bare carriage returns', SAMPLE_CSV.replaceAll('\n', '\r')],
  [
    'a title and empty rows',
    `Payment run, week 9\n\nPrinted:,3/1/2027\n${SAMPLE_CSV.replaceAll('\n', '\n,,,\n')}`,
  ],
  ['an empty first column', SAMPLE_CSV.replace(/^(?=.)/gm, ',')],
  ['a repeated header', [HEADER, LINES[0], HEADER, ...LINES.slice(1)].join('\n')],
  ['notes at the end', `${SAMPLE_CSV}\nPrepared by Ida,3/1/2027\n* unaudited\n\x1a`],
  [
    'subtotals and a total',
    [
      HEADER,
      LINES[0],
      LINES[1],
      'Café Zoë Supply Total,,1200',
      LINES[2],
      LINES[3],
      ',Subtotal,13480.10',
      'Grand Total:,4,"$14,680.10"',
    ].join('\n'),
  ],
  ['a total above the rows', [HEADER, 'Total,,14680.10', ...LINES].join('\n')],
  [
    'other headers',
    SAMPLE_CSV.replace(
      'Payee,Invoice,Amount,Reference,Pay Date',
      'VENDOR_NAME,Inv. No., Amt Paid ($),Check #,paymentDate',
    ),
  ],
  ['a guarded invoice number', SAMPLE_CSV.replace('000123', '="000123"')],
  ['an apostrophe before it', SAMPLE_CSV.replace('000123', "'000123")],
])('%s reads as the clean file does', async (_, file) => {
  expect(looksLikeTable(Buffer.from(file))).toBe('csv')
  expect(await read(file, {}, 7)).toMatchObject({ payments: CLEAN.payments, faults: [] })
})

describe('amounts', () => {
  test.each([
    ['$1,234.56', 123456],
    ['(12.00)', -1200],
    ['$ (12.00)', -1200],
    ['($12)', -1200],
    ['12.00-', -1200],
    ['12.00 CR', -1200],
    ['−12', -1200],
    ['-$5', -500],
    ['1\u00a0234,5', 123450],
    ['1,234', 123400],
    ['1.234.567', 123456700],
    ['USD 7.1', 710],
    ['.5', 50],
    ['$ -', 0],
    ['0.30000000000000004', 30],
    ['-1234.5599999999999', -123456],
    ['1.23456E+03', 123456],
  ])('%s', async (text, cents) => {
    expect(await read(`${HEAD}Fen,A,"${text}"`)).toMatchObject({ cents: [cents], faults: [] })
  })

  test.each([
    ['1.234', 'ambiguous_amount'],
    ['1234.567', 'fraction_of_cent'],
    ['five', 'invalid_amount'],
    ['1,23,4.00', 'invalid_amount'],
    ['(12', 'invalid_amount'],
    ['-12 CR', 'invalid_amount'],
    ['12 34', 'invalid_amount'],
    ['2%', 'invalid_amount'],
    ['€5', 'not_dollars'],
    ['1.23E+05', 'value_lost'],
    ['#####', 'value_lost'],
    ['#REF!', 'error_cell'],
    ['', 'missing_value'],
    ['99999999999999999', 'amount_too_large'],
  ])('%s is refused', async (text, code) => {
    expect(await read(`${HEAD}#1 Fen,A1,"${text}"`)).toMatchObject({
      cents: [],
      faults: [`${code} at row 2, column Amount`],
    })
  })

  test('a later amount settles the mark, however far down', async () => {
    const file = (last) => `Payee;Invoice;Amount\nFen;A;1.230\n${'Fen;B;1\n'.repeat(200)}Fen;C;${last}`
    expect((await read(file('2,50'), {}, 64)).cents[0]).toBe(123000)
    expect((await read(file('2.50'), {}, 64)).cents[0]).toBe(123)
  })

  test('a stray byte ruins its own cell and no other', async () => {
    const file = Buffer.concat([
      Buffer.from(`${HEAD}Zoë Café,1,5\nFen,2`),
      Buffer.from([0xe9]),
      Buffer.from(',6'),
    ])
    expect(await read(file)).toMatchObject({
      payments: [{ party: 'Zoë Café' }],
      faults: ['value_lost at row 3, column Invoice'],
    })
  })
})

describe('dates', () => {
  const dated = async (...dates) => {
    const { rows, faults } = await read(
      `Payee,Invoice,Amount,Pay Date\n${dates.map((date) => `Fen,A,1,"${date}"\n`).join('')}`,
      {},
      16,
    )
    return [rows.map(({ date }) => date), faults]
  }
  test.each([
    '3/4/27',
    '03-04-2027',
    '2027/3/4',
    '20270304',
    '46450',
    '4-Mar-27',
    'Thursday, March 4th, 2027',
    '3/4/2027 12:00:00 AM',
    '2027-03-04T23:00:00Z',
  ])('%s', async (text) => {
    expect(await dated(text)).toEqual([['2027-03-04'], []])
  })
  test('one day-first date turns them all', async () => {
    expect(await dated('03/04/2027', '25/04/2027')).toEqual([
      ['2027-04-03', '2027-04-25'],
      ['dates_day_first at row 3, column Pay Date'],
    ])
  })
  test.each([
    [['04/25/2027', '25/04/2027'], 'mixed_date_orders at row 3'],
    [['03.04.2027'], 'ambiguous_date at row 2'],
    [['2/30/2027'], 'invalid_date at row 2'],
    [['4-Mar'], 'invalid_date at row 2'],
  ])('%s is refused', async (dates, fault) => {
    expect((await dated(...dates))[1]).toEqual([`${fault}, column Pay Date`])
  })
})

describe('deductions', () => {
  const lineOf = async (cells) => {
    const { rows, faults } = await read(`Payee,Invoice,Amount,Gross,Deduction,Reason\nFen,${cells}`)
    return rows[0]?.line ?? faults
  }
  test.each(['A,90,100,10,04', 'A,90,100,-10,04', 'A,90,,(10.00),4', 'A,90,,10,04', 'A,90,100,,04'])(
    '%s takes ten dollars off',
    async (cells) => {
      expect(await lineOf(cells)).toMatchObject({
        kind: 'item',
        paidCents: 9000,
        adjustments: [{ amountCents: -1000, reason: '04' }],
      })
    },
  )
  test('a negative deduction that the gross bears out is an addition', async () => {
    expect(await lineOf('A,110,100,-10,50')).toMatchObject({ adjustments: [{ amountCents: 1000 }] })
  })
  test('a row that is only a deduction stands alone, and must say what it pays', async () => {
    expect(await lineOf(',-10,,10,Rebate')).toMatchObject({
      kind: 'adjustment',
      paidCents: -1000,
      adjustments: [{ amountCents: -1000, reason: 'B2' }],
    })
    expect(await lineOf(',,,10,Rebate')).toEqual(['missing_value at row 2, column Amount'])
    expect(await lineOf(',10,,10,Rebate')).toEqual(['ambiguous_deduction at row 2, column Amount'])
  })
})

test.each([
  ['a payee called Total Wine', 'Fen,1,5\nTotal Wine,W1,5\nTotal Wine,,7', [500, 500, 700], []],
  ['a payee called Total', 'Fen,1,5\nTotal,T-1,8', [500, 800], []],
  [
    'Total Wine for the very sum',
    'Fen,1,5\nFen,2,6\nTotal Wine,,11',
    [500, 600],
    ['ambiguous_total at row 4, column Amount'],
  ],
  [
    'a subtotal with only the name',
    'Fen,1,5\nFen,2,6\nFen,,11',
    [500, 600],
    ['ambiguous_total at row 4, column Amount'],
  ],
  ['a total with no label', 'Fen,1,5\nOak,2,6\n,,11', [500, 600], ['unlabelled_total at row 4']],
  [
    'a total that leaves out a row',
    'Fen,1,5\nOak,2,6\nTotal,,6',
    [500, 600],
    ['total_mismatch at row 4, column Amount'],
  ],
  ['a total that sums the invoice numbers too', 'Fen,10,5\nOak,20,6\nTotal,30,11', [500, 600], []],
  ['a total of zero', 'Fen,1,5\nSubtotal,,5\nTotal,,0', [500], ['total_mismatch at row 4, column Amount']],
  ['a name alone', 'Fen,1,5\nOak', [500], ['row_skipped at row 3']],
  ['a note after the total', 'Fen,1,5\nTotal,,5\nAsk Ida, extension 12', [500], ['row_skipped at row 4']],
  ['a row cut short', 'Fen,1,5\nOak,INV 2', [500], ['missing_value at row 3, column Amount']],
  ['an unquoted thousands comma', 'Fen,1,1,234.56', [], ['too_many_cells at row 2']],
  ['both decimal marks', 'Fen,1,5.00\nFen,2,"12,50"', [500], ['mixed_decimal_marks at row 3, column Amount']],
  [
    'an open quotation mark',
    'Fen,1,x\n"Oak,2,6\nElm,3,7',
    [],
    ['unreadable_csv at row 3', 'invalid_amount at row 2, column Amount'],
  ],
  ['two stray quotation marks', '"Fen,1,5\n"Oak",2,6', [], ['unreadable_csv at row 2']],
  ['a row with no end', ','.repeat(2 * LIMITS.tableRowBytes), [], ['row_too_long at row 2']],
  ['no rows', '', [], ['no_rows at file']],
  [
    'every problem, by the rows that a spreadsheet shows',
    '\n"Fen\nFarm",1.23E+11,x\n,4-Mar,2\nTotal,,9',
    [],
    [
      'invalid_amount at row 3, column Amount',
      'value_lost at row 3, column Invoice',
      'missing_value at row 4, column Payee',
      'value_lost at row 4, column Invoice',
    ],
  ],
])('%s', async (_, rows, cents, faults) => {
  expect(await read(HEAD + rows)).toMatchObject({ cents, faults })
})

test.each([
  ['Payee,Invoice,Amount,Reference\nFen,1,1,234.56', 'too_many_cells at row 2'],
  ['Payee,Invoice,Amount,Currency\nFen,1,5,EUR', 'not_dollars at row 2, column Amount'],
  ['Payee,Invoice,Amount,Memo\nFen,1,5,"\nOak,2,6,"', 'unreadable_csv at row 2'],
  ['Payee,Invoice,Amount,Memo\nFen,1,5,\nOak,,5,Total due', 'ambiguous_total at row 3, column Amount'],
  [`Fen,1,5\n${HEAD}Oak,2,6`, 'row_above_header at row 1'],
])('%j is refused', async (file, fault) => {
  expect((await read(file)).faults).toEqual([fault])
})

test('a message does not repeat what may be an account number', async () => {
  expect((await read(`${HEAD}Fen,1,acct 880012345678`)).problems()[0]!.message).toContain('"acct …5678"')
})

describe('columns', () => {
  const UNKNOWN = 'Week 9\nWho,Paper,Owed,Owed\nFen,1,5.00,4.00\n'
  test('unknown headers give a preview, and a mapping reads them', async () => {
    expect(await read(UNKNOWN)).toMatchObject({
      needsMapping: true,
      rows: [],
      preview: {
        headerRow: 2,
        headers: ['Who', 'Paper', 'Owed', 'Owed (2)'],
        rows: [{ number: 3, cells: ['Fen', '1', '5.00', '4.00'] }],
      },
    })
    const mapping = { customer: 'WHO', invoice: 'Paper', amount: 'Owed (2)' }
    expect(await read(UNKNOWN, { mapping })).toMatchObject({
      needsMapping: false,
      cents: [400],
      payments: [{ side: 'seller' }],
      faults: [],
    })
    expect((await read(SAMPLE_CSV, { mapping })).payments).toEqual(CLEAN.payments)
  })
  test('two amounts are not chosen between', async () => {
    expect(await read('Payee,Invoice,Amount,Net Amount\nFen,1,5,4')).toMatchObject({
      needsMapping: true,
      rows: [],
      faults: ['ambiguous_column at row 1'],
    })
  })
  test('a mapping cannot make a payment the header', async () => {
    const mapping = { payee: 'Fen', amount: '5.00' }
    expect((await read('Fen,1,5.00\nOak,2,6.00', { mapping })).faults).toEqual(['missing_header at row 1'])
  })
  test('invoices are told by their headers, unless the kind is given', async () => {
    const file = 'Customer,Invoice,Amount,Invoice Date,Terms\nFen,7,5.00,3/4/2027,Net 30'
    expect(await read(file)).toMatchObject({ kind: 'invoices', rows: [] })
    expect(await read(file, { kind: 'payments' })).toMatchObject({ cents: [500] })
    const rows = []
    for await (const batch of (await readInvoiceRows(() => [Buffer.from(file)])).batches) rows.push(...batch)
    expect(rows).toMatchObject([
      { customer: 'Fen', invoice: '7', amountCents: 500, invoiceDate: '2027-03-04', terms: 'Net 30' },
    ])
  })
})
