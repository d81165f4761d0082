import { expect, test } from 'vitest'
import { createNetwork } from '@/test/network'
import { cancelPayments } from './cancel-payments'
import { listIncoming } from './list-incoming'
import { summarizeIncoming } from './summarize-incoming'

const { context, actors, pay } = await createNetwork()
const { bakery, diner, mill, summit } = actors

await pay(bakery, 'MILL-1', 'LATER', { A: 5000 }, { date: '2027-03-22' })
await pay(bakery, 'MILL-1', 'SOON', { B: 1000 })
await pay(diner, 'MILL-1', 'ALSO-SOON', { C: 200 })
await pay(mill, 'FINCH', 'ASKED', { D: 30 })
await pay(bakery, 'DAIRY-1', 'ELSEWHERE', { E: 4 })
await cancelPayments(context, diner, [(await pay(diner, 'MILL-1', 'DROPPED', { F: 70_000 })).id])

test('totals by day and by customer keep what waits apart from what is expected', async () => {
  expect(await summarizeIncoming(context, mill)).toMatchObject({
    today: '2027-03-09',
    total: { paymentCount: 4, expectedCents: 6200, waitingCents: 30 },
    days: [
      { date: '2027-03-10', customerCount: 2, expectedCents: 1200, waitingCents: 30 },
      { date: '2027-03-22', firstCustomerName: 'Wren Bakery', expectedCents: 5000, waitingCents: 0 },
    ],
    customers: [
      { name: 'Wren Bakery', nextDate: '2027-03-10', expectedCents: 6000, waitingCents: 0 },
      { name: 'Finch Diner', expectedCents: 200, waitingCents: 30 },
    ],
  })
  expect((await summarizeIncoming(context, mill, { search: 'FINCH' })).total.expectedCents).toBe(200)
})

test('the list pages soonest first', async () => {
  const first = await listIncoming(context, mill, { limit: 2 })
  const second = await listIncoming(context, mill, { limit: 2, after: first.next })
  expect([...first.data, ...second.data].map(({ reference }) => reference)).toEqual([
    'SOON',
    'ALSO-SOON',
    'ASKED',
    'LATER',
  ])
  expect(second.next).toBeNull()
})

test('nothing is incoming for the buyer or the bank of those payments', async () => {
  for (const actor of [bakery, summit]) {
    expect((await summarizeIncoming(context, actor)).days).toEqual([])
    expect((await listIncoming(context, actor)).data).toEqual([])
  }
})
