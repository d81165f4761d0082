import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { originators } from '@/db/schema/banks'
import { inTransaction } from '@/lib/context'
import { approvePayments } from '@/lib/payments/approve-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { createNetwork, paymentOf } from '@/test/network'
import { orderFromInput, paymentInput } from '../payment-input'
import { beginAdmission } from './begin-admission'

const net = await createNetwork((file) => {
  file.agreements.push({ ...file.agreements[1], buyer: 'kiosk', customerCode: 'PLOVER' })
})
const { context, clock } = net
const { bakery, diner, kiosk, mill, summit, valley } = net.actors
await context.db.update(originators).set({ paymentLimitCents: 700, dailyLimitCents: 1000 })

let serial = 0
const pay = (actor, cents, date, partner = 'MILL-1') =>
  net.pay(actor, partner, `L${++serial}`, { [`I${serial}`]: cents }, { date })
const statusOf = async ({ reference }) => (await net.payment(mill, reference)).status

/** Each batch is `[partner, cents]` pairs. Gives every verdict's status. */
function admit(actor, date, batches, options = {}) {
  return inTransaction(context, async (tx) => {
    const admission = await beginAdmission(tx, { actor, channel: 'api' }, options)
    const statuses = []
    for (const batch of batches) {
      const orders = batch.map(([partner, cents]) =>
        orderFromInput(
          paymentInput.parse(paymentOf(partner, `L${++serial}`, { [`I${serial}`]: cents }, { date })),
        ),
      )
      statuses.push(
        ...(await admission.admit(orders)).map((verdict) =>
          'status' in verdict ? verdict.status : verdict.outcome,
        ),
      )
    }
    return statuses
  })
}

test("above the limit for one payment only the originating bank can approve, and the agreement's limit still rejects", async () => {
  const held = await pay(bakery, 701, '2027-04-01')
  expect([held.pendingReason, await net.mail(mill, 'remittance')]).toEqual(['review', []])
  await expect(approvePayments(context, bakery, [held.id])).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(approvePayments(context, valley, [held.id])).rejects.toMatchObject({ kind: 'not_found' })
  await approvePayments(context, summit, [held.id])
  expect(await statusOf(held)).toBe('scheduled')
  expect((await pay(bakery, 300, '2027-04-01')).status).toBe('pending')
  await expect(pay(diner, 250_001, '2027-04-01')).rejects.toMatchObject({ code: 'over_limit' })
})

test("a day's total runs across batches, leaves out what is held, and is the same in a rehearsal", async () => {
  const batches = [
    [
      ['MILL-1', 700],
      ['DAIRY-1', 700],
    ],
    [
      ['MILL-1', 301],
      ['MILL-1', 300],
      ['MILL-1', 1],
    ],
  ]
  const statuses = ['scheduled', 'scheduled', 'pending', 'scheduled', 'pending']
  expect(await admit(bakery, '2027-04-02', batches, { isRehearsal: true })).toEqual(statuses)
  expect(await admit(bakery, '2027-04-02', batches)).toEqual(statuses)
})

test('what the bank or the buyer cancels takes no room', async () => {
  const [first, second] = [await pay(bakery, 600, '2027-04-05'), await pay(diner, 600, '2027-04-05')]
  await cancelPayments(context, summit, [second.id])
  await cancelPayments(context, bakery, [first.id])
  expect((await pay(kiosk, 700, '2027-04-05')).status).toBe('scheduled')
})

test('of buyers that submit at once, only one gets the room', async () => {
  const made = await Promise.all([bakery, diner, kiosk].map((buyer) => pay(buyer, 600, '2027-04-06')))
  expect(made.map(({ status }) => status).sort()).toEqual(['pending', 'pending', 'scheduled'])
})

test('uploads that meet two Originators in opposite orders do not deadlock', async () => {
  const batches = [[['MILL-1', 600]], [['DAIRY-1', 600]]]
  const made = await Promise.all([
    admit(bakery, '2027-04-07', batches),
    admit(kiosk, '2027-04-07', batches.toReversed()),
  ])
  expect(made.flat().sort()).toEqual(['pending', 'pending', 'scheduled', 'scheduled'])
})

test('a payment whose date moves as it is approved must fit its new day', async () => {
  const asked = [await pay(mill, 300, undefined, 'WREN'), await pay(mill, 300, undefined, 'WREN')]
  await pay(kiosk, 600, '2027-03-12')
  clock.set('2027-03-11T15:00:00Z')
  await approvePayments(
    context,
    bakery,
    asked.map(({ id }) => id),
  )
  expect(await Promise.all(asked.map(statusOf))).toEqual(['scheduled', 'pending'])
  await approvePayments(context, summit, [asked[1].id])
  expect(await net.payment(mill, asked[1].reference)).toMatchObject({
    status: 'scheduled',
    effectiveDate: '2027-03-12',
  })
})

test("a suspended Originator's payments are rejected", async () => {
  await context.db
    .update(originators)
    .set({ isSuspended: true })
    .where(eq(originators.organizationId, mill.organizationId))
  await expect(pay(bakery, 1, undefined)).rejects.toMatchObject({ code: 'originator_suspended' })
  expect((await pay(bakery, 1, undefined, 'DAIRY-1')).status).toBe('scheduled')
})
