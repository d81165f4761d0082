import { buffer, text } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import { readSheet } from 'read-excel-file/node'
import { expect, test } from 'vitest'
import { addDays } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { parseDecimalCents } from '@/lib/core/money'
import { REMITTANCE_COLUMNS } from '@/lib/core/remittance-settings'
import { cleanText } from '@/lib/core/text'
import { loadPdfFonts } from '@/lib/runtime/load-pdf-fonts'
import { writeRemittanceCsv } from './write-remittance-csv'
import { writeRemittanceJson } from './write-remittance-json'
import { adviceTable, writeRemittancePdf } from './write-remittance-pdf'
import { writeRemittanceXlsx } from './write-remittance-xlsx'

const RUNS = { seed: 820, numRuns: 25 }

const awkward = fc.constantFrom(
  '=1+2',
  '@A1',
  '-2',
  '00731',
  '1E5',
  '2027-03-10',
  'a,"b";c',
  '<v>&amp;',
  'Café Łódź',
  '東京',
)
const words = fc
  .oneof(awkward, fc.string({ unit: 'grapheme', maxLength: 12 }), fc.string())
  .map(cleanText)
  .filter((word) => word !== '' && !word.startsWith("'"))
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const cents = fc.integer({ min: -LIMITS.lineCents, max: LIMITS.lineCents })
const date = fc.integer({ min: 0, max: 20_000 }).map((days) => addDays('1990-01-01', days))
const line = fc.record({
  kind: fc.constant('item'),
  qualifier: fc.constant('IV'),
  invoice: words,
  invoiceDate: maybe(date),
  purchaseOrder: maybe(words),
  paidCents: cents,
  grossCents: maybe(cents),
  discountCents: maybe(fc.integer({ min: 1, max: 99_999 })),
  adjustments: fc.array(fc.record({ amountCents: cents, reason: fc.constantFrom('01', '54') }), {
    maxLength: 1,
  }),
  memo: maybe(words),
})
const payments = fc.array(
  fc.record({
    paymentId: fc.constant('pay_1'),
    reference: words,
    amountCents: cents,
    effectiveDate: date,
    movement: fc.constant('debit'),
    buyer: fc.record({ name: words, code: maybe(words) }),
    seller: fc.record({ name: words }),
    memo: maybe(words),
    lines: fc.array(line, { minLength: 1, maxLength: 3 }),
  }),
  { minLength: 1, maxLength: 3 },
)

const TEXTS = {
  Reference: (payment) => payment.reference,
  Customer: (payment) => payment.buyer.name,
  'Customer Code': (payment) => payment.buyer.code,
  Invoice: (_, line) => line.invoice,
  PO: (_, line) => line.purchaseOrder,
  'Line Memo': (_, line) => line.memo,
  'Payment Memo': (payment) => payment.memo,
}
const DATES = {
  'Pay Date': (payment) => payment.effectiveDate,
  'Invoice Date': (_, line) => line.invoiceDate,
}
const AMOUNTS = {
  'Payment Total': (payment) => payment.amountCents,
  Gross: (_, line) => line.grossCents,
  Discount: (_, line) => line.discountCents,
  Deduction: (_, line) => line.adjustments[0] && 0 - line.adjustments[0].amountCents,
  Paid: (_, line) => line.paidCents,
}
const FIELDS = { ...TEXTS, ...DATES, ...AMOUNTS }
const columns = fc
  .shuffledSubarray(Object.keys(FIELDS), { minLength: 1 })
  .map((some) => [...new Set([...some, 'Paid'])])
const expectedRows = (given, headers) =>
  given.flatMap((payment) =>
    payment.lines.map((line) => headers.map((header) => FIELDS[header](payment, line))),
  )

test('CSV reads back equal in any choice of columns, with no cell left as a formula', async () => {
  const property = fc.asyncProperty(payments, columns, async (given, remittanceColumns) => {
    const [headers, ...rows] = parse(await text(writeRemittanceCsv([given], { remittanceColumns })))
    expect(headers).toEqual(remittanceColumns)
    const read = (cell, header) => {
      if (cell === '') return undefined
      if (header in AMOUNTS) return parseDecimalCents(cell)
      expect(cell).not.toMatch(/^[=+@-]/)
      return cell.replace(/^'/, '')
    }
    expect(rows.map((row) => row.map((cell, i) => read(cell, headers[i])))).toEqual(
      expectedRows(given, headers),
    )
  })
  await fc.assert(property, RUNS)
})

test('xlsx reads back equal, with text as text and real numbers and dates', async () => {
  const property = fc.asyncProperty(payments, columns, async (given, remittanceColumns) => {
    const [headers, ...rows] = await readSheet(
      await buffer(writeRemittanceXlsx([given], { remittanceColumns })),
    )
    expect(headers).toEqual(remittanceColumns)
    const read = (cell, header) => {
      if (cell === null) return undefined
      if (header in DATES) return cell.toISOString().replace('T00:00:00.000Z', '')
      return header in AMOUNTS ? parseDecimalCents(cell.toFixed(2)) : cell
    }
    expect(rows.map((row) => row.map((cell, i) => read(cell, headers[i])))).toEqual(
      expectedRows(given, headers),
    )
  })
  await fc.assert(property, RUNS)
})

test('JSON reads back equal', async () => {
  const property = fc.asyncProperty(payments, async (given) => {
    const json = JSON.parse(await text(writeRemittanceJson([given])), (_, value) => value ?? undefined)
    const read = json.payments.map(({ id, buyer, seller, lines, ...payment }) => ({
      ...payment,
      paymentId: id,
      buyer: { name: buyer.name, code: buyer.customerCode },
      seller: { name: seller.name },
      lines: lines.map((line) => ({
        ...line,
        discountCents: line.discountCents || undefined,
        adjustments: line.adjustments.map(({ amountCents, reason }) => ({ amountCents, reason })),
      })),
    }))
    expect(read).toEqual(given)
  })
  await fc.assert(property, RUNS)
})

const [sample] = fc.sample(payments, { seed: 1, numRuns: 1 })[0]
const withLines = (count) => ({
  ...sample,
  lines: Array(count).fill({ ...sample.lines[0], adjustments: [] }),
})
const fonts = await loadPdfFonts()
const pdfOf = (given) =>
  writeRemittancePdf([given], { name: 'Tidewater', purpose: 'advice' }, { now: new Date(0), fonts })

test('text that names a property of every object is only text', async () => {
  const given = { ...withLines(1), reference: 'constructor', memo: '__proto__' }
  const sheet = writeRemittanceXlsx([[given]], { remittanceColumns: ['Reference', 'Payment Memo'] })
  expect((await readSheet(await buffer(sheet)))[1]).toEqual(['constructor', '__proto__'])
})

test('a day with no receipts is a workbook of headers alone', async () => {
  expect(await readSheet(await buffer(writeRemittanceXlsx([], { remittanceColumns: null })))).toEqual([
    REMITTANCE_COLUMNS,
  ])
})

test('a workbook and a PDF refuse what they cannot hold', async () => {
  const sheet = writeRemittanceXlsx([[withLines(LIMITS.remittanceSheetRows + 1)]], {
    remittanceColumns: ['Paid'],
  })
  await expect(buffer(sheet)).rejects.toMatchObject({ name: 'DoesNotFit' })
  await expect(pdfOf([withLines(LIMITS.remittancePdfRows)])).rejects.toMatchObject({ name: 'DoesNotFit' })
})

test('the advice spells out discounts and deductions, and totals its lines', () => {
  const adjustments = [{ amountCents: -4500, reason: '04', reference: 'DM-12' }]
  const first = {
    kind: 'item',
    qualifier: 'IV',
    invoice: '00731',
    grossCents: 100_000,
    discountCents: 2000,
    adjustments,
    paidCents: 93_500,
  }
  const credit = { kind: 'item', qualifier: 'CM', invoice: '3', adjustments: [], paidCents: -500 }
  expect(adviceTable({ ...sample, lines: [first, credit] }).rows).toMatchObject([
    {
      cells: ['00731', '', '$1,000.00', '$20.00', '$45.00', '$935.00'],
      notes: ['$20.00 taken as a discount', '$45.00 deducted: Damaged, not accepted (04), ref DM-12'],
    },
    { cells: expect.arrayContaining(['Credit memo 3']) },
    { cells: ['Total of 2 lines', '', '', '$20.00', '$45.00', '$930.00'] },
  ])
})

test('any text prints, on as many letter pages as it needs', async () => {
  const pages = async (given) =>
    (await pdfOf(given)).toString('latin1').match(/MediaBox \[0 0 612 792\]/g).length
  expect(await pages([withLines(1)])).toBe(1)
  expect(await pages([withLines(120)])).toBeGreaterThan(2)
  expect(await pages(fc.sample(payments, { seed: 820, numRuns: 6 }).flat())).toBeGreaterThan(1)
})
