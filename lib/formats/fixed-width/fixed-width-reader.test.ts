import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { batchPayment, overwrite, readBatch, recordsOf } from '@/test/fixed-width'
import { looksLikeFixedWidth } from './record-splitter'

const SOUND = recordsOf([
  batchPayment('R-1', { 'A-1': 10_000, 'A-2': -250 }),
  batchPayment('R-2', {}, { amountCents: 700 }),
])
const read = (records: string[]) => readBatch([Buffer.from(records.join('\n'))])
const found = ({ problems }) => problems.map(({ location, code }) => `${location}: ${code}`)
const cut = (bytes: Buffer, size: number) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  )
const trimmed = (records: string[]) => records.map((record) => record.trimEnd())

const SAVINGS: Record<string, (records: string[]) => Buffer> = {
  'UTF-8 with LF': (records) => Buffer.from(`${records.join('\n')}\n`),
  'UTF-8, trimmed, with a BOM, CRLF and Ctrl-Z': (records) =>
    Buffer.from(`\ufeff${trimmed(records).join('\r\n')}\r\n\x1a`),
  'UTF-8 with no line ends': (records) => Buffer.from(records.join('')),
  'UTF-8 with no line ends but a last one': (records) => Buffer.from(`${records.join('')}\r\n`),
  'UTF-8 with NL kept as U+0085': (records) => Buffer.from(trimmed(records).join('\x85')),
  'Windows-1252, padded': (records) =>
    iconv.encode(records.map((record) => record.padEnd(300)).join('\r\n'), 'win1252'),
  'Latin-1 with no line ends': (records) => Buffer.from(records.join(''), 'latin1'),
  'EBCDIC with NL, trimmed': (records) => ebcdic(trimmed(records).join('\n')),
  'EBCDIC with no line ends': (records) => ebcdic(records.join('')),
}

/** Written out here, apart from the product's table. */
function ebcdic(text: string) {
  const runs = { abcdefghi: 0x81, jklmnopqr: 0x91, stuvwxyz: 0xa2, ABCDEFGHI: 0xc1, JKLMNOPQR: 0xd1, STUVWXYZ: 0xe2, '0123456789': 0xf0, ' ': 0x40, '.<(+': 0x4b, '&é': 0x50, '-/': 0x60, ñ: 0x49, '\n': 0x15 } // prettier-ignore
  const bytes = new Map(
    Object.entries(runs).flatMap(([run, first]) =>
      [...run].map((letter, index) => [letter, first + index] as const),
    ),
  )
  return Buffer.from([...text].map((letter) => bytes.get(letter)!))
}

describe.each(Object.entries(SAVINGS))('%s', (_name, save) => {
  const text = (most: number) =>
    fc.stringMatching(new RegExp(`^[A-Za-z0-9][A-Za-z0-9 .&/-]{0,${most - 2}}[a-z0-9]$`), { size: 'max' })
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined })
  const cents = fc.integer({ min: -9_999_999_999_999, max: 9_999_999_999_999 })
  const positive = fc.integer({ min: 1, max: 9_999_999_999_999 })
  const date = maybe(fc.constantFrom('2027-03-10', '2028-02-29'))
  const plain = { noNullPrototype: true }
  const adjustment = fc.record(
    {
      amountCents: cents,
      reason: fc.constantFrom('04', 'CS'),
      reference: maybe(text(30)),
      memo: maybe(text(80)),
    },
    plain,
  )
  const line = fc.record(
    {
      kind: fc.constant('item'),
      qualifier: fc.constantFrom('IV', 'CM'),
      invoice: text(30),
      paidCents: cents,
      grossCents: maybe(positive),
      discountCents: maybe(positive),
      purchaseOrder: maybe(text(30)),
      invoiceDate: date,
      memo: maybe(text(80)),
      adjustments: fc.array(adjustment, { maxLength: 2 }),
    },
    plain,
  )
  const payment = fc.record(
    {
      amountCents: cents,
      date,
      reference: maybe(text(30)),
      partnerCode: maybe(text(30)),
      partnerName: maybe(text(60)),
      memo: maybe(text(80)),
      lines: fc.array(line, { maxLength: 4 }),
    },
    plain,
  )

  test('what is written reads back equal, wherever the chunks end', async () => {
    const property = fc.asyncProperty(
      fc.array(payment, { maxLength: 8 }),
      fc.integer({ min: 7, max: 6000 }),
      async (payments, size) => {
        const bytes = save(recordsOf(payments))
        expect(looksLikeFixedWidth(bytes)).toBe(true)
        expect(await readBatch(cut(bytes, size))).toMatchObject({ payments, problems: [] })
      },
    )
    await fc.assert(property, { seed: 250, numRuns: 20 })
  })

  test('an accented letter takes one position', async () => {
    const records = recordsOf([batchPayment('R-1', { 'A-1': 5 }, { memo: 'March' })])
    expect(await readBatch([save(records.with(1, overwrite(records[1], 86, 'Café Peña')))])).toMatchObject({
      payments: [{ partnerName: 'Café Peña', memo: 'March', lines: [{ paidCents: 5 }] }],
      problems: [],
    })
  })

  test('no damage crashes the reader, or changes an amount unseen', async () => {
    const splice = fc.tuple(fc.nat(1600), fc.nat(3), fc.uint8Array({ maxLength: 3 }))
    const property = fc.asyncProperty(splice, async ([at, removed, added]) => {
      const sound = save(SOUND)
      const place = at % sound.length
      const { payments, problems } = await readBatch([
        sound.subarray(0, place),
        added,
        sound.subarray(place + removed),
      ])
      if (problems.length === 0) expect(payments.map(({ amountCents }) => amountCents)).toEqual([9750, 700])
    })
    await fc.assert(property, { seed: 37, numRuns: 200 })
  })
})

test.each(['\n', ''])(
  'UTF-8 that was laid out in bytes is read by bytes, with line end %j',
  async (lineEnd) => {
    const name = Buffer.from('Café Peña').toString('latin1')
    const records = recordsOf([batchPayment('R-1', { 'A-1': 5 }, { memo: 'March' })])
    const bytes = Buffer.from(records.with(1, overwrite(records[1], 86, name)).join(lineEnd), 'latin1')
    expect(await readBatch([bytes])).toMatchObject({
      payments: [{ partnerName: 'Café Peña', memo: 'March' }],
      problems: [],
    })
  },
)

test('a deduction lowers its line, or stands alone before the first line', async () => {
  const { payments, problems } = await read([
    'HDRREMITBOX01PBZZBAKERY',
    `PAY+000000000850000000000R-9${'\0'.repeat(27)}MILL-1`,
    'DED+0000000001000  CLAIM-7',
    'LIN+0000000009500+0000000010000+000000000000020270301   A-9',
    'DED+000000000050004',
    'TRL000000001000000001000000002+00000000000008500',
  ])
  expect(problems).toEqual([])
  expect(payments[0]).toMatchObject({ reference: 'R-9', date: undefined, amountCents: 8500 })
  expect(payments[0].lines).toMatchObject([
    {
      kind: 'adjustment',
      invoice: 'CLAIM-7',
      paidCents: -1000,
      adjustments: [{ amountCents: -1000, reason: 'CS' }],
    },
    {
      invoice: 'A-9',
      paidCents: 9500,
      grossCents: 10_000,
      discountCents: undefined,
      invoiceDate: '2027-03-01',
      adjustments: [{ amountCents: -500, reason: '04' }],
    },
  ])
})

test.each([
  [0, 12, '02', 'record 1, Version (positions 12-13): unknown_version'],
  [0, 14, ' ', 'record 1, Usage (position 14): invalid_code'],
  [1, 4, '000000000975{ ', 'record 2, Amount (positions 4-17): invalid_amount'],
  [1, 4, '+0000000097.50', 'record 2, Amount (positions 4-17): invalid_amount'],
  [1, 18, '20270230', 'record 2, Date (positions 18-25): invalid_date'],
  [1, 27, '\t', 'record 2, Reference (positions 26-55): control_character'],
  [1, 250, 'X', 'record 2, Reserved (positions 226-250): reserved_not_blank'],
  [1, 251, 'X', 'record 2: record_too_long'],
  [2, 32, '-0000000000100', 'record 3, Discount (positions 32-45): invalid_amount'],
  [5, 13, '000000003', 'record 6, Line count (positions 13-21): control_mismatch'],
  [5, 48, '1', 'record 6, Total (positions 31-48): control_mismatch'],
])('record %i with, at %i, %j', async (index, position, text, problem) => {
  expect(found(await read(SOUND.with(index, overwrite(SOUND[index], position, text))))).toEqual([problem])
})

test('a batch comes whole, and alone', async () => {
  expect(found(await read(SOUND.slice(0, -1)))).toEqual(['record 5: missing_trailer'])
  expect(found(await read([...SOUND, ...SOUND]))).toEqual(['record 7, Type (positions 1-3): after_trailer'])
  expect(found(await read([SOUND[0], ...SOUND]))).toEqual(['record 2, Type (positions 1-3): second_header'])
  expect(found(await read(SOUND.toSpliced(1, 1)))).toContain(
    'record 2, Type (positions 1-3): no_payment_above',
  )
})

test('the writer refuses a value that does not fit', () => {
  expect(() => recordsOf([batchPayment('R'.repeat(31), { A: 1 })])).toThrow('Reference does not fit')
  expect(() => recordsOf([batchPayment('R', { A: 10 ** 13 })])).toThrow('Amount does not fit')
})

describe('past a limit', () => {
  function* endless(start: string, repeated: string) {
    yield Buffer.from(start)
    for (;;) yield Buffer.from(repeated.repeat(10_000))
  }

  test('an endless record stops the reading', async () => {
    expect(found(await readBatch(endless(`${SOUND[0]}\nPAY`, 'X')))).toEqual(['record 2: record_too_long'])
  })

  test('endless rubbish stops the reading', async () => {
    expect((await readBatch(endless(`${SOUND[0]}\n`, 'rubbish\n'))).problems).toHaveLength(
      LIMITS.problemsReported,
    )
  })

  test.each([
    [SOUND[2], LIMITS.linesPerPayment, 'too_many_lines'],
    ['DED+0000000000001', LIMITS.adjustmentsPerLine, 'too_many_adjustments'],
  ])('further records of a payment are not kept (%#)', async (record, limit, code) => {
    const { payments } = await read([...SOUND.slice(0, 3), ...Array(limit + 50).fill(record.trimEnd())])
    const [{ lines, problems }] = payments
    expect(problems).toMatchObject([{ code }])
    expect(Math.max(lines.length, lines[0].adjustments.length)).toBe(limit)
  })
})
