import peer from '@midlandsbank/node-nacha'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { routingCheckDigit } from '@/lib/core/routing-number'
import { ACCOUNT, batchOf, entryOf, fileOf, readNacha, writerOf } from '@/test/nacha'
import { NachaValueError } from './fields'
import * as layouts from './layouts'

const recordsOf = (text) => text.split('\n').slice(0, -1)
const recordOf = (text, type) => recordsOf(text).find((record) => record[0] === type)
const ctx = batchOf({ secCode: 'CTX' })

it('has layouts that cover all 94 positions once', () => {
  const tables = Object.values(layouts).filter((value) => value.inOrder)
  expect(tables).toHaveLength(10)
  for (const { inOrder } of tables) {
    expect([...inOrder.map(([, field]) => field.from), 95]).toEqual([
      1,
      ...inOrder.map(([, field]) => field.to + 1),
    ])
  }
})

describe('a written file', () => {
  it('has every field in its place', () => {
    expect(recordsOf(fileOf([entryOf({ paymentInformation: 'RMR*IV*A-1**292.21\\' })]))).toEqual([
      '101 010000003 0100000032703091000A094101Example Bank           Remitbox'.padEnd(94),
      '5225Example Seller                      9123456780CCDPAYMENT         270310   1010000000000001',
      '62712345678000864213579      0000029221ENTRY1         Example Buyer           1010000000000001',
      '705RMR*IV*A-1**292.21\\'.padEnd(83) + '00010000001',
      '822500000200123456780000000292210000000000009123456780'.padEnd(79) + '010000000000001',
      '9000001000001000000020012345678000000029221000000000000'.padEnd(94),
      ...Array(4).fill('9'.repeat(94)),
    ])
  })

  it('is read alike by a second reader', () => {
    const credits = batchOf({ holds: 'credit', secCode: 'PPD' })
    const text = fileOf([
      entryOf({ paymentInformation: 'TRN*1*R1*9123456780\\' }),
      entryOf({ transactionCode: '32', amountCents: 5, name: 'Pat Example' }, credits),
    ])
    const { file, batches } = peer.from(text).data
    expect(file.footer).toMatchObject({
      batchCount: 2,
      entryAndAddendaCount: 3,
      totalDebit: 29221,
      totalCredit: 5,
    })
    expect(batches.map((batch) => batch.entryClassCode)).toEqual(['CCD', 'PPD'])
    expect(batches[0].entries[0]).toMatchObject({
      dfiAccount: ACCOUNT,
      amount: 29221,
      addenda: { info: 'TRN*1*R1*9123456780\\' },
    })
  })

  it('keeps the last ten digits of the entry hash', () => {
    const text = fileOf(Array(900).fill(entryOf()))
    // 900 × 12345678 = 11111110200
    expect([recordOf(text, '8').slice(10, 20), recordOf(text, '9').slice(21, 31)]).toEqual([
      '1111110200',
      '1111110200',
    ])
  })

  it.each([
    [9, 1],
    [10, 1],
    [11, 2],
  ])('puts %i records in %i blocks', (count, blocks) => {
    const text = fileOf(Array(count - 4).fill(entryOf()))
    expect(Number(recordOf(text, '9').slice(7, 13))).toBe(blocks)
    expect(recordsOf(text)).toHaveLength(blocks * 10)
  })

  it("counts a CTX's addenda in the entry, and its amount once", () => {
    const text = fileOf([
      entryOf({ paymentInformation: 'x'.repeat(161), name: 'A name of over sixteen' }, ctx),
    ])
    expect(recordOf(text, '6').slice(54, 79)).toBe('0003A name of over s    1')
    expect(recordOf(text, '8').slice(4, 32)).toBe('000004' + '0012345678' + '000000029221')
  })

  it('folds names to one line of ASCII', () => {
    const text = fileOf([entryOf({ name: 'Café\r\nStraße 😀' })])
    expect(recordOf(text, '6').slice(54, 76)).toBe('Cafe Strasse ?        ')
    for (const record of recordsOf(text)) expect(record).toMatch(/^[ -~]{94}$/)
  })

  it('keeps a ten-character origin, the modifier and the line ending', () => {
    const text = fileOf(undefined, { origin: '1987654321', modifier: '7', lineEnding: '\r\n' })
    expect([text.slice(13, 23), text[33], text.slice(94, 96), text.length]).toEqual([
      '1987654321',
      '7',
      '\r\n',
      960,
    ])
  })

  it('balances with an offset entry in a mixed batch', async () => {
    const mixed = batchOf({ holds: 'mixed' })
    const file = await readNacha(fileOf([entryOf({}, mixed), entryOf({ transactionCode: '22' }, mixed)]))
    expect(file).toMatchObject({ batchCount: 1, debitCents: 29221, creditCents: 29221, problems: [] })
  })
})

describe('the writer refuses', () => {
  it.each([
    { amountCents: 10_000_000_000 },
    { amountCents: -1 },
    { amountCents: 1.5 },
    { amountCents: 0 },
    { transactionCode: '28' },
    { transactionCode: '29', amountCents: 0 },
    { transactionCode: '22' },
    { transactionCode: '26', amountCents: 0 },
    { routingNumber: '10000003' },
    { routingNumber: '123456781' },
    { accountNumber: '1'.repeat(18) },
    { accountNumber: '' },
    { accountNumber: '12\n34' },
    { identification: 'x'.repeat(16) },
    { paymentInformation: 'x'.repeat(81) },
    { paymentInformation: 'RMR*IV*é\\' },
  ])('%j', (change) => {
    expect(() => entryOf(change)).toThrow(NachaValueError)
  })

  it('bad headers, and a 10,000th addenda', () => {
    expect(() => writerOf({ modifier: 'a' })).toThrow(NachaValueError)
    expect(() => batchOf({ companyId: '0000000000' })).toThrow(NachaValueError)
    expect(() => batchOf({ effectiveDate: '2127-03-10' })).toThrow(NachaValueError)
    expect(() => entryOf({ paymentInformation: 'x'.repeat(799_921) }, ctx)).toThrow(NachaValueError)
  })

  it('no zero that has the code for it', () => {
    expect(entryOf({ transactionCode: '28', amountCents: 0 }).addendaCount).toBe(0)
    expect(entryOf({ transactionCode: '29', amountCents: 0, paymentInformation: 'x' }).addendaCount).toBe(1)
  })
})

describe('before a field overflows', () => {
  it("the file has no room for a cent beyond one side's total", () => {
    const writer = writerOf()
    for (let count = 0; count < 100; count++) writer.add(entryOf({ amountCents: 9_999_999_999 }))
    expect([99, 100].map((amountCents) => writer.hasRoomFor(entryOf({ amountCents })))).toEqual([true, false])
    expect(writer.hasRoomFor(entryOf({ transactionCode: '22' }, batchOf({ holds: 'credit' })))).toBe(true)
    expect(() => writer.add(entryOf())).toThrow(NachaValueError)
  })

  it('the file has no room beyond the last trace number', () => {
    const writer = writerOf({ firstTraceSequence: 9_999_999 })
    expect(writer.add(entryOf()).traceNumber).toBe('010000009999999')
    expect(writer.hasRoomFor(entryOf())).toBe(false)
  })

  it('a new batch starts short of a million records', () => {
    const writer = writerOf()
    const longest = entryOf({ paymentInformation: 'x'.repeat(799_920) }, ctx)
    const batchNumbers = Array.from({ length: 100 }, () => (writer.take(), writer.add(longest).batchNumber))
    expect(batchNumbers.slice(-2)).toEqual([1, 2])
  })
})

it('reads back whatever it wrote, wherever the chunks end', async () => {
  const digits = fc.integer({ min: 1, max: 99_999_999 }).map((value) => String(value).padStart(8, '0'))
  const entries = fc.record({
    secCode: fc.constantFrom('CCD', 'CTX', 'PPD'),
    transactionCode: fc.constantFrom('22', '27', '32', '37'),
    routingNumber: digits.map((eight) => eight + routingCheckDigit(eight)),
    accountNumber: fc.stringMatching(/^[0-9A-Z-]{1,17}$/),
    amountCents: fc.integer({ min: 1, max: 9_999_999_999 }),
    paymentInformation: fc.string({ maxLength: 400, size: 'max' }),
  })
  const endings = fc.constantFrom('\n', '\r\n', '')
  await fc.assert(
    fc.asyncProperty(
      fc.array(entries),
      endings,
      fc.integer({ min: 1, max: 700 }),
      async (given, lineEnding, size) => {
        const expected = given.map(({ secCode, paymentInformation, ...entry }) => ({
          ...entry,
          batch: { secCode },
          paymentInformation: paymentInformation.slice(0, secCode === 'CTX' ? 400 : 80).trimEnd(),
        }))
        const text = fileOf(
          expected.map((entry) => entryOf(entry, batchOf({ holds: 'mixed', ...entry.batch }))),
          { lineEnding },
        )
        const file = await readNacha(...text.match(new RegExp(`[^]{1,${size}}`, 'g')))
        expect(file.entries).toMatchObject(expected)
        expect(file.codes).toEqual(lineEnding ? [] : ['no_line_breaks'])
      },
    ),
    { seed: 2 },
  )
})
