import { eq } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { invoices } from '@/db/schema/invoices'
import { decisionOf } from '@/lib/exceptions/explain-line'
import { getLine, lineId } from '@/lib/exceptions/line-view'
import { reopenLine } from '@/lib/exceptions/reopen-line'
import { loadCompanyHome } from '@/lib/home/load-company-home'
import { listPayables } from '@/lib/payables/list-payables'
import { booksOf } from '@/test/books'
import { createNetwork } from '@/test/network'
import { acceptDeductions } from './accept-deductions'
import { describeReason } from './deduction-view'
import { disputeDeductions } from './dispute-deductions'
import { listDeductions } from './list-deductions'
import { listDisputes } from './list-disputes'
import { reopenDeductions } from './reopen-deductions'

const network = await createNetwork()
const { context } = network
const { mill, dairy, bakery, diner, kiosk, summit } = network.actors
const books = booksOf(network, mill)
const clerk = { ...mill, role: 'clerk' } as const
const approver = { ...mill, role: 'approver' } as const

const openOn = async ({ invoiceId }) =>
  (await context.db.select().from(invoices).where(eq(invoices.id, invoiceId)))[0].openCents
const find = async (q) => (await listDeductions(context, mill, { q })).data[0]
const notices = (buyer) => network.mail(buyer, 'notice')

/** An invoice of $100, paid $15 short for damage. */
async function payShort(buyer, number) {
  await books.invoice(buyer.organizationId, { [number]: [10_000, 5] })
  const adjustments = [{ amountCents: -1500, reason: '04', memo: 'Wet sacks' }]
  await books.receive(buyer, `PAY-${number}`, {
    [number]: { paidCents: 8500, grossCents: 10_000, adjustments },
  })
  return find(number)
}

test('an approver writes a deduction off once, and a clerk can neither do nor undo that', async () => {
  const item = await payShort(kiosk, 'K-1')
  expect(describeReason(item)).toMatch(/\(04\): Wet sacks$/)
  await expect(acceptDeductions(context, clerk, [item.id])).rejects.toMatchObject({ kind: 'forbidden' })
  const results = await Promise.allSettled([1, 2].map(() => acceptDeductions(context, approver, [item.id])))
  expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'deduction_decided' } },
  ])
  expect(await openOn(item)).toBe(0)

  const line = await getLine(context, mill, lineId(item))
  await expect(reopenLine(context, clerk, { id: line.id, decision: decisionOf(line) })).rejects.toMatchObject(
    { kind: 'forbidden' },
  )
  await expect(reopenDeductions(context, clerk, [item.id])).rejects.toMatchObject({ kind: 'forbidden' })
  await reopenDeductions(context, approver, [item.id])
  expect(await openOn(item)).toBe(1500)
  expect(await find('K-1')).toMatchObject({ status: 'open' })
  expect(await listDisputes(context, kiosk)).toEqual([])
})

test('each buyer gets one notice of its own disputes, and owes them until they end', async () => {
  const items = [await payShort(bakery, 'W-1'), await payShort(bakery, 'W-2'), await payShort(diner, 'F-1')]
  const ids = items.map(({ id }) => id)
  await expect(disputeDeductions(context, clerk, { ids, note: ' ' })).rejects.toMatchObject({
    problems: [{ location: 'note' }],
  })
  await disputeDeductions(context, clerk, { ids, note: 'Signed for\nas dry.' })

  const [notice] = await notices(bakery)
  expect(notice.title).toBe('Otter Flour Mill disputes $30.00 that you held back')
  expect(notice.text).toMatch(/W-2[^]*W-1[^]*Signed for as dry\./)
  expect(notice.text).not.toContain('F-1')
  expect((await loadCompanyHome(context, diner)).disputes).toMatchObject([
    { invoiceNumber: 'F-1', amountCents: 1500 },
  ])
  expect((await listPayables(context, diner, {})).data).toMatchObject([{ number: 'F-1', openCents: 1500 }])
  expect(await listDisputes(context, bakery, { invoiceId: items[0].invoiceId! })).toHaveLength(1)
  expect(await listDisputes(context, dairy, { invoiceId: items[0].invoiceId! })).toEqual([])

  await acceptDeductions(context, mill, [ids[0]])
  expect((await notices(bakery))[0].text).toContain('Do not pay it')
  await reopenDeductions(context, clerk, [ids[1]])
  expect((await notices(bakery))[0].text).toContain('withdrawn')
  expect(await listDisputes(context, bakery)).toEqual([])

  const line = await getLine(context, mill, lineId(items[2]))
  await reopenLine(context, clerk, { id: line.id, decision: decisionOf(line) })
  expect(await listDisputes(context, diner)).toEqual([])
  expect((await notices(diner))[0].title).toContain('no longer disputes')
})

test('only what has not been repaid is disputed', async () => {
  const item = await payShort(kiosk, 'K-2')
  await disputeDeductions(context, clerk, { ids: [item.id], note: 'Owed.' })
  await books.receive(kiosk, 'PART', { 'K-2': 1000 })
  expect(await listDisputes(context, kiosk)).toMatchObject([{ amountCents: 500 }])
  await books.receive(kiosk, 'REST', { 'K-2': 500 })
  expect(await listDisputes(context, kiosk)).toEqual([])
  await expect(acceptDeductions(context, mill, [item.id])).rejects.toThrow('has since been repaid')
})

test('only the seller sees or decides a deduction, and many are decided all or none', async () => {
  const { id } = await payShort(bakery, 'W-3')
  const acts = [
    (actor, ids) => acceptDeductions(context, actor, ids),
    (actor, ids) => disputeDeductions(context, actor, { ids, note: 'No.' }),
    (actor, ids) => reopenDeductions(context, actor, ids),
  ]
  for (const act of acts) {
    for (const other of [bakery, dairy])
      await expect(act(other, [id])).rejects.toMatchObject({ kind: 'not_found' })
    for (const barred of [summit, { ...mill, role: 'viewer' }])
      await expect(act(barred, [id])).rejects.toMatchObject({ kind: 'forbidden' })
    await expect(act(mill, [id, 'ded_missing'])).rejects.toMatchObject({ kind: 'not_found' })
  }
  expect(await find('W-3')).toMatchObject({ status: 'open' })
  for (const other of [bakery, dairy, summit]) expect((await listDeductions(context, other)).data).toEqual([])
})
