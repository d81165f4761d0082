import { describe, expect, test } from 'vitest'
import { DAY_MS } from '@/lib/core/dates'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { approvePayments } from './approve-payments'
import { cancelPayments } from './cancel-payments'
import { getPayment } from './get-payment'
import { payAgain } from './pay-again'

const net = await createNetwork()
const { context } = net
const { bakery, diner, mill, summit } = net.actors
const mentions = async (actor, kind, text) =>
  (await net.mail(actor, kind)).filter((item) => item.text.includes(text)).length

describe("a seller's request", () => {
  test('is approved only by the buyer, and then takes the earliest date', async () => {
    const { id } = await net.pay(mill, 'WREN', 'ASK', { A1: 100 })
    await expect(approvePayments(context, mill, [id])).rejects.toMatchObject({ kind: 'forbidden' })
    await expect(approvePayments(context, { ...bakery, role: 'clerk' }, [id])).rejects.toMatchObject({
      kind: 'forbidden',
    })
    await expect(approvePayments(context, diner, [id])).rejects.toMatchObject({ kind: 'not_found' })
    expect([await runCutoff(context, summit), await mentions(mill, 'remittance', 'ASK')]).toEqual([[], 0])

    net.clock.advance(7 * DAY_MS)
    await approvePayments(context, { ...bakery, role: 'approver' }, [id])
    const payment = await getPayment(context, bakery, id)
    expect(payment).toMatchObject({ status: 'scheduled', pendingReason: null, effectiveDate: '2027-03-17' })
    expect(payment.events.map(({ type }) => type.slice(8))).toEqual([
      'created',
      'held',
      'approved',
      'scheduled',
      'remittance_delivered',
    ])
    await expect(approvePayments(context, bakery, [id])).rejects.toMatchObject({ kind: 'conflict' })
  })

  test('that repeats an invoice needs both sides, each for its own hold', async () => {
    const { id } = await net.pay(mill, 'WREN', 'ASK-AGAIN', { A1: 100 })
    await approvePayments(context, bakery, [id])
    expect([
      (await getPayment(context, bakery, id)).pendingReason,
      await mentions(mill, 'remittance', 'ASK-AGAIN'),
    ]).toEqual(['review', 0])
    await approvePayments(context, mill, [id])
    expect([
      (await getPayment(context, bakery, id)).status,
      await mentions(mill, 'remittance', 'ASK-AGAIN'),
    ]).toEqual(['scheduled', 1])
  })
})

describe('cancelling', () => {
  test("is the buyer's act, and tells a seller that had the remittance", async () => {
    const { id } = await net.pay(bakery, 'MILL-1', 'STOP', { B1: 100 })
    for (const actor of [mill, summit, { ...bakery, role: 'viewer' }]) {
      await expect(cancelPayments(context, actor, [id])).rejects.toMatchObject({ kind: 'forbidden' })
    }
    await cancelPayments(context, bakery, [id], 'Wrong week')
    expect([(await net.payment(mill, 'STOP')).status, await mentions(mill, 'notice', 'STOP')]).toEqual([
      'cancelled',
      1,
    ])
  })

  test('stops at filing, and does what it can of several', async () => {
    const filed = await net.pay(bakery, 'MILL-1', 'GONE', { C1: 100 })
    await runCutoff(context, summit)
    const waiting = await net.pay(bakery, 'MILL-1', 'HERE', { C2: 100 })
    const anothers = await net.pay(diner, 'MILL-1', 'THEIRS', { C3: 100 })
    await expect(cancelPayments(context, bakery, [filed.id])).rejects.toMatchObject({ kind: 'conflict' })
    expect(await cancelPayments(context, bakery, [filed.id, waiting.id, anothers.id])).toMatchObject({
      doneIds: [waiting.id],
      refused: [{ code: 'not_cancellable' }, { code: 'not_found' }],
    })
  })
})

test('paying again makes one new payment with the same lines, however often it is asked', async () => {
  const { id, lines } = await net.pay(bakery, 'MILL-1', 'AGAIN', { D1: 100, D2: -20 })
  await expect(payAgain(context, bakery, id)).rejects.toMatchObject({ code: 'not_payable_again' })
  await cancelPayments(context, bakery, [id])
  await expect(payAgain(context, mill, id)).rejects.toMatchObject({ kind: 'forbidden' })

  const answers = await Promise.allSettled([payAgain(context, bakery, id), payAgain(context, bakery, id)])
  expect(answers.map(({ reason }) => reason?.code).sort()).toEqual(['already_paid_again', undefined])
  const { paymentId } = answers.find(({ value }) => value).value
  expect(await getPayment(context, bakery, paymentId)).toMatchObject({
    status: 'scheduled',
    replacesId: id,
    lines,
    reference: expect.stringMatching(/^AGAIN-\w{4}$/),
  })
})
