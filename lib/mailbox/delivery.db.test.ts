import { parse } from 'csv-parse/sync'
import { X12Parser } from 'node-x12'
import { describe, expect, test } from 'vitest'
import { inTransaction } from '@/lib/context'
import { SYSTEM } from '@/lib/identity/actor'
import { approvePayments } from '@/lib/payments/approve-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { getPayment } from '@/lib/payments/get-payment'
import { createNetwork, textOf } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { PAYMENTS_PER_BATCH } from './batches'
import { deliverNotices } from './deliver-notices'
import { deliverRemittance } from './deliver-remittance'
import { downloadItem } from './download-item'
import { listItemPayments } from './list-item-payments'

const { context, actors, file, pay, upload, mail } = await createNetwork((network) => {
  network.organizations.find(({ key }) => key === 'dairy').remittanceFormat = 'csv'
})
const { bakery, diner, mill, dairy } = actors
const quoting = async (actor, kind, text) =>
  (await mail(actor, kind)).filter((item) => item.text.includes(text))

describe('delivery', () => {
  test("each seller gets one item for an upload, in its format, with no account and nothing of another's", async () => {
    await upload(
      bakery,
      interchange('bakery', 'mill', [
        order820('bakery', 'mill', 'FLOUR-1', { F1: 1000, F2: 250 }),
        order820('bakery', 'dairy', 'MILK-1', { M1: 700 }),
        order820('bakery', 'mill', 'FLOUR-2', { F3: 50 }),
      ]),
    )
    const [forMill, forDairy] = [await mail(mill, 'remittance'), await mail(dairy, 'remittance')]
    expect(forMill).toMatchObject([
      {
        format: 'x12-820',
        title: 'Remittance from Wren Bakery',
        paymentCount: 2,
        amountCents: 1300,
        status: 'new',
      },
    ])
    const sets = new X12Parser(true).parse(forMill[0].text).functionalGroups[0].transactions
    const values = (tag, position) =>
      sets.map((set) => set.segments.filter((one) => one.tag === tag).map((one) => one.valueOf(position)))
    expect(values('BPR', 1)).toEqual([['I'], ['I']])
    expect(values('TRN', 2)).toEqual([['FLOUR-1'], ['FLOUR-2']])
    expect(values('RMR', 2)).toEqual([['F1', 'F2'], ['F3']])
    expect(parse(forDairy[0].text, { columns: true })).toMatchObject([
      { Reference: 'MILK-1', 'Customer Code': 'WREN', Invoice: 'M1', Paid: '7.00', Method: 'ACH debit' },
    ])

    expect(forMill[0].text).not.toMatch(/MILK|Heron/i)
    expect(forDairy[0].text).not.toMatch(/FLOUR|Otter/i)
    for (const { account } of file.organizations.filter((one) => one.account)) {
      expect(forMill[0].text + forDairy[0].text).not.toContain(account.number)
    }
    expect(await mail(bakery, 'remittance')).toEqual([])
  })

  test('waits for approval, goes out once, and never for a cancelled payment', async () => {
    const asked = await pay(mill, 'WREN', 'ASKED', { A1: 100 })
    const dropped = await pay(mill, 'WREN', 'DROPPED', { A2: 200 })
    const deliver = () =>
      inTransaction(context, (tx) => deliverRemittance(tx, SYSTEM, { paymentIds: [asked.id, dropped.id] }))
    await deliver()
    expect(await quoting(mill, 'remittance', 'ASKED')).toEqual([])

    await cancelPayments(context, bakery, [dropped.id])
    await approvePayments(context, bakery, [asked.id])
    await deliver()
    expect(await quoting(mill, 'remittance', 'ASKED')).toHaveLength(1)
    expect(await quoting(mill, 'remittance', 'DROPPED')).toEqual([])
    expect(await quoting(mill, 'notice', 'DROPPED')).toEqual([])
    const { events } = await getPayment(context, bakery, asked.id)
    expect(events.filter(({ type }) => type === 'payment.remittance_delivered')).toHaveLength(1)
  })

  test('a settlement notice goes to both sides, and tells each buyer only of its own payments', async () => {
    const ids = [
      (await pay(bakery, 'MILL-1', 'BOTH-1', { B1: 1 })).id,
      (await pay(diner, 'MILL-1', 'BOTH-2', { B2: 2 })).id,
    ]
    await inTransaction(context, (tx) => deliverNotices(tx, SYSTEM, 'settled', ids))
    expect(await quoting(mill, 'notice', 'BOTH-')).toMatchObject([
      { title: '2 payments settled', amountCents: 3 },
    ])
    const [notice] = await quoting(diner, 'notice', 'BOTH-')
    expect(notice.title).toBe('1 payment to Otter Flour Mill settled')
    expect(notice.text).toContain('Payment BOTH-2: $0.02 to Otter Flour Mill, dated Mar 10, 2027')
    expect(notice.text).not.toMatch(/BOTH-1|Wren/)
  })

  test('a seller that got remittance is told of the cancellation, and its page shows it', async () => {
    const { id } = await pay(bakery, 'DAIRY-1', 'SOUR', { S1: 4200 })
    await cancelPayments(context, bakery, [id])
    const [notice] = await quoting(dairy, 'notice', 'SOUR')
    expect(notice).toMatchObject({ format: 'text', title: '1 payment from Wren Bakery cancelled' })
    expect(notice.text).toContain('Payment SOUR: $42.00 from Wren Bakery')
    expect(await quoting(bakery, 'notice', 'SOUR')).toEqual([])
    const [item] = await quoting(dairy, 'remittance', 'SOUR')
    expect((await listItemPayments(context, dairy, { id: item.id })).data).toMatchObject([
      { status: 'cancelled' },
    ])
  })

  test('more than a batch of payments is whole and in order, as delivered, rewritten and paged', async () => {
    const references = Array.from({ length: PAYMENTS_PER_BATCH + 5 }, (_, i) => `BULK-${i}`)
    const sets = references.map((reference, i) =>
      order820('bakery', 'dairy', reference, { [reference]: i + 1 }),
    )
    await upload(
      bakery,
      interchange('bakery', 'dairy', [...sets, order820('bakery', 'mill', 'LAST', { L1: 9 })]),
    )

    const [item] = await mail(dairy, 'remittance')
    expect(parse(item.text, { columns: true }).map((row) => row.Reference)).toEqual(references)
    const copy = await downloadItem(context, dairy, { id: item.id, format: 'json' })
    expect(JSON.parse(await textOf(copy.content)).payments.map((one) => one.reference)).toEqual(references)
    expect(await quoting(mill, 'remittance', 'LAST')).toMatchObject([{ paymentCount: 1 }])

    const first = await listItemPayments(context, dairy, { id: item.id, limit: 2 })
    const second = await listItemPayments(context, dairy, { id: item.id, limit: 2, after: first.next })
    expect([...first.data, ...second.data].map(({ lines }) => lines[0].invoice)).toEqual(
      references.slice(0, 4),
    )
  })
})
