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
import { Bai2Reader, looksLikeBai2 } from './bai2-reader'
import { readRemittanceText } from './bai2-remittance-text'
import { writeRemittanceBai2 } from './write-bai2'

const write = (remittances, heading = HEADING) => joined(writeRemittanceBai2([remittances], heading))

async function read(content, chunkBytes = 1 << 16) {
  const reader = new Bai2Reader()
  const transactions = []
  for await (const some of reader.read(inChunks(Buffer.from(content), chunkBytes))) transactions.push(...some)
  return { transactions, problems: reader.problems.toArray() }
}

const statement = (records, total, lineEnd = '\n') =>
  [
    '01,MARSHBANK,OSPREY,270302,0700,1,,,2/',
    '02,OSPREY,234567898,1,270301,2400,,2/',
    ...records,
    `49,${total},${records.length + 1}/`,
    `98,${total},1,${records.length + 3}/`,
    `99,${total},1,${records.length + 5}/`,
  ].join(lineEnd)
const ACCOUNT = '03,9988776602,USD,,,,/'
const SOUND = statement([ACCOUNT, '16,142,1500,Z,B1,C1,Rent', '16,451,200,0,,,/'], 1700)

test('commas and slashes in the text are data, even where they look like a record', async () => {
  const { transactions, problems } = await read(
    statement([ACCOUNT, '16,142,1500,Z,B1,C1,Paid 02/16,100, due 03/03,27', '88,and 1/2/'], 1500),
  )
  expect(problems).toEqual([])
  expect(transactions).toMatchObject([
    { amountCents: 1500, reference: 'C1', text: 'Paid 02/16,100, due 03/03,27 and 1/2' },
  ])
})

test('a slash before a continuation acts as a comma', async () => {
  expect((await read(statement(['03,9988776602,,010,-700,,,100/', '88,900,1,/'], 200))).problems).toEqual([])
})

test('availability moves the later fields, and stays out of the totals', async () => {
  const records = [
    '03,9988776602,,110,60,3,D,2,0,40,1,20/',
    '16,115,10,S,5,3,2,,A,/',
    '16,115,20,V,270303,,,B,/',
    '16,115,30,D,1,2,30/',
    '88,,C,x',
  ]
  const { transactions, problems } = await read(statement(records, 120))
  expect(problems).toEqual([])
  expect(transactions.map(({ reference }) => reference)).toEqual(['A', 'B', 'C'])
})

test('a file with no line breaks, or with a mark and padding, reads the same', async () => {
  const records = [ACCOUNT, ...Array(40).fill('16,142,5,Z,,,Due 3/16/27/')]
  const expected = await read(statement(records, 200))
  expect(expected.problems).toEqual([])
  for (const text of [
    statement(records, 200, ''),
    statement(records, 200, '  '),
    `\ufeff${statement(records, 200, ' \r\n')}\r\n\x1a`,
  ]) {
    expect(looksLikeBai2(Buffer.from(text))).toBe(true)
    expect(await read(text, 7)).toEqual(expected)
  }
})

test.each([
  ['16,142,1500', '16,142,1501', ['total_mismatch at record 6, Control total']],
  ['16,142,1500', '16,142,15.00', ['invalid_field at record 4, Amount']],
  ['49,1700,4', '49,1700,5', ['count_mismatch at record 6, Count of records']],
  ['98,1700,1', '98,1700,2', ['count_mismatch at record 7, Count of accounts']],
  ['99,1700', '99,1701', ['total_mismatch at record 8, Control total']],
  ['\n99,1700,1,8/', '', ['record_missing at end of file']],
  ['270301', '270231', ['invalid_field at record 2, As-of date (YYMMDD)']],
  ['2400,,2/', '2400,,2,7/', ['too_many_fields at record 2']],
  [
    '03,9988776602',
    '03,,,9988776602',
    [
      'invalid_field at record 3, Account number',
      'invalid_field at record 3, Type code',
      'invalid_field at record 3, Amount',
    ],
  ],
  ['Rent', 'x'.repeat(30_000), ['record_too_long at record 4']],
])('damage %# is reported once, in its place', async (before, after, expected) => {
  const { problems } = await read(SOUND.replace(before, after), 999)
  expect(placesOf(problems)).toEqual(expected)
  expect(JSON.stringify(problems)).not.toContain('9988776602')
})

test('the layout is the documented one', async () => {
  const line = { ...item('A;1', 9500), grossCents: 10000, adjustments: [{ amountCents: -500, reason: '04' }] }
  const text = await write([remittanceOf([line], { reference: '3/5,A', buyer: { name: 'Señor\nPão' } })])
  expect(text.split('\r\n')).toEqual([
    '01,REMITBOX,OSPREY,270301,2230,12,,,2/',
    '02,OSPREY,234567898,1,270305,,USD,3/',
    '03,9988776602,USD,,,,/',
    '16,165,9500,Z,pay_1,3?5?A,REF=3/5,A;AMOUNT=95.00;',
    '88,PAYER=Senor Pao;',
    '88,PAYEE=Osprey Mills;VENDOR=V7;',
    '88,ITEM=IV;NUMBER=A%3B1;PAID=95.00;GROSS=100.00;',
    '88,ADJUST=-5.00;REASON=04;',
    '49,9500,7/',
    '98,9500,1,9/',
    '99,9500,1,11/',
    '',
  ])
})

test('each date and account has its group, and only money that comes is a credit', async () => {
  const account = { routingNumber: '123456780', number: '55' }
  const { transactions, problems } = await read(
    await write([
      remittanceOf([item('A', 1)], { effectiveDate: '2027-03-08', movement: 'credit' }),
      remittanceOf([item('B', -2)]),
      remittanceOf([item('C', 3)], { account, movement: 'none' }),
      remittanceOf([]),
    ]),
  )
  expect(problems).toEqual([])
  expect(
    transactions.map((each) => [each.account.date, each.account.number, each.typeCode, each.amountCents]),
  ).toEqual([
    ['2027-03-05', '55', '890', undefined],
    ['2027-03-05', '9988776602', '469', 2],
    ['2027-03-05', '9988776602', '890', undefined],
    ['2027-03-08', '9988776602', '142', 1],
  ])
  await expect(write([remittanceOf([])], { ...HEADING, account: undefined })).rejects.toThrow(DoesNotFit)
})

test('what is written reads back equal', async () => {
  const property = fc.asyncProperty(arbitraryRemittances('Ab 0168,/;=%3B25'), async (remittances) => {
    const { transactions, problems } = await read(await write(remittances), 100)
    expect(problems).toEqual([])
    expect(transactions.map(({ text }) => readRemittanceText(text))).toEqual(
      remittances.map(({ reference, amountCents, buyer, seller, memo, lines }) => ({
        reference,
        amountCents,
        buyer,
        seller,
        memo,
        lines,
      })),
    )
  })
  await fc.assert(property, { seed: 2, numRuns: 100 })
})

test('no damage crashes the reader, or reads differently in other chunks', async () => {
  const text = `${SOUND}\n${await write([remittanceOf([item('A', 5), item('B', 6)])])}`.repeat(2)
  const property = fc.asyncProperty(arbitraryDamage(text), async (bytes) => {
    const whole = await read(bytes)
    whole.transactions.forEach((each) => readRemittanceText(each.text))
    expect(await read(bytes, 13)).toEqual(whole)
  })
  await fc.assert(property, { seed: 2, numRuns: 300 })
})
