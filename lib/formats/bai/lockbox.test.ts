import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DoesNotFit } from '@/lib/formats/remittance/does-not-fit'
import {
  arbitraryDamage,
  arbitraryRemittances,
  HEADING,
  item,
  placesOf,
  remittanceOf,
} from '@/test/remittances'
import { inChunks, joined } from '@/test/x12-fixtures'
import { LockboxReader } from './lockbox-reader'
import { writeRemittanceLockbox } from './write-lockbox'

const write = (remittances) => joined(writeRemittanceLockbox([remittances], HEADING))
const recordsOf = (text, type) => text.split('\r\n').filter((record) => record[0] === type)

async function read(content, chunkBytes = 1 << 16) {
  const reader = new LockboxReader()
  const receipts = []
  for await (const some of reader.read(inChunks(Buffer.from(content), chunkBytes))) receipts.push(...some)
  return { receipts, problems: reader.problems.toArray() }
}

const FROM_A_BANK = [
  '100OSPREY    02345678982703011700',
  '2OSPREY    0234567898000000000040016001601',
  '50000000000042270301OSPREY    0234567898',
  `6001001000001250012345678044556677010000000731022627${'TANSY BAKERIES'.padEnd(30)}OSPREY MILLS`,
  '40010016010A-1 100.00',
  '40010016029A-2 25.00',
  `6001002000000030012345678044556677010000000732022627${'JOSÉ RUIZ'.padEnd(30)}OSPREY MILLS`,
  '40010026019THANK YOU',
  '700100000000422703010020000012800',
  '8000000000004227030100020000012800',
  '9000011',
].join('\n')

test("a bank's file gives typed receipts, with lines only where the text spells them out", async () => {
  const { receipts, problems } = await read(FROM_A_BANK)
  expect(problems).toEqual([])
  expect(receipts).toMatchObject([
    {
      lockbox: '0000042',
      date: '2027-03-01',
      amountCents: 12500,
      payer: 'TANSY BAKERIES',
      checkNumber: '731',
      checkDate: '2027-02-26',
      payerAccount: { routingNumber: '123456780', number: '4455667701' },
      lines: [item('A-1', 10000), item('A-2', 2500)],
    },
    { payer: 'JOSÉ RUIZ', payee: 'OSPREY MILLS', memo: 'THANK YOU', lines: [] },
  ])
  expect((await read(FROM_A_BANK.replace('25.00', '26.00'))).receipts[0].lines).toEqual([])
  expect((await read(FROM_A_BANK.replace('THANK YOU', 'B-7'))).receipts[1].lines).toEqual([item('B-7', 300)])
})

test.each([
  ['0000012500', '0000012501', ['total_mismatch at record 9, Total', 'total_mismatch at record 10, Total']],
  ['0000012500', '00000125.0', ['invalid_field at record 4, Amount']],
  ['3010020000012800', '3010030000012800', ['count_mismatch at record 9, Count of payments']],
  ['9000011', '9000012', ['count_mismatch at record 11, Count of records']],
  ['\n9000011', '', ['record_missing at end of file']],
  ['40010026019', '40010036019', ['overflow_misplaced at record 8']],
  ['40010016029', '40010016039', ['overflow_out_of_sequence at record 6, Sequence number']],
  ['50000000000042270301', '50000000000042271301', ['invalid_field at record 3, Deposit date (YYMMDD)']],
  [
    '700100000000422703010020000012800',
    'X4455667701',
    ['unknown_record at record 9', 'record_missing at record 10'],
  ],
])('damage %# is reported in its place', async (before, after, expected) => {
  const { problems } = await read(FROM_A_BANK.replace(before, after))
  expect(placesOf(problems)).toEqual(expected)
  expect(JSON.stringify(problems)).not.toContain('4455667701')
})

test('the layout is the documented one', async () => {
  const line = {
    ...item('A-1', 9500),
    grossCents: 10000,
    invoiceDate: '2027-02-26',
    purchaseOrder: 'PO-8',
    adjustments: [{ amountCents: -500, reason: '04', reference: 'DM-2', memo: 'Wet' }],
  }
  const text = await write([
    remittanceOf([line], { reference: '204', buyer: { name: 'Señor\nPão', code: 'C9' } }),
  ])
  const at = (fields) =>
    Object.entries(fields)
      .reduce((record, [from, value]) => record.padEnd(+from - 1) + value, '')
      .padEnd(160)
  expect(text.split('\r\n')).toEqual([
    at({ 1: '100OSPREY', 14: '02345678982703012230' }),
    at({ 1: '2OSPREY', 12: '0234567898000000001240016001601' }),
    at({ 1: '50000000000042270305OSPREY', 31: '0234567898' }),
    at({
      1: '6001001',
      8: '0000009500',
      18: '0'.repeat(19),
      37: '0000000204030527Senor Pao',
      83: 'Osprey Mills',
      99: 'A204',
      130: 'C9',
      160: '#',
    }),
    at({ 1: '40010016010A-1', 42: 'IIV', 46: '+00000009500+00000010000', 82: '20270226PO-8', 160: '#' }),
    at({ 1: '40010016020', 42: 'D', 82: '-0000000050004DM-2', 160: '#' }),
    at({ 1: '40010016039', 42: 'M', 80: 'Wet', 160: '#' }),
    at({ 1: '700100000000422703050010000009500' }),
    at({ 1: '8000000000004227030500010000009500' }),
    at({ 1: '9000010' }),
    '',
  ])
})

test('a full count or total starts a new batch or deposit', async () => {
  const many = await write(Array(10_000).fill(remittanceOf([], { amountCents: 1 })))
  expect(recordsOf(many, '7').map((record) => +record.slice(20, 23))).toEqual([...Array(10).fill(999), 9, 1])
  expect(recordsOf(many, '8').map((record) => +record.slice(20, 24))).toEqual([9999, 1])
  const large = await write([9_999_999_998, 1, 1].map((amountCents) => remittanceOf([], { amountCents })))
  expect(recordsOf(large, '8').map((record) => record.slice(24, 34))).toEqual(['9999999999', '0000000001'])
  expect((await read(many + large)).problems).toEqual([])
})

test('a payment of more than 99 overflow records is several items, also across batches, and one receipt', async () => {
  const lines = Array.from({ length: 200 }, (_, index) => item(`A-${index}`, 10))
  const text = await write([...Array(998).fill(remittanceOf([])), remittanceOf(lines)])
  expect(
    recordsOf(text, '6')
      .slice(-3)
      .map((record) => record.slice(1, 17) + record[159]),
  ).toEqual(['0019990000000990+', '0020010000000990+', '0020020000000020#'])
  const { receipts, problems } = await read(text)
  expect(problems).toEqual([])
  expect(receipts.slice(998)).toMatchObject([{ amountCents: 2000, lines }])
})

test.each([
  [[item('A', -1)], /PAY-1 is for -\$0.01/],
  [[item('A', 10_000_000_000)], /PAY-1 .* Amount does not fit its 10 digits/],
  [
    [...Array(99).fill(item('A', 10)), item('B', -5)],
    /PAY-1 needs several lockbox items, and one would be for -\$0.05/,
  ],
  [[item('ß'.repeat(16), 1)], /Invoice number does not fit/],
])('what cannot be held is refused (%#)', async (lines, message) => {
  const refusal = await write([remittanceOf(lines)]).catch((error) => error)
  expect(refusal).toBeInstanceOf(DoesNotFit)
  expect(refusal.message).toMatch(message)
})

test('what is written reads back equal', async () => {
  const property = fc.asyncProperty(arbitraryRemittances('Ab 0169#+,/'), async (all) => {
    const remittances = all.filter(({ amountCents }) => amountCents >= 0)
    const { receipts, problems } = await read(await write(remittances), 100)
    expect(problems).toEqual([])
    expect(
      receipts.map((each) => [
        each.reference,
        each.amountCents,
        each.date,
        each.payer,
        each.customerCode,
        each.payee,
        each.memo,
        each.lines,
      ]),
    ).toEqual(
      remittances.map((each) => [
        each.reference,
        each.amountCents,
        each.effectiveDate,
        each.buyer.name,
        each.buyer.code,
        each.seller.name,
        each.memo,
        each.lines,
      ]),
    )
  })
  await fc.assert(property, { seed: 6, numRuns: 100 })
})

test('no damage crashes the reader, or reads differently in other chunks', async () => {
  const line = { ...item('A', 5), memo: 'Wet', adjustments: [{ amountCents: -1, reason: '04' }] }
  const text = `${FROM_A_BANK}\n${await write([remittanceOf([line])])}`
  const property = fc.asyncProperty(arbitraryDamage(text), async (bytes) => {
    expect(await read(bytes, 29)).toEqual(await read(bytes))
  })
  await fc.assert(property, { seed: 6, numRuns: 300 })
})
