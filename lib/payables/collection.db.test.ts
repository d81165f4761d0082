import { expect, test } from 'vitest'
import { fromEastern } from '@/lib/core/dates'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { provisionNetwork } from '@/lib/partners/provision-network'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { listPayments } from '@/lib/payments/list-payments'
import { createNetwork } from '@/test/network'
import { entriesIn, returnFile } from '@/test/returns'
import { collectDueInvoices } from './collect-due-invoices'
import { listPayables } from './list-payables'

const { context, clock, actors, file, mail, pay, upload } = await createNetwork((file) => {
  for (const one of file.agreements.filter(({ seller }) => seller === 'mill'))
    Object.assign(one, {
      mechanism: 'preauthorized',
      noticeDays: 2,
      collectsOnDueDate: one.buyer !== 'kiosk',
    })
})
const { bakery, diner, kiosk, mill, summit } = actors

function bill(customer, dueDate, amounts) {
  const inputs = Object.entries(amounts).map(([number, amountCents]) => ({
    customer,
    number,
    amountCents,
    invoiceDate: '2027-03-01',
    dueDate,
  }))
  return saveInvoices(context, mill, inputs)
}

async function collectOn(date) {
  clock.set(fromEastern(date, '10:00'))
  const faults = []
  await Promise.all([1, 2].map(() => collectDueInvoices(context, (fault) => faults.push(fault))))
  expect(faults).toEqual([])
}

const debits = async (buyer) => (await listPayments(context, buyer, {})).data
const refusals = async () =>
  (await mail(mill, 'notice')).filter(({ text }) => text.includes('was not collected'))

test('two workers collect once, on the due date, with notice and with credit memos netted', async () => {
  await bill('WREN', '2027-03-15', { 'A-1': 30_000, 'A-2': 20_000, 'CM-9': -5000 })
  await bill('FINCH', '2027-03-15', { 'B-1': 300_000 })
  await bill('PLOVER', '2027-03-15', { 'C-1': 1000 })
  await collectOn('2027-03-09')
  expect(await debits(bakery)).toEqual([])

  await collectOn('2027-03-10')
  expect(await debits(bakery)).toMatchObject([
    { amountCents: 45_000, effectiveDate: '2027-03-15', status: 'scheduled' },
  ])
  expect(await mail(bakery, 'notice')).toHaveLength(1)
  expect(await debits(kiosk)).toEqual([])
  expect((await listPayables(context, kiosk)).data).toMatchObject([{ obstacle: 'collected' }])
})

test('a refusal is told once, and the invoice is collected when it is put right', async () => {
  await collectOn('2027-03-11')
  expect(await refusals()).toMatchObject([{ text: expect.stringContaining('above the limit of $2,500.00') }])
  expect(await debits(diner)).toEqual([])

  file.agreements[2].limitCents = null
  await provisionNetwork(context, file)
  await collectOn('2027-03-11')
  expect(await debits(diner)).toMatchObject([{ amountCents: 300_000, effectiveDate: '2027-03-16' }])
})

test('what the buyer stopped is not collected again, and its credit waits for invoices that outweigh it', async () => {
  await cancelPayments(context, bakery, [(await debits(bakery))[0].id])
  await bill('WREN', '2027-03-16', { 'A-3': 4000 })
  await bill('WREN', '2027-03-17', { 'A-4': 7000 })
  await collectOn('2027-03-11')
  expect(await debits(bakery)).toHaveLength(1)
  await collectOn('2027-03-12')
  expect(await debits(bakery)).toMatchObject([
    { amountCents: 6000, effectiveDate: '2027-03-17' },
    { status: 'cancelled' },
  ])
})

test('an invoice that staff collected in part is left alone, while that is under way and after', async () => {
  await bill('FINCH', '2027-03-17', { 'INV-0077': 9000 })
  await pay(mill, 'FINCH', 'PART', { 77: 4000 })
  await collectOn('2027-03-16')
  expect(await debits(diner)).toHaveLength(2)
  for (const { id } of await runCutoff(context, summit)) await confirmItem(context, summit, id)
  await collectOn('2027-03-17')
  expect(await debits(diner)).toMatchObject([{ status: 'sent' }, { status: 'sent' }])
  expect((await listPayables(context, diner)).data).toMatchObject([{ openCents: 5000, deduction: 'open' }])
})

test('a returned debit is not collected again, and staff can then collect it by hand', async () => {
  const entries = await entriesIn((await mail(summit, 'bank_file'))[0].text)
  await upload(summit, returnFile([entries.find(({ amountCents }) => amountCents === 300_000), 'R01']))
  await collectOn('2027-03-18')
  expect(await debits(diner)).toMatchObject([{ reference: 'PART' }, { status: 'returned' }])
  expect((await pay(mill, 'FINCH', 'AGAIN', { 'B-1': 300_000 })).status).toBe('scheduled')
})

test('the term is refused under a mechanism that the buyer starts', async () => {
  file.agreements[1].collectsOnDueDate = true
  await expect(provisionNetwork(context, file)).rejects.toMatchObject({
    problems: [{ code: 'not_preauthorized' }],
  })
})
