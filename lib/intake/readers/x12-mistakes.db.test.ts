import { describe, expect, test } from 'vitest'
import { getPayment } from '@/lib/payments/get-payment'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'

// The mistakes of other X12 software that only admission can avoid. The rest are in x12-mistakes.test.ts.

const network = await createNetwork((file) => {
  Object.assign(file.agreements[1], { usesOldAdjustmentSign: true, expectsDebitFlag: true })
})
const { bakery, mill } = network.actors

const codesOf = ({ problems }) => problems.map(({ severity, code }) => `${severity} ${code}`)
const fileOf = (to, reference, totalCents, detail, more = {}) =>
  interchange('bakery', to, [[...order820('bakery', to, reference, {}, { totalCents, ...more }), ...detail]])
const simple = (to, reference, more = {}, envelope = {}) =>
  interchange('bakery', to, [order820('bakery', to, reference, { [reference]: 500 }, more)], envelope)
const paymentOf = async (reference) =>
  getPayment(network.context, bakery, (await network.payment(bakery, reference)).id)

test('BPR03 D is held for review unless the agreement expects it, and is never paid as a negative amount', async () => {
  await network.upload(bakery, simple('mill', 'D-1', { flag: 'D' }) + simple('dairy', 'D-2', { flag: 'D' }))
  expect(await paymentOf('D-1')).toMatchObject({ pendingReason: 'review', amountCents: 500 })
  expect(await paymentOf('D-2')).toMatchObject({ status: 'scheduled', amountCents: 500 })
  expect(codesOf(await network.upload(bakery, fileOf('dairy', 'D-3', -500, [], { flag: 'D' })))).toEqual([
    'error amount_not_positive',
  ])
})

test('BPR01 I with full ACH details moves no money', async () => {
  expect(await network.upload(bakery, simple('mill', 'I-1', { handling: 'I' }))).toMatchObject({
    acceptedCents: 0,
  })
  expect((await paymentOf('I-1')).status).toBe('advised')
})

test('a repeated ISA13 is only a warning, and GS06 and ST02 repeat across files freely', async () => {
  const send = (reference, change = (text) => text) =>
    network.upload(bakery, change(simple('mill', reference, {}, { control: 7001 })))
  await send('N-1')
  const again = await send('N-2')
  expect([again.accepted, codesOf(again)]).toEqual([1, ['warning control_number_repeated']])
  const advanced = await send('N-3', (text) => text.replaceAll('000007001', '000007002'))
  expect([advanced.accepted, codesOf(advanced)]).toEqual([1, []])
})

test('a deduction that matches no invoice is a line of its own, and reaches the seller', async () => {
  await network.upload(bakery, fileOf('mill', 'X-1', 9500, ['ADX*-5*16*CM*NO-SUCH', 'RMR*IV*X-1**100']))
  expect((await paymentOf('X-1')).lines[0]).toMatchObject({
    kind: 'adjustment',
    invoice: 'NO-SUCH',
    paidCents: -500,
  })
  expect((await network.mail(mill, 'remittance'))[0].text).toMatch(/ADX\*-5(\.00)?\*16\*CM\*NO-SUCH/)
})

describe('a sender that reverses the ADX sign', () => {
  const oldSign = (invoice) => [
    'ADX*5*81',
    `RMR*IV*${invoice}**90*100**51*-2`,
    'ADX*8*04',
    `RMR*IV*${invoice}-B***50`,
    'ADX*10*01',
  ]
  const amountsOf = ({ lines }) =>
    lines.map((line) => [line.paidCents, ...line.adjustments.map(({ amountCents }) => amountCents)])
  const expected = [[-500, -500], [9000, -200, -800], [4000, -1000]] // prettier-ignore

  test('is read right under the setting, in any version, and a resend is a duplicate', async () => {
    const upload = await network.upload(bakery, fileOf('dairy', 'S-1', 12_500, oldSign('S-1')))
    expect(codesOf(upload)).toEqual(['warning line_amount_missing'])
    expect(amountsOf(await paymentOf('S-1'))).toEqual(expected)
    const early = fileOf('dairy', 'S-1', 12_500, oldSign('S-1')).replace('004010', '003030')
    expect((await network.upload(bakery, early)).status).toBe('duplicate')
  })

  test.each([
    ['mill', 'ADX*5*81', 'turn on "Old adjustment sign"'],
    ['dairy', 'ADX*-5*81', 'has "Old adjustment sign" on'],
  ])('is never guessed: to %s, %s is rejected and the setting is named', async (to, adx, remedy) => {
    const { status, problems } = await network.upload(
      bakery,
      fileOf(to, 'S-2', 9500, [adx, 'RMR*IV*S-2**100']),
    )
    expect([status, problems[0].message]).toEqual(['rejected', expect.stringContaining(remedy)])
  })
})
