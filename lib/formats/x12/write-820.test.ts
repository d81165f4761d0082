import fc from 'fast-check'
import { X12Parser } from 'node-x12'
import { expect, test } from 'vitest'
import { sumCents } from '@/lib/core/money'
import { BUYER, BUYER_ACCOUNT, joined, segmentsOf, SELLER, SELLER_ACCOUNT } from '@/test/x12-fixtures'
import { writeCtx820 } from './write-ctx-820'
import { writeOrders820 } from './write-orders-820'
import { writeRemittance820 } from './write-remittance-820'
import { parseX12 } from './x12-parser'

const envelope = {
  sender: BUYER.ediId,
  receiver: SELLER.ediId,
  controlNumber: 12,
  now: new Date('2027-03-02T03:30:00Z'),
}
const item = (invoice, paidCents, more = {}) => ({
  kind: 'item',
  qualifier: 'IV',
  invoice,
  paidCents,
  adjustments: [],
  ...more,
})
const remittance = (lines = [item('A-1', 10050), item('CM-2', -50)], more = {}) => ({
  paymentId: 'pay_1',
  reference: 'PAY-1',
  amountCents: sumCents(lines, (line) => line.paidCents),
  effectiveDate: '2027-03-05',
  movement: 'debit',
  buyer: { name: BUYER.name, code: 'C9' },
  seller: { name: SELLER.name, code: '7' },
  lines,
  ...more,
})
const advise = (...remittances) => joined(writeRemittance820([remittances], envelope))

/** Strict mode throws on a wrong count or control number. */
function readWithPeer(text) {
  const { transactions } = new X12Parser(true).parse(text).functionalGroups[0]
  return transactions.map(({ segments }) =>
    segments.map(({ tag, elements }) => [tag, ...elements.map(({ value }) => value)].join('|')),
  )
}

function readBack(text) {
  const { documents, problems } = parseX12(text)
  expect([...problems, ...documents.flatMap((document) => document.problems)]).toEqual([])
  return documents.map(({ payment }) => payment)
}

test('advice is remittance alone, and node-x12 reads it', async () => {
  const text = await advise(remittance(), remittance([], { movement: 'none' }))
  expect(text.split('\n')[0]).toBe(
    'ISA*00*          *00*          *ZZ*TANSY          *ZZ*OSPREY         *270301*2230*U*00401*000000012*0*P*>~',
  )
  const [first, second] = readWithPeer(text)
  expect(first).toEqual([
    'BPR|I|100.00|C|ACH||||||||||||20270305',
    'TRN|1|PAY-1',
    'N1|PR|Tansy Bakeries|91|C9',
    'N1|PE|Osprey Mills',
    'REF|VR|7',
    'ENT|1',
    'RMR|IV|A-1||100.50',
    'RMR|IV|CM-2||-0.50',
  ])
  expect(second[0]).toMatch(/^BPR\|I\|0.00\|C\|NON/)
})

test('advice is written as its batches come', async () => {
  function* batches() {
    yield [remittance()]
    throw new Error('The second batch was asked for too early')
  }
  expect((await writeRemittance820(batches(), envelope).next()).value).toContain('SE*10*0001')
})

test("a CTX's 820 is one line that names only the Receiver's account", () => {
  const options = {
    ...envelope,
    recipient: SELLER.ediId,
    direction: 'debit',
    companyId: '1555000222',
    receiver: BUYER_ACCOUNT,
  }
  const text = writeCtx820(remittance([item('A\\1', 100)]), options)
  expect(text).toMatch(/^ISA\*.{100}~\\GS[ -~]*\\$/)
  expect(readWithPeer(text)[0][0]).toBe(
    'BPR|C|1.00|D|ACH|CTX|||||1555000222||01|123456780|DA|4455667701|20270305',
  )
  const [{ payer, payee, lines }] = readBack(text)
  expect([payer.account.number, payee.account, lines[0].invoice]).toEqual([
    BUYER_ACCOUNT.number,
    undefined,
    'A?1',
  ])
})

test('orders to pay carry both accounts', () => {
  const text = writeOrders820(
    [{ ...remittance(), buyerAccount: BUYER_ACCOUNT, sellerAccount: SELLER_ACCOUNT }],
    envelope,
  )
  expect(readWithPeer(text)).toHaveLength(1)
  expect(readBack(text)).toMatchObject([
    {
      handling: 'C',
      payer: { account: { number: BUYER_ACCOUNT.number } },
      payee: { account: { number: SELLER_ACCOUNT.number } },
    },
  ])
})

test("users' text stays text", async () => {
  const buyer = { name: `O'Neil*Söhne~\nRMR>${'x'.repeat(80)}` }
  const text = await advise(remittance([item('A*1~', 5)], { buyer }))
  expect(segmentsOf(text, 'N1')[0]).toBe(`N1*PR*${"O'Neil Sohne  RMR ".padEnd(60, 'x')}`)
  expect(segmentsOf(text, 'RMR')).toEqual(['RMR*IV*A?1?**0.05'])
})

test('a value that is not a name or a description is never shortened', async () => {
  await expect(advise(remittance([item('9'.repeat(31), 5)]))).rejects.toThrow('RMR02')
  await expect(advise(remittance([], { reference: 'R'.repeat(31) }))).rejects.toThrow('TRN02')
  await expect(advise(remittance([item('A', 0.5)]))).rejects.toThrow('cents')
  expect(() => writeOrders820([], { ...envelope, controlNumber: 1e9 })).toThrow('ISA13')
})

const cents = fc.integer({ min: -9_000_000_000, max: 9_000_000_000 })
const positive = fc.integer({ min: 1, max: 9_000_000_000 })
const word = fc.stringMatching(/^[A-Z0-9#/'-]{1,30}$/)
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined })
const adjustment = fc.record({
  amountCents: cents,
  reason: fc.constantFrom('01', 'CS'),
  reference: optional(word),
  memo: optional(word),
})
const line = fc.oneof(
  fc.record({
    kind: fc.constant('item'),
    qualifier: fc.constantFrom('IV', 'CM'),
    invoice: word,
    paidCents: cents,
    grossCents: optional(positive),
    discountCents: optional(positive),
    adjustments: fc.array(adjustment, { maxLength: 2 }),
    purchaseOrder: optional(word),
    invoiceDate: optional(fc.constant('2028-02-29')),
    memo: optional(word),
  }),
  adjustment.map((one) =>
    item(one.reference ?? '', one.amountCents, { kind: 'adjustment', qualifier: 'CM', adjustments: [one] }),
  ),
)

test('any lines read back equal and in order, stand-alone adjustments among them', async () => {
  const property = fc.asyncProperty(fc.array(line, { maxLength: 8 }), async (lines) => {
    const written = remittance(lines)
    const [payment] = readBack(await advise(written))
    expect([payment.amountCents, payment.lines]).toEqual([written.amountCents, lines])
  })
  await fc.assert(property, { seed: 820, numRuns: 150 })
})

test('any text at all leaves the file sound and in ASCII', async () => {
  const text = fc.string({
    unit: fc.oneof(fc.constantFrom(...'*~>\\\n '), fc.string({ unit: 'binary', maxLength: 1 })),
    minLength: 1,
  })
  const property = fc.asyncProperty(text, async (name) => {
    const written = await advise(
      remittance([item('A-1', 5, { memo: name })], { memo: name, buyer: { name, code: name } }),
    )
    expect(written).toMatch(/^[ -~\n]*$/)
    expect(readBack(written)[0].lines).toHaveLength(1)
  })
  await fc.assert(property, { seed: 820, numRuns: 150 })
})
