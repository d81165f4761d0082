import fc from 'fast-check'
import { X12Parser } from 'node-x12'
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
import { BUYER, joined, SELLER, SELLER_ACCOUNT } from '@/test/x12-fixtures'
import { writeRemittance820 } from './write-remittance-820'
import { writeRemittance823 } from './write-remittance-823'
import { parseX12 } from './x12-parser'

const envelope = { sender: BUYER.ediId, receiver: SELLER.ediId, controlNumber: 12, now: HEADING.now }
const to = { name: SELLER.name, account: SELLER_ACCOUNT, lockboxNumber: '42' }
const write = (remittances) => joined(writeRemittance823([remittances], envelope, to))

function read(content) {
  const { documents, problems } = parseX12(content)
  return {
    documents,
    receipts: documents.flatMap(({ receipts = [] }) => receipts),
    problems: [...problems, ...documents.flatMap((document) => document.problems)],
  }
}

/** Strict mode throws on a wrong count or control number. */
function referencesByPeer(text) {
  const segments = new X12Parser(true)
    .parse(text)
    .functionalGroups[0].transactions.flatMap((set) => set.segments)
  return segments
    .filter(({ tag }, index) => tag === 'TRN' && ['BPR', 'NTE'].includes(segments[index - 1].tag))
    .map(({ elements }) => elements[1].value)
}

const alone = {
  kind: 'adjustment',
  qualifier: 'CM',
  invoice: 'DM-2',
  paidCents: -500,
  adjustments: [{ amountCents: -500, reason: '04' }],
}
const payment = remittanceOf([{ ...item('A-1', 10000), memo: 'Rye' }, alone], { memo: 'March' })

test('the layout is the documented one', async () => {
  expect((await write([payment])).split('~\n').slice(1, -3)).toEqual([
    'GS*LB*TANSY*OSPREY*20270301*2230*12*X*004010',
    'ST*823*0001',
    'N1*BK**13*234567898',
    'N1*PE*Osprey Mills',
    'TRN*1*000000012-0001',
    'DTM*097*20270301*2230',
    'DEP*42*20270305**0001*01*234567898**9988776602',
    'AMT*3*95.00',
    'QTY*41*1',
    'QTY*42*1',
    'BAT*20270305**0001',
    'AMT*2*95.00',
    'QTY*42*1',
    'BPR*I*95.00*C*ACH',
    'TRN*1*PAY-1',
    'REF*ZZ**March',
    'ADX*-5.00*04*CM*DM-2',
    'N1*PR*Tansy Bakeries*91*C9',
    'N1*PE*Osprey Mills*92*V7',
    'RMR*IV*A-1**100.00',
    'REF*ZZ**Rye',
    'SE*21*0001',
  ])
})

test('a set is written once it is full, and for each date', async () => {
  function* batches() {
    yield Array(1000).fill(payment)
    throw new Error('The second batch was asked for too early')
  }
  expect((await writeRemittance823(batches(), envelope, to).next()).value).toContain('QTY*42*999~')
  const { documents } = read(await write([payment, { ...payment, effectiveDate: '2027-03-08' }, payment]))
  expect(documents.map(({ receipts }) => receipts.length)).toEqual([2, 1])
})

test('a deposit needs an account', async () => {
  await expect(
    joined(writeRemittance823([[payment]], envelope, { ...to, account: undefined })),
  ).rejects.toThrow(DoesNotFit)
})

test("a check gives its number, its date and the payer's account", async () => {
  const text = (await write([payment])).replace('*C*ACH', '*C*CHK**01*123456780*DA*4455667701*******20270226')
  expect(read(text)).toMatchObject({
    problems: [],
    receipts: [
      {
        lockbox: '42',
        date: '2027-03-05',
        checkNumber: 'PAY-1',
        checkDate: '2027-02-26',
        payerAccount: { number: '4455667701' },
      },
    ],
  })
})

test.each([
  ['AMT*3*95.00', 'AMT*3*95.01', 'total_mismatch at segment 9, AMT02'],
  ['QTY*41*1', 'QTY*41*2', 'count_mismatch at segment 10, QTY02'],
  ['QTY*42*1', 'QTY*42*2', 'count_mismatch at segment 11, QTY02'],
  ['AMT*2*95.00', 'AMT*2*9', 'total_mismatch at segment 13, AMT02'],
  ['BPR*I*95.00', 'BPR*I*9x', 'invalid_number at segment 15, BPR02'],
])('%s as %s is reported once', async (before, after, expected) => {
  expect(placesOf(read((await write([payment])).replace(before, after)).problems)).toEqual([expected])
})

test('an 823 reads back equal, with the adjustments that stand alone first', async () => {
  const property = fc.asyncProperty(arbitraryRemittances('Ab 019,/-'), async (remittances) => {
    const text = await write(remittances)
    const { receipts, problems } = read(text)
    expect(problems).toEqual([])
    expect(
      receipts.map((each) => [
        each.reference,
        each.amountCents,
        each.date,
        each.payer,
        each.customerCode,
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
        each.memo,
        each.lines.toSorted((a, b) => a.kind.localeCompare(b.kind)),
      ]),
    )
    expect(referencesByPeer(text)).toEqual(remittances.map(({ reference }) => reference))
  })
  await fc.assert(property, { seed: 823, numRuns: 60 })
})

test('an 820 in 005010 says so in each header, keeps its repetition separator out of the data, and reads back equal', async () => {
  const advise = (remittances) => joined(writeRemittance820([remittances], { ...envelope, release: 5010 }))
  expect(await advise([{ ...payment, reference: 'A^1' }])).toMatch(
    /\*\^\*00501\*.*\nGS.*\*X\*005010~\nST\*820\*0001\*005010~[^^]*TRN\*1\*A\?1~/,
  )
  const property = fc.asyncProperty(
    arbitraryRemittances('Ab 019,/-').filter(({ length }) => length > 0),
    async (remittances) => {
      const text = await advise(remittances)
      const { documents, problems } = read(text)
      expect(problems).toEqual([])
      expect(documents.map(({ payment }) => [payment.amountCents, payment.lines])).toEqual(
        remittances.map((each) => [each.amountCents, each.lines]),
      )
      expect(referencesByPeer(text)).toEqual(remittances.map(({ reference }) => reference))
    },
  )
  await fc.assert(property, { seed: 5010, numRuns: 40 })
})

/** Without the commas of a count. Digits that land in an amount are a sound amount, so sums are left out. */
const wordsOn = (content) =>
  JSON.stringify(read(content).problems)
    .replaceAll(',', '')
    .replace(/\$\d+\.\d\d/g, '')

test.each(['9988776602', '99887766', '998877'])(
  "no lost character or stretch puts the seller's account %s in a message",
  async (number) => {
    const text = (await write([payment])).replaceAll(SELLER_ACCOUNT.number, number)
    const starts = Array.from(text.matchAll(new RegExp(number, 'g')), ({ index }) => index)
    expect(starts).not.toEqual([])
    const damaged = Array.from(text).flatMap((_, at) =>
      [at + 1, ...starts].map((to) => text.slice(0, at) + text.slice(to)),
    )
    expect(damaged.map(wordsOn).filter((words) => words.includes(number))).toEqual([])
  },
)

test("no damage crashes the reader, or puts the seller's account in a message", async () => {
  const property = fc.property(arbitraryDamage(await write([payment, payment])), (bytes) => {
    expect(wordsOn(bytes)).not.toContain(SELLER_ACCOUNT.number)
  })
  fc.assert(property, { seed: 823, numRuns: 200 })
})
