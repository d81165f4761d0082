import { eq } from 'drizzle-orm'
import { X12Parser } from 'node-x12'
import { expect, test } from 'vitest'
import { banks } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { accountVersions, agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { parseX12 } from '@/lib/formats/x12/x12-parser'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { downloadItem } from '@/lib/mailbox/download-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { sealAccountNumber } from '@/lib/partners/account-numbers'
import { approvePayments } from '@/lib/payments/approve-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { createNetwork } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { interchange, order820 } from '@/test/orders-820'
import { listDebitLines } from './list-debit-lines'
import { reconcileDebitLists } from './reconcile-debit-lists'

const network = await createNetwork((file) => {
  file.agreements.push({ buyer: 'diner', seller: 'dairy', mechanism: 'credit', vendorCode: 'DAIRY-1' })
})
const { actors, pay, upload, mail } = network
let now = network.clock.now()
const context = Object.assign(network.context, { clock: { now: () => now } })
const ask = (bank, debitListFormat) =>
  context.db.update(banks).set({ debitListFormat }).where(eq(banks.id, bank.organizationId))
const change = (id, values) => context.db.update(payments).set(values).where(eq(payments.id, id))
const rowOf = async (id) => (await context.db.select().from(payments).where(eq(payments.id, id)))[0]

/** Picks up Cove's CSV lists, as `action reference account first..last`. */
async function news() {
  const items = (await mail(actors.cove, 'document')).filter(({ status }) => status !== 'confirmed').reverse()
  for (const { id } of items) await confirmItem(context, actors.cove, id)
  const rows = items.flatMap(({ text }) => text.trim().split('\r\n').slice(1)).map((row) => row.split(','))
  return rows.map(
    (cells) => `${cells[0]} ${cells[10]} ${cells[2]} ${cells[8].slice(5)}..${cells[9].slice(5)}`,
  )
}

test("an upload gives the buyer's bank one 828, and a cancellation repeats its line as a delete", async () => {
  await ask(actors.valley, 'x12-828')
  const orders = [
    order820('bakery', 'mill', 'W-1', { A: 12_345 }),
    order820('bakery', 'dairy', 'W-2', { B: 500 }, { date: '2027-03-19' }),
    order820('bakery', 'mill', 'W-3', { C: 700 }, { handling: 'I' }),
  ]
  await upload(actors.bakery, interchange('bakery', 'mill', orders, { usage: 'T' }))
  await upload(actors.bakery, interchange('bakery', 'mill', orders), { draft: true })
  expect(await mail(actors.valley, 'document')).toEqual([])
  await upload(actors.bakery, interchange('bakery', 'mill', orders))
  await cancelPayments(context, actors.bakery, [(await network.payment(actors.bakery, 'W-1')).id])

  const [deleted, added] = await mail(actors.valley, 'document', 'x12-828')
  const read = ({ text }) =>
    new X12Parser(true)
      .parse(text.replaceAll('\n', ''))
      .functionalGroups[0].transactions[0].segments.map(({ tag, elements }) =>
        [tag, ...elements.slice(tag === 'BAU' ? 1 : 0).map(({ value }) => value)].join('|'),
      )
  const account = `BAU|ACH|01|${ROUTING.valley}|0062845533|Wren Bakery`
  const first = (action) => [
    `DAD|${action}|S|20270310|20270315|9100000001||OP|123.45`,
    'NM1|PE|2|Otter Flour Mill',
    'REF|TN|W-1',
  ]
  expect(read(added)).toEqual([
    account,
    ...first(1),
    expect.stringMatching(/^DAD\|1\|S\|20270319\|20270324\|9100000002\|\|OP\|5/),
    'NM1|PE|2|Heron Dairy',
    'REF|TN|W-2',
    'CTT|2',
  ])
  expect(read(deleted)).toEqual([account, ...first(3), 'CTT|1'])
  expect(parseX12(added.text)).toMatchObject({ problems: [], documents: [{ problems: [] }] })
  expect(added).toMatchObject({ title: 'Authorized debits: 2 added', amountCents: 12_845 })

  const shown = await listDebitLines(context, actors.valley, added.id)
  expect(shown.data).toMatchObject([{ lastFour: '5533', reference: 'W-1' }, { reference: 'W-2' }])
  expect(JSON.stringify(shown)).not.toContain('0062845533')
  for (const other of [actors.summit, actors.bakery])
    expect((await listDebitLines(context, other, added.id)).data).toEqual([])
  expect(await mail(actors.summit, 'document')).toEqual([])
})

test('a bank that begins to ask hears of what is already scheduled, once, and of no credit', async () => {
  await pay(actors.diner, 'MILL-1', 'EARLY', { E: 100 })
  await pay(actors.diner, 'DAIRY-1', 'CREDIT', { F: 100 })
  await ask(actors.cove, 'csv')
  await Promise.all([reconcileDebitLists(context), reconcileDebitLists(context)])
  await runCutoff(context, actors.summit)
  expect(await news()).toEqual(['add EARLY 4419376644 03-10..03-15'])
})

test('a held payment is listed once it is approved, and withdrawn while its agreement is suspended', async () => {
  const { id, status } = await pay(actors.diner, 'MILL-1', 'HELD', { G: 100 }, { date: '2026-01-05' })
  await reconcileDebitLists(context)
  expect([status, await news()]).toEqual(['pending', []])
  await approvePayments(context, actors.diner, [id])
  expect(await news()).toEqual(['add HELD 4419376644 03-10..03-15'])

  const { agreementId } = await rowOf(id)
  for (const [state, action] of [
    ['suspended', 'delete'],
    ['active', 'add'],
  ]) {
    await context.db.update(agreements).set({ status: state }).where(eq(agreements.id, agreementId))
    await reconcileDebitLists(context)
    expect(await news()).toEqual([`${action} HELD 4419376644 03-10..03-15`])
  }
})

test('a late cutoff moves the window, a retry gets its own line, and a corrected account replaces the old', async () => {
  const { id } = await network.payment(actors.diner, 'HELD')
  now = new Date('2027-03-12T15:00:00Z')
  await runCutoff(context, actors.summit)
  expect(await news()).toEqual(['delete HELD 4419376644 03-10..03-15', 'add HELD 4419376644 03-15..03-18'])

  const { settlementId, buyerAccountVersionId } = await rowOf(id)
  await context.db.update(entries).set({ status: 'returned' }).where(eq(entries.settlementId, settlementId))
  await change(id, { status: 'scheduled' })
  await reconcileDebitLists(context)
  expect(await news()).toEqual(['delete HELD 4419376644 03-15..03-18', 'add HELD 4419376644 03-15..03-18'])

  const [old] = await context.db
    .update(accountVersions)
    .set({ supersededAt: now })
    .where(eq(accountVersions.id, buyerAccountVersionId))
    .returning()
  const corrected = {
    id: 'acv_corrected',
    supersededAt: null,
    ...sealAccountNumber(context.vault, 'acv_corrected', '4419370000'),
  }
  await context.db.insert(accountVersions).values({ ...old, ...corrected })
  await change(id, { buyerAccountVersionId: corrected.id })
  await reconcileDebitLists(context)
  expect((await news()).sort()).toEqual([
    'add HELD 4419370000 03-15..03-18',
    'delete HELD 4419376644 03-15..03-18',
  ])
})

test('a bank that stops asking gets no more adds, but still the deletes of what it has', async () => {
  await ask(actors.cove, null)
  await pay(actors.diner, 'MILL-1', 'UNASKED', { H: 100 })
  await cancelPayments(context, actors.diner, [(await network.payment(actors.diner, 'HELD')).id])
  expect(await news()).toEqual(['delete HELD 4419370000 03-15..03-18'])
})

test('a list holds whole account numbers, so a viewer at the bank cannot take it', async () => {
  const [{ id, text }] = await mail(actors.valley, 'document', 'x12-828')
  expect(text).toContain('0062845533')
  const viewer = { ...actors.valley, role: 'viewer' } as const
  await expect(downloadItem(context, viewer, { id })).rejects.toMatchObject({ code: 'not_found' })
  expect(await mail(viewer, 'document')).toEqual([])
})
