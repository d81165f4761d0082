import { expect, test } from 'vitest'
import { SAMPLE_CSV, SAMPLE_ROWS } from '@/test/spreadsheets/read'
import { workbook } from '@/test/workbook'
import { inspectFile } from './inspect-file'

const inspect = (file) => inspectFile([Buffer.from(file)])

test('rows with one party, reference and date are one payment, however the file was saved', async () => {
  const inspection = await inspect(SAMPLE_CSV)
  expect(
    inspection.documents.map(({ type, reference, amountCents }) => [type, reference, amountCents]),
  ).toEqual([
    ['payment', 'RUN-1', 120000],
    ['payment', 'RUN-2', 1250000],
    ['payment', 'RUN-3', 98010],
  ])
  expect(
    await inspect(`Week 9\n\n${SAMPLE_CSV.replace('Café Zoë Supply,CM', 'CAFE ZOE SUPPLY,CM')}`),
  ).toEqual(inspection)
  expect(await inspect(workbook({ rows: SAMPLE_ROWS }))).toEqual({ ...inspection, format: 'xlsx' })
})

test('a sheet of invoices shows as invoices', async () => {
  expect(await inspect('Customer,Invoice,Amount,Invoice Date\nFen,7,5.00,3/4/2027')).toMatchObject({
    documents: [{ type: 'invoice', reference: '7', amountCents: 500, date: '2027-03-04' }],
    problems: [],
  })
})

test('a credit with no payment to lower is an error', async () => {
  expect((await inspect('Payee,Invoice,Amount\nFen,CM-1,(5.00)')).problems).toMatchObject([
    { code: 'amount_not_positive', location: 'row 2, column Amount' },
  ])
})
