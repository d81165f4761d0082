import { describe, expect, test } from 'vitest'
import { DAY_MS } from '@/lib/core/dates'
import { submitPayment } from '@/lib/intake/submit-payment'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { createNetwork, paymentOf } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'

const net = await createNetwork()
const { bakery, diner, mill } = net.actors
const submit = (input, idempotencyKey?) =>
  submitPayment(net.context, bakery, input, { channel: 'api', idempotencyKey })
const outcome = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]

describe('a reference', () => {
  test('makes one payment, on every channel and for ever', async () => {
    const first = await submit(paymentOf('MILL-1', 'ONCE', { A1: 100, A2: 200 }))
    net.clock.advance(900 * DAY_MS)
    expect(await submit(paymentOf('Otter Flour Mill', 'ONCE', { A1: 100, A2: 200 }))).toMatchObject({
      paymentId: first.paymentId,
      isNew: false,
    })
    const file = interchange('bakery', 'mill', [order820('bakery', 'mill', 'ONCE', { A1: 100, A2: 200 })])
    expect(outcome(await net.upload(bakery, file))).toEqual(['duplicate', 0, 0, 1])
  })

  test('cannot be used for other content, even after a cancellation', async () => {
    const { paymentId } = await submit(paymentOf('MILL-1', 'USED', { B1: 100 }))
    await cancelPayments(net.context, bakery, [paymentId])
    await expect(submit(paymentOf('MILL-1', 'USED', { B1: 101 }))).rejects.toMatchObject({
      kind: 'conflict',
      code: 'reference_reused',
    })
    expect((await submit(paymentOf('MILL-1', 'USED', { B1: 100 }))).warnings[0].message).toContain(
      'Pay again',
    )
  })

  test('belongs to one pair and one starting side', async () => {
    const made = [
      await net.pay(bakery, 'MILL-1', 'SHARED', { C1: 100 }),
      await net.pay(bakery, 'DAIRY-1', 'SHARED', { C1: 100 }),
      await net.pay(diner, 'MILL-1', 'SHARED', { C1: 100 }),
      await net.pay(mill, 'WREN', 'SHARED', { C2: 100 }),
    ]
    expect(new Set(made.map(({ id }) => id)).size).toBe(4)
    expect(made.map(({ pendingReason }) => pendingReason)).toEqual([null, null, null, 'approval'])
  })

  test('is judged within one upload too', async () => {
    const orders = [{ D1: 100 }, { D1: 100 }, { D1: 200 }].map((lines) =>
      order820('bakery', 'mill', 'TWICE', lines),
    )
    expect(outcome(await net.upload(bakery, interchange('bakery', 'mill', orders)))).toEqual([
      'partial',
      1,
      1,
      1,
    ])
  })

  test('makes one payment when many race', async () => {
    const answers = await Promise.all(
      Array.from({ length: 8 }, () => submit(paymentOf('MILL-1', 'RACE', { E1: 100 }))),
    )
    expect(answers.filter(({ isNew }) => isNew)).toHaveLength(1)
    expect(new Set(answers.map(({ paymentId }) => paymentId)).size).toBe(1)
  })
})

test('with no reference, an identical payment is a duplicate for seven days and then waits for review', async () => {
  const rent = { counterparty: 'MILL-1', amountCents: 150_000 }
  const first = await submit(rent)
  net.clock.advance(7 * DAY_MS)
  expect(await submit(rent)).toMatchObject({ paymentId: first.paymentId, isNew: false })
  net.clock.advance(1)
  const next = await submit(rent)
  expect(next).toMatchObject({ isNew: true, warnings: [{ code: 'held_for_review' }] })
  expect(await submit(rent)).toMatchObject({ paymentId: next.paymentId, isNew: false })
})

describe('the same invoice under a new reference', () => {
  test('waits for review, and its remittance waits too', async () => {
    await net.pay(bakery, 'MILL-1', 'F-FIRST', { F1: 100, F2: 200 })
    expect(await net.pay(bakery, 'MILL-1', 'F-SECOND', { F3: 300, F2: 200 })).toMatchObject({
      status: 'pending',
      pendingReason: 'review',
    })
    expect((await net.mail(mill, 'remittance')).some(({ text }) => text.includes('F-SECOND'))).toBe(false)
  })

  test('goes through with another amount', async () => {
    expect((await net.pay(bakery, 'MILL-1', 'F-REST', { F1: 50 })).status).toBe('scheduled')
  })

  test('goes through once the earlier payment is cancelled', async () => {
    const { id } = await net.pay(bakery, 'MILL-1', 'G-FIRST', { G1: 100 })
    await cancelPayments(net.context, bakery, [id])
    expect((await net.pay(bakery, 'MILL-1', 'G-SECOND', { G1: 100 })).status).toBe('scheduled')
  })
})

test('an idempotency key makes one payment, and refuses another body', async () => {
  const input = { counterparty: 'DAIRY-1', amountCents: 700 }
  const [first, second] = await Promise.all([submit(input, 'key-1'), submit(input, 'key-1')])
  expect(second.paymentId).toBe(first.paymentId)
  net.clock.advance(400 * DAY_MS)
  expect(await submit(input, 'key-1')).toMatchObject({ paymentId: first.paymentId, isNew: false })
  await expect(submit({ ...input, amountCents: 701 }, 'key-1')).rejects.toMatchObject({
    code: 'idempotency_key_reused',
  })
})

test('a repeated ISA13 is only a warning', async () => {
  const send = (reference) =>
    net.upload(
      bakery,
      interchange('bakery', 'mill', [order820('bakery', 'mill', reference, { [reference]: 100 })], {
        control: 777,
      }),
    )
  expect((await send('H1')).problems).toEqual([])
  expect(await send('H2')).toMatchObject({
    status: 'accepted',
    problems: [{ severity: 'warning', code: 'control_number_repeated' }],
  })
})
