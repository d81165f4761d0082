import { expect, test } from 'vitest'
import { inTransaction } from '@/lib/context'
import { beginAdmission } from '@/lib/intake/admission/begin-admission'
import { orderFromInput, paymentInput } from '@/lib/intake/payment-input'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { createNetwork, paymentOf } from '@/test/network'
import { listPayables } from './list-payables'
import { loadTicked } from './load-ticked'
import { summarizePayables } from './summarize-payables'

const { context, actors, pay } = await createNetwork((file) => {
  for (const one of file.organizations) if (one.kind === 'bank') one.cutoffs = ['09:00', '16:00']
  file.agreements[1].paymentTerms = '2/10 1/20 net 30'
})
const { bakery, diner, mill, dairy } = actors

function bill(seller, number, amountCents, more = {}) {
  return saveInvoices(context, seller, [
    { customer: 'WREN', number, amountCents, invoiceDate: '2027-03-02', ...more },
  ])
}
const numbers = async (actor, query) =>
  (await listPayables(context, actor, query)).data.map(({ number }) => number)
const reasons = ({ events }) =>
  events
    .filter(({ type, data }) => type === 'payment.held' && data.kind === 'review')
    .map(({ data }) => data.reason)

test('the list gives the last moment to submit for each discount that is still in reach', async () => {
  await bill(dairy, 'D-1', 100_000)
  await bill(dairy, 'D-2', 50_000, { invoiceDate: '2027-02-27' })
  await bill(dairy, 'D-3', 7000, { invoiceDate: '2027-01-04' })
  const [late, second, first] = (await listPayables(context, bakery)).data
  expect(first.offers).toMatchObject([
    { discountCents: 2000, lastDate: '2027-03-12', submitBy: { date: '2027-03-11', time: '16:00' } },
    { discountCents: 1000, lastDate: '2027-03-22', submitBy: { date: '2027-03-19', time: '16:00' } },
  ])
  // Its first deadline is today, and no money can move before tomorrow.
  expect(second.offers).toMatchObject([{ discountCents: 500 }])
  expect(late).toMatchObject({ isOverdue: true, offers: [] })

  expect(await numbers(bakery, { show: 'discount' })).toEqual(['D-2', 'D-1'])
  expect(await numbers(bakery, { show: 'overdue' })).toEqual(['D-3'])
  expect(await numbers(bakery, { search: 'd-2' })).toEqual(['D-2'])
  expect(await numbers(bakery, { after: late.id, limit: 1 })).toEqual(['D-2'])
  expect(await summarizePayables(context, bakery)).toMatchObject({
    overdue: { count: 1, cents: 7000 },
    lapsing: { count: 1, cents: 2000 },
  })
})

test('only the two parties see an invoice, each from its own side', async () => {
  const ids = (await listPayables(context, dairy, { side: 'seller' })).data.map(({ id }) => id)
  expect(ids).toHaveLength(3)
  expect(await numbers(dairy, { side: 'buyer' })).toEqual([])
  expect(await loadTicked(context, diner, 'buyer', ids)).toMatchObject({ groups: [], droppedCount: 3 })
  expect(await summarizePayables(context, diner)).toBeUndefined()
})

test('part payments go through until the invoice is used up, and then it cannot be ticked or paid unseen', async () => {
  const [{ id }] = await bill(mill, 'INV-00510', 10_000)
  expect((await pay(bakery, 'MILL-1', 'P1', { 'INV-00510': 6000 })).status).toBe('scheduled')
  expect((await pay(bakery, 'MILL-1', 'P2', { 510: 4000 })).status).toBe('scheduled')
  expect(await loadTicked(context, bakery, 'buyer', [id])).toMatchObject({ groups: [], droppedCount: 1 })
  expect(reasons(await pay(bakery, 'MILL-1', 'P3', { 'inv 510': 1 }))).toEqual([
    'Invoice INV-00510 has $100.00 open, with $100.00 already under way, and this payment pays $0.01.',
  ])
  expect((await pay(diner, 'MILL-1', 'P4', { 'INV-00510': 9000 })).status).toBe('scheduled')
})

test('paying again after a cancellation goes through', async () => {
  await bill(mill, 'M-20', 5000)
  const { id } = await pay(bakery, 'MILL-1', 'C1', { 'M-20': 5000 })
  await cancelPayments(context, bakery, [id])
  expect((await pay(bakery, 'MILL-1', 'C2', { 'M-20': 5000 })).status).toBe('scheduled')
})

test('a credit memo cannot be taken twice', async () => {
  await bill(mill, 'CM-33', -2000)
  expect((await pay(bakery, 'MILL-1', 'K1', { X1: 9000, 'CM-33': -2000 })).status).toBe('scheduled')
  expect(reasons(await pay(bakery, 'MILL-1', 'K2', { X2: 9000, 'CM-33': -500 }))[0]).toContain(
    'Credit memo CM-33',
  )
})

test.each([false, true])('batches of one admission count once each (rehearsal: %s)', async (isRehearsal) => {
  const number = isRehearsal ? 'M-41' : 'M-40'
  await bill(mill, number, 10_000)
  const order = (cents) =>
    orderFromInput(paymentInput.parse(paymentOf('MILL-1', `${number}-${cents}`, { [number]: cents })))
  const verdicts = await inTransaction(context, async (tx) => {
    const admission = await beginAdmission(tx, { actor: bakery, channel: 'api' }, { isRehearsal })
    return [...(await admission.admit([order(5000)])), ...(await admission.admit([order(4000), order(1001)]))]
  })
  expect(verdicts.map(({ status }) => status)).toEqual(['scheduled', 'scheduled', 'pending'])
})

test('when buyer and seller submit at once, exactly one waits for review', async () => {
  for (const number of ['M-51', 'M-52', 'M-53']) {
    await bill(mill, number, 10_000)
    const both = await Promise.all([
      pay(bakery, 'MILL-1', `B${number}`, { [number]: 9000 }),
      pay(mill, 'WREN', `S${number}`, { [number]: 8000 }),
    ])
    expect(both.flatMap(reasons)).toHaveLength(1)
  }
})
