import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { invoices } from '@/db/schema/invoices'
import { inTransaction } from '@/lib/context'
import { listDeductions } from '@/lib/deductions/list-deductions'
import { loadCompanyHome } from '@/lib/home/load-company-home'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { proposeAgreement } from '@/lib/partners/propose-agreement'
import { addReceipts, type NewReceipt } from '@/lib/receivables/open-receipts'
import { booksOf } from '@/test/books'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { applyLine } from './apply-line'
import { decisionOf, explainLine } from './explain-line'
import { getLine } from './line-view'
import { listCandidates } from './list-candidates'
import { listLines, listPaymentMatches, summarizeExceptions } from './list-lines'
import { namePayer } from './name-payer'
import { recordMoney } from './record-money'
import { reopenLine } from './reopen-line'

const network = await createNetwork()
const { context } = network
const { mill, dairy, bakery, diner, kiosk, summit } = network.actors
const books = booksOf(network, mill)
const clerk = { ...mill, role: 'clerk', name: 'Ada' } as const

const openOn = async ({ id }) =>
  (await context.db.select().from(invoices).where(eq(invoices.id, id)))[0].openCents
const linesOf = async (q, more = {}) => (await listLines(context, mill, { q, ...more })).data
const undo = async (id) =>
  reopenLine(context, clerk, { id, decision: decisionOf(await getLine(context, mill, id)) })
const share = ({ id }, amountCents) => ({ invoiceId: id, amountCents })

test('a slip is suggested first, decided before the money moves, and posted when the bank confirms', async () => {
  const [older, meant] = await books.invoice('WREN', { 'A-100': [7000, -9], 'A-48213': [51_300, 5] })
  await books.invoice('FINCH', { 'A-777': [51_300, 5] })
  const payment = await network.pay(bakery, 'MILL-1', 'SLIP', { 'A-48231': 51_300 })
  const [line] = await linesOf('slip')
  expect(line).toMatchObject({ state: 'suggested', money: 'expected', customer: { name: 'Wren Bakery' } })
  expect((await loadCompanyHome(context, mill)).receivables.exceptions).toEqual({
    count: 1,
    amountCents: 51_300,
  })
  expect((await listCandidates(context, clerk, { id: line.id })).data).toMatchObject([
    { id: meant.id, isSuggested: true, reason: expect.stringContaining('slip') },
    { id: older.id, isSuggested: false },
  ])
  expect((await listCandidates(context, clerk, { id: line.id, q: '$70' })).data).toMatchObject([
    { id: older.id },
  ])

  await applyLine(context, clerk, { id: line.id, shares: [share(meant, 51_300)] })
  expect(await summarizeExceptions(context, mill)).toEqual({ count: 0, amountCents: 0 })
  expect(await openOn(meant)).toBe(51_300)
  await expect(recordMoney(context, clerk, { id: line.id, date: '2027-03-09' })).rejects.toMatchObject({
    code: 'not_advised',
  })

  await runCutoff(context, summit)
  await confirmItem(context, summit, (await network.mail(summit, 'bank_file'))[0].id)
  expect(await openOn(meant)).toBe(0)
  const matches = (actor) => listPaymentMatches(context, actor, { id: payment.id, limit: 10 })
  expect(await matches(mill)).toMatchObject([
    { applications: [{ invoice: { number: 'A-48213' }, cashCents: 51_300 }] },
  ])
  expect(await matches(bakery)).toEqual([])
  expect(await matches(summit)).toEqual([])
})

test('a line is split, the rest stays findable on account, and undoing reopens it all', async () => {
  const [one, two, credit] = await books.invoice('PLOVER', {
    'B-1': [10_000, 1],
    'B-2': [20_000, 2],
    'CM-9': [-1000, 0],
  })
  const id = `${await books.receive(kiosk, 'SPLIT', { MARCH: 30_000 })}.0`
  const shares = [share(one, 10_000), share(two, 15_000), share(credit, -1000)]
  await expect(applyLine(context, clerk, { id, shares })).rejects.toMatchObject({ code: 'unbalanced' })
  await expect(applyLine(context, clerk, { id, shares: [share(one, 30_000)] })).rejects.toMatchObject({
    code: 'more_than_open',
  })
  await expect(applyLine(context, clerk, { id, shares: [share(one, 0.5)] })).rejects.toMatchObject({
    kind: 'invalid',
  })

  await applyLine(context, clerk, { id, shares, onAccountCents: 6000 })
  expect(await Promise.all([one, two, credit].map(openOn))).toEqual([0, 5000, 0])
  expect((await linesOf('', { show: 'on_account' })).map(explainLine)).toEqual([
    '$60.00 was left on account.',
  ])
  expect((await listDeductions(context, mill, { q: 'B-2' })).data).toMatchObject([
    { kind: 'short_payment', amountCents: 5000 },
  ])

  await undo(id)
  expect(await Promise.all([one, two, credit].map(openOn))).toEqual([10_000, 20_000, -1000])
  expect(await linesOf('', { show: 'on_account' })).toEqual([])
  expect(await linesOf('300.00')).toMatchObject([{ id, applications: [] }])
})

test('an automatic match that was undone waits for a person', async () => {
  const [invoice] = await books.invoice('WREN', { 'C-1': [4400, 3] })
  const id = `${await books.receive(bakery, 'AUTO', { 'C-1': 4400 })}.0`
  expect(await linesOf('AUTO', { show: 'matched' })).toMatchObject([{ id }])
  await undo(id)
  await books.invoice('WREN', { 'C-2': [900, 3] })
  expect(await openOn(invoice)).toBe(4400)
  expect(await linesOf('AUTO')).toMatchObject([{ id }])
})

test('two clerks on one line get one result, and the second is told who was first', async () => {
  const both = await books.invoice('FINCH', { 'D-1': [8800, 3], 'D-2': [8800, 3] })
  const id = `${await books.receive(diner, 'RACE', { THANKS: 8800 })}.0`
  const results = await Promise.allSettled(
    both.map((one) => applyLine(context, clerk, { id, shares: [share(one, 8800)] })),
  )
  expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { kind: 'conflict', message: expect.stringContaining('Ada applied this line') } },
  ])
  expect((await Promise.all(both.map(openOn))).sort()).toEqual([0, 8800])

  const decision = decisionOf(await getLine(context, mill, id))
  await undo(id)
  await applyLine(context, clerk, { id, shares: [], onAccountCents: 8800 })
  await expect(reopenLine(context, mill, { id, decision })).rejects.toMatchObject({ code: 'line_changed' })
})

test('a receipt from an unknown payer is matched once it has a customer', async () => {
  const [invoice] = await books.invoice('FINCH', { 'E-6100': [6100, 3] })
  const receipt: NewReceipt = {
    sellerId: mill.organizationId,
    buyerId: null,
    source: 'lockbox',
    payerName: 'FD HOLDINGS',
    reference: '5521',
    amountCents: 6100,
    date: '2027-03-09',
    lines: [{ kind: 'item', qualifier: 'IV', invoice: 'E-6100', paidCents: 6100, adjustments: [] }],
  }
  await inTransaction(context, (tx) => addReceipts(tx, summit, [receipt]))
  const [{ id }] = await linesOf('holdings', { show: 'unknown_payer' })
  const name = (who, insteadOf?) => namePayer(context, clerk, { id, customer: who.organizationId, insteadOf })
  await expect(applyLine(context, clerk, { id, shares: [], onAccountCents: 6100 })).rejects.toMatchObject({
    code: 'payer_unknown',
  })
  // A proposal, which any company can send to any other, makes nobody a customer.
  const [account] = await loadAccounts(context, mill.organizationId)
  const offer = { kind: 'customer', ediId: 'ZZ:DAIRY', mechanism: 'hybrid', accountId: account.id }
  await proposeAgreement(context, mill, offer)
  await expect(name(dairy)).rejects.toMatchObject({ kind: 'not_found' })
  await name(kiosk)
  await expect(name(diner)).rejects.toMatchObject({ code: 'line_changed' })
  await name(diner, kiosk.organizationId)
  expect(await openOn(invoice)).toBe(0)
})

test('remittance that came alone is posted, once, when its money is said to have come', async () => {
  const [invoice] = await books.invoice('WREN', { 'F-1': [9900, 3] })
  const advice = order820('bakery', 'mill', 'ALONE', { 'F-1': 9900 }, { handling: 'I' })
  await network.upload(bakery, interchange('bakery', 'mill', [advice]))
  const [{ id }] = await linesOf('', { show: 'advised' })
  expect(await openOn(invoice)).toBe(9900)
  await expect(recordMoney(context, clerk, { id, date: '2027-03-10' })).rejects.toMatchObject({
    kind: 'invalid',
  })
  await recordMoney(context, clerk, { id, date: '2027-03-08' })
  expect(await openOn(invoice)).toBe(0)
  await expect(recordMoney(context, clerk, { id, date: '2027-03-08' })).rejects.toMatchObject({
    code: 'already_received',
  })
})

test('pages follow one another in both directions', async () => {
  await books.receive(diner, 'PAGES', { X: 11, Y: 12, Z: 13 })
  const first = await listLines(context, mill, { q: 'PAGES', limit: 2 })
  const rest = await linesOf('PAGES', { after: first.next })
  expect([...first.data, ...rest].map(({ invoice }) => invoice)).toEqual(['X', 'Y', 'Z'])
  for (const { id, paidCents } of first.data)
    await applyLine(context, clerk, { id, shares: [], onAccountCents: paidCents })
  const done = await listLines(context, mill, { q: 'PAGES', show: 'resolved', limit: 1 })
  expect(await linesOf('PAGES', { show: 'resolved', after: done.next })).toMatchObject([{ invoice: 'X' }])
})

test('only the seller sees a line, a viewer cannot act, and money stays with its own customer', async () => {
  const [theirs] = await books.invoice('FINCH', { 'G-300': [300, 3] })
  const id = `${await books.receive(bakery, 'PRIVATE', { 'G-300': 300 })}.0`
  const input = {
    id,
    shares: [],
    onAccountCents: 300,
    decision: 'unmatched',
    customer: bakery.organizationId,
    date: '2027-03-09',
  }
  for (const act of [applyLine, reopenLine, namePayer, recordMoney]) {
    for (const other of [bakery, dairy])
      await expect(act(context, other, input)).rejects.toMatchObject({ kind: 'not_found' })
    for (const barred of [summit, { ...mill, role: 'viewer' } as const])
      await expect(act(context, barred, input)).rejects.toMatchObject({ kind: 'forbidden' })
  }
  for (const other of [bakery, dairy, summit]) {
    expect((await listLines(context, other)).data).toEqual([])
    await expect(listCandidates(context, other, { id })).rejects.toMatchObject({ kind: 'not_found' })
  }
  await expect(applyLine(context, clerk, { id, shares: [share(theirs, 300)] })).rejects.toMatchObject({
    kind: 'not_found',
  })
})
