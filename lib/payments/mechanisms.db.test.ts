import { describe, expect, test } from 'vitest'
import { listPaymentOptions } from '@/lib/intake/list-payment-options'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { approvePayments, releasePayments } from './approve-payments'
import { cancelPayments } from './cancel-payments'
import { getPayment } from './get-payment'
import { listPayments } from './list-payments'
import { listStoppableDebits } from './list-stoppable-debits'

const terms = (buyer, seller, mechanism, more = {}) => ({
  buyer,
  seller,
  mechanism,
  vendorCode: seller,
  customerCode: buyer,
  ...more,
})
const net = await createNetwork((file) => {
  Object.assign(file.organizations[0], { remittanceFormat: 'csv', sameDayWindows: ['14:00'] })
  file.agreements = [
    terms('bakery', 'mill', 'bank_advised', { allowsTelephone: true }),
    terms('bakery', 'dairy', 'bank_advised', { sendsZeroDollarEntries: true }),
    terms('diner', 'mill', 'preauthorized', { noticeDays: 3 }),
    terms('diner', 'dairy', 'credit', { allowsTelephone: true }),
    terms('kiosk', 'mill', 'seller_released'),
  ]
})
const { context, clock } = net
const { bakery, dairy, diner, kiosk, mill, summit, cove } = net.actors
const TUESDAY = '2027-03-09T15:00:00Z'
const itemsWith = async (actor, kind, text) =>
  (await net.mail(actor, kind)).filter((item) => item.text.includes(text))
const countWith = async (actor, kind, text) => (await itemsWith(actor, kind, text)).length
const refusal = (payment) =>
  payment.then(
    () => 'accepted',
    ({ code }) => code,
  )

test.beforeEach(() => clock.set(TUESDAY))

test("a credit is in the buyer's bank's file only", async () => {
  const { id } = await net.pay(diner, 'dairy', 'CREDIT', { C1: 1100 })
  expect(await runCutoff(context, summit)).toEqual([])
  expect(await runCutoff(context, cove)).toMatchObject([{ amountCents: 1100 }])
  await expect(getPayment(context, summit, id)).rejects.toMatchObject({ kind: 'not_found' })
})

test('a release is asked of the seller once the buyer has approved, and after the remittance', async () => {
  const { id } = await net.pay(mill, 'kiosk', 'RELEASE', { R1: 1200 })
  const waiting = async () => (await listPayments(context, mill, { needs: 'me' })).data.map((one) => one.id)
  expect(await waiting()).toEqual([])
  await approvePayments(context, kiosk, [id])
  expect([await waiting(), await countWith(mill, 'remittance', 'RELEASE')]).toEqual([[id], 1])
  await releasePayments(context, mill, [id])
  expect(await runCutoff(context, summit)).toMatchObject([{ amountCents: 1200 }])
  expect(await countWith(mill, 'remittance', 'RELEASE')).toBe(1)
})

describe('bank-advised remittance', () => {
  test("is one item for each seller, in the bank's format, and goes on when that item is confirmed", async () => {
    const asked = [
      await net.pay(mill, 'bakery', 'VIA-MILL', { V1: 100 }),
      await net.pay(dairy, 'bakery', 'VIA-DAIRY', { V2: 200 }),
    ]
    expect(await countWith(summit, 'remittance', 'VIA-')).toBe(0)
    await approvePayments(
      context,
      bakery,
      asked.map(({ id }) => id),
    )
    const [forMill] = await itemsWith(summit, 'remittance', 'VIA-MILL')
    expect(forMill).toMatchObject({
      format: 'csv',
      paymentCount: 1,
      title: 'Remittance from Wren Bakery for Otter Flour Mill',
    })
    const arrived = async () => [
      await countWith(mill, 'remittance', 'VIA-MILL'),
      await countWith(dairy, 'remittance', 'VIA-DAIRY'),
    ]
    expect(await arrived()).toEqual([0, 0])
    await confirmItem(context, summit, forMill.id)
    expect(await arrived()).toEqual([1, 0])
    await runCutoff(context, summit)
    expect(await arrived()).toEqual([1, 1])
  })

  test('goes on once when a confirmation races the cutoff', async () => {
    for (const reference of ['RACE-1', 'RACE-2', 'RACE-3']) {
      await net.pay(bakery, 'mill', reference, { [reference]: 300 })
      const [item] = await itemsWith(summit, 'remittance', reference)
      await Promise.all([confirmItem(context, summit, item.id), runCutoff(context, summit)])
      expect(await countWith(mill, 'remittance', reference)).toBe(1)
    }
  })

  test('of a cancelled payment never reaches the seller', async () => {
    const { id } = await net.pay(bakery, 'mill', 'GONE', { G1: 400 })
    await cancelPayments(context, bakery, [id])
    await confirmItem(context, summit, (await itemsWith(summit, 'remittance', 'GONE'))[0].id)
    expect(await countWith(mill, undefined, 'GONE')).toBe(0)
  })

  test('alone skips the bank, unless the agreement asks for zero-dollar entries', async () => {
    expect(await net.pay(bakery, 'mill', 'ALONE', { Z1: 500, Z2: -500 })).toMatchObject({ status: 'advised' })
    expect([
      await countWith(summit, 'remittance', 'ALONE'),
      await countWith(mill, 'remittance', 'ALONE'),
    ]).toEqual([0, 1])
    expect(await net.pay(bakery, 'dairy', 'ZERO', { Z1: 500, Z2: -500 })).toMatchObject({
      status: 'scheduled',
      effectiveDate: '2027-03-10',
    })
    expect(await countWith(summit, 'remittance', 'ZERO')).toBe(1)
  })
})

describe('a preauthorized debit', () => {
  test('gives notice that no date shortens, and the buyer can stop it', async () => {
    const { id, effectiveDate } = await net.pay(mill, 'diner', 'NOTICE', { N1: 9900 }, { date: '2027-03-10' })
    expect(effectiveDate).toBe('2027-03-15')
    const [notice] = await itemsWith(diner, 'notice', 'NOTICE')
    expect(notice.text).toContain('Payment NOTICE: $99.00 to Otter Flour Mill, on Mar 15, 2027')
    expect(notice.text).toContain('until it is filed, which can be any time from Mar 12, 2027')
    expect(await countWith(mill, 'remittance', 'NOTICE')).toBe(1)

    const stoppable = async (actor) => (await listStoppableDebits(context, actor, { itemId: notice.id })).data
    expect([await stoppable(diner), await stoppable(mill), await stoppable(kiosk)]).toMatchObject([
      [{ id }],
      [],
      [],
    ])
    await cancelPayments(context, diner, [id])
    expect([await stoppable(diner), await countWith(mill, 'notice', 'NOTICE')]).toEqual([[], 1])
  })

  test('tells the buyer if the seller withdraws it', async () => {
    const { id } = await net.pay(mill, 'diner', 'WITHDRAWN', { W1: 4321 })
    await cancelPayments(context, mill, [id])
    expect((await net.mail(diner, 'notice'))[0].text).toMatch(/not be debited[^]*WITHDRAWN/)
  })

  test('counts its notice afresh if a hold kept the notice back', async () => {
    const { id } = await net.pay(mill, 'diner', 'LATE', { L1: 700 }, { date: '2027-01-04' })
    expect([
      await countWith(diner, 'notice', 'LATE'),
      (await listStoppableDebits(context, diner)).data,
    ]).toEqual([0, []])
    clock.set('2027-03-11T15:00:00Z')
    await approvePayments(context, mill, [id])
    expect((await getPayment(context, mill, id)).effectiveDate).toBe('2027-03-17')
    expect((await itemsWith(diner, 'notice', 'LATE'))[0].text).toContain('on Mar 17, 2027')
  })
})

describe('a telephone authorization', () => {
  const telephone = { givenBy: 'Robin Wren', givenAt: '2027-03-09T09:30:00-05:00' }

  test('needs no approval, and gives a banking day of notice', async () => {
    const payment = await net.pay(mill, 'bakery', 'PHONE', { P1: 800 }, { telephone })
    expect(payment).toMatchObject({
      status: 'scheduled',
      effectiveDate: '2027-03-11',
      telephone: { givenBy: 'Robin Wren', givenAt: '2027-03-09T14:30:00.000Z' },
    })
    expect((await itemsWith(bakery, 'notice', 'PHONE'))[0].text).toContain(
      'Robin Wren, Mar 9, 2027, 9:30 AM ET',
    )

    const again = await net.pay(
      mill,
      'bakery',
      'PHONE',
      { P1: 800 },
      { telephone: { ...telephone, givenBy: 'R. Wren' } },
    )
    expect(again.id).toBe(payment.id)
    expect(await refusal(net.pay(mill, 'bakery', 'PHONE', { P1: 800 }))).toBe('reference_reused')
  })

  test.each([
    ['from the buyer', bakery, 'mill', telephone, 'telephone_not_allowed'],
    ['that the agreement does not allow', dairy, 'bakery', telephone, 'telephone_not_allowed'],
    ['of a credit', dairy, 'diner', telephone, 'telephone_not_allowed'],
    [
      'in the future',
      mill,
      'bakery',
      { ...telephone, givenAt: '2027-03-09T15:01:00Z' },
      'telephone_in_future',
    ],
    ['by nobody', mill, 'bakery', { ...telephone, givenBy: ' ' }, 'invalid_field'],
  ])('%s is refused', async (_, actor, partner, call, code) => {
    expect(await refusal(net.pay(actor, partner, 'NO-PHONE', { P2: 1 }, { telephone: call }))).toBe(code)
  })
})

describe('Same Day ACH', () => {
  const sameDay = true

  test('is dated today, up to the limit, and offered only while a window is ahead', async () => {
    const payment = await net.pay(bakery, 'mill', 'TODAY', { S1: 100_000_000 }, { sameDay })
    expect(payment).toMatchObject({ status: 'scheduled', isSameDay: true, effectiveDate: '2027-03-09' })
    const offers = async () =>
      [...(await listPaymentOptions(context, bakery)).values()].filter((one) => one.sameDay)
    expect(await offers()).toHaveLength(2)
    clock.set('2027-03-09T19:00:00Z')
    expect(await offers()).toEqual([])
  })

  test.each([
    ['above the limit', TUESDAY, bakery, 'mill', 100_000_001, {}, 'same_day_over_limit'],
    ['with a later date', TUESDAY, bakery, 'mill', 1, { date: '2027-03-10' }, 'same_day_later_date'],
    ['with notice', TUESDAY, mill, 'diner', 1, {}, 'same_day_unavailable'],
    ['at a bank with no window', TUESDAY, diner, 'dairy', 1, {}, 'same_day_unavailable'],
    ['after the last window', '2027-03-09T19:00:00Z', bakery, 'mill', 1, {}, 'same_day_unavailable'],
    ['on a Saturday', '2027-03-13T15:00:00Z', bakery, 'mill', 1, {}, 'same_day_unavailable'],
  ])('%s is refused', async (_, now, actor, partner, cents, more, code) => {
    clock.set(now)
    expect(await refusal(net.pay(actor, partner, 'NOT-TODAY', { S2: cents }, { sameDay, ...more }))).toBe(
      code,
    )
  })

  test('becomes an ordinary payment if a hold outlasts the last window', async () => {
    const inTime = await net.pay(kiosk, 'mill', 'IN-TIME', { S3: 1 }, { sameDay })
    const tooLate = await net.pay(kiosk, 'mill', 'TOO-LATE', { S4: 1 }, { sameDay })
    await releasePayments(context, mill, [inTime.id])
    clock.set('2027-03-09T19:00:00Z')
    await releasePayments(context, mill, [tooLate.id])
    expect(await getPayment(context, mill, inTime.id)).toMatchObject({
      isSameDay: true,
      effectiveDate: '2027-03-09',
    })
    const missed = await getPayment(context, mill, tooLate.id)
    expect(missed).toMatchObject({ isSameDay: false, effectiveDate: '2027-03-10' })
    expect(missed.events.map(({ type }) => type)).toContain('payment.same_day_missed')
  })
})
