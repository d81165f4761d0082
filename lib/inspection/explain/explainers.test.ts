import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { ACCOUNT, batchOf, entryOf, fileOf } from '@/test/nacha'
import {
  BUYER_ACCOUNT,
  inChunks,
  interchange,
  PASSWORD,
  paymentSegments,
  SELLER_ACCOUNT,
} from '@/test/x12-fixtures'
import { inspectFile } from '../inspect-file'
import { EXPLAINERS } from './explainers'
import { fieldAt, keyOfPlace, keyOfRecord, readPlace } from './places'
import { indexRecords, readWindow } from './read-window'

const SECRETS = [PASSWORD, ACCOUNT, BUYER_ACCOUNT.number, SELLER_ACCOUNT.number]
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const opener = (content, size = 700) =>
  async function* (offset = 0) {
    yield* inChunks(Buffer.from(content).subarray(offset), size)
  }

async function explain(format, content, isGuarded = false) {
  const explainer = EXPLAINERS.get(format)
  const records = []
  for await (const runs of explainer.cut(opener(content)()))
    records.push(...runs.flatMap((run) => explainer.explain(run, { isGuarded })))
  return records
}

function find(records, location) {
  const place = readPlace(location)
  const record = records.find((each) => keyOfRecord(each) === keyOfPlace(place))
  const field = fieldAt(record, place)
  return { ...field, raw: record.text.slice(field.start, field.end) }
}

const ctx = (paymentInformation) =>
  entryOf({ paymentInformation, amountCents: 15025 }, batchOf({ secCode: 'CTX' }))
const bai2 = (count) => [
  '01,123456780,OSPREY,270309,1000,1,,,2/',
  '02,OSPREY,123456780,1,270309,,USD,2/',
  `03,${ACCOUNT},USD,100,500,,/`,
  ...times(count, (index) => [
    `16,165,${100 + index},V,270310/`,
    `88,,BANK${index},REF,Crème, brûlée`,
  ]).flat(),
  '49,1,2/',
]
const lockbox = (count) => [
  '100OSPREY    123456780 2703091000',
  ...times(
    count,
    (index) =>
      `6001${String(index).padStart(3, '0')}0000015025123456780${BUYER_ACCOUNT.number}0000004411030927Tansy`,
  ),
]
const fixedWidth = (count) => [
  'HDRREMITBOX01PBZZTANSY',
  ...times(count, (index) => [`PAY+000000001502520270309R${index}`, '']).flat(),
]
const x12 = interchange(times(20, (index) => paymentSegments({ reference: `Café ${index}` })))
const nacha = fileOf([...times(30, () => ctx(interchange())), ...times(90, () => entryOf())])
const LONG_FILES = [
  ['x12', 'two sets of delimiters', x12 + x12.replaceAll('*', '|')],
  ['x12', 'wrapped lines', x12.replace(/\s*\n/g, '').replace(/.{80}/g, '$&\r\n')],
  ['x12', 'UTF-16', Buffer.from(`\ufeff${x12}`, 'utf16le')],
  ['nacha', 'lines', nacha],
  ['nacha', 'no line breaks', nacha.replace(/[\r\n]/g, '')],
  ['bai2', 'lines', bai2(150).join('\r\n')],
  ['bai-lockbox', 'lines', lockbox(250).join('\n')],
  ['fixed-width', 'blank lines', fixedWidth(150).join('\n')],
]

describe('a field is named and spelled out', () => {
  test('in X12, at the place that a problem gives', async () => {
    const text = interchange([paymentSegments({ amount: '15025' })])
    const records = await explain('x12', text)
    const { problems } = await inspectFile([Buffer.from(text)])
    expect(find(records, problems[0].location)).toMatchObject({
      name: 'Payment amount',
      raw: '15025',
      meaning: '$15,025.00',
    })
    expect(find(records, 'segment 4, BPR03').meaning).toBe('Credit')
    expect(find(records, 'segment 4, BPR07').raw).toBe(BUYER_ACCOUNT.routingNumber)
    expect(find(records, 'segment 4, BPR09').raw).toBe('••••••7701')
    expect(find(records, 'segment 1, ISA04').raw).toBe('••••••••••')
  })

  test('by position, in a set with no grammar', async () => {
    const records = await explain(
      'x12',
      interchange([['BEG*00*SA*4500012345']], { type: '850', group: 'PO' }),
    )
    expect(find(records, 'segment 3, ST01').meaning).toBe('Purchase order')
    expect(find(records, 'segment 4, BEG03')).toMatchObject({ name: 'Element 3', raw: '4500012345' })
  })

  test('in a NACHA entry, and in the 820 inside it', async () => {
    const text = fileOf([ctx(interchange([paymentSegments({ amount: '7' })]))])
    const records = await explain('nacha', text)
    const { problems } = await inspectFile([Buffer.from(text)])
    expect(find(records, 'record 3, Amount (positions 30-39)').meaning).toBe('$150.25')
    expect(find(records, problems[0].location)).toMatchObject({ id: 'BPR02', meaning: '$7.00' })
  })

  test('in BAI2, where a record runs on into its continuation', async () => {
    const records = await explain('bai2', bai2(1).join('\n'))
    expect(find(records, 'record 3, Account number').raw).toBe('•••••••3579')
    expect(find(records, 'record 4, Amount').meaning).toBe('$1.00')
    expect(find(records, "record 5, Bank's reference").raw).toBe('BANK0')
    expect(find(records, 'record 5, Text').raw).toBe('Crème, brûlée')
  })

  test('in a lockbox file and a fixed-width batch', async () => {
    const checks = await explain('bai-lockbox', lockbox(1).join('\n'))
    expect(find(checks, "record 2, Payer's account number").raw).toBe('••••••7701')
    expect(find(checks, 'record 2, Check date (MMDDYY)').meaning).toContain('Mar 9')
    const batch = await explain('fixed-width', fixedWidth(2).join('\n'))
    expect(find(batch, 'record 4, Amount (positions 4-17)').meaning).toBe('$150.25')
  })
})

test('what could not be read is still shown', async () => {
  const text = interchange()
  const records = await explain('x12', text.slice(0, text.indexOf('.25~SE')))
  expect(records.at(-1)).toMatchObject({ name: 'Text that could not be read', text: 'RMR*IV*A-2**50' })
})

test.each(LONG_FILES)('%s with %s reads the same from a checkpoint', async (format, _, content) => {
  const explainer = EXPLAINERS.get(format)
  const whole = await explain(format, content)
  const index = JSON.parse(JSON.stringify(await indexRecords(explainer, opener(content)(), 300)))
  expect(index.recordCount).toBe(whole.at(-1).number)
  expect(index.recordCount).toBeGreaterThan(100)
  const [windows, offsets] = [[], []]
  const open = (offset) => (offsets.push(offset), opener(content, 333)(offset))
  for (let number = 1; number <= index.recordCount; number += 100)
    windows.push(await readWindow(explainer, open, { place: { number }, index, isGuarded: false }))
  expect(windows.flatMap(({ records }) => records)).toEqual(whole)
  expect(windows.filter(({ hasMore }) => !hasMore)).toEqual([windows.at(-1)])
  expect(offsets.lastIndexOf(0)).toBe(0)
  for (const secret of SECRETS) expect(JSON.stringify(whole)).not.toContain(secret)
})

test('a segment deep in a CTX opens in the window of its addenda', async () => {
  const detail = times(900, (index) => `RMR*IV*INVOICE-${index}**1`)
  const open = opener(fileOf([ctx(interchange([paymentSegments({ detail })]))]))
  const place = readPlace('record 3, addenda segment 850, RMR04')
  const { first, records } = await readWindow(EXPLAINERS.get('nacha'), open, { place, isGuarded: true })
  expect(first).toBe(201)
  expect(records.map(keyOfRecord)).toContain('3.850')
})

test.each([
  ['x12', interchange()],
  ['nacha', fileOf([ctx(interchange()), entryOf()])],
  ['bai2', bai2(2).join('\n')],
  ['bai-lockbox', lockbox(2).join('\n')],
  ['fixed-width', fixedWidth(2).join('\n')],
])('no slip in a %s file shows a guarded reader a secret or a control character', async (format, text) => {
  const slip = fc.tuple(
    fc.nat(text.length),
    fc.nat(2),
    fc.constantFrom('', '*', '**', '~', ',', '\n', ' ', '5', '\x1b'),
  )
  await fc.assert(
    fc.asyncProperty(slip, async ([at, dropped, added]) => {
      const records = await explain(format, text.slice(0, at) + added + text.slice(at + dropped), true)
      const shown = records.map((record) => record.text).join('|')
      for (const secret of SECRETS) expect(shown).not.toContain(secret)
      expect(shown).not.toMatch(/\p{Cc}/u)
    }),
    { seed: 820, numRuns: 200 },
  )
})
