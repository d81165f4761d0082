import { describe, expect, it } from 'vitest'
import { loadCompanyHome } from '@/lib/home/load-company-home'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { cancelPayments } from './cancel-payments'
import { describePayment } from './describe-payment'
import { getPayment } from './get-payment'
import { listPaymentLines } from './list-payment-lines'
import { listPayments } from './list-payments'

// The mill sells flour and buys milk, so its list merges two sides.
const { context, actors, file, pay, upload, payment } = await createNetwork(({ agreements }) =>
  agreements.push({ buyer: 'mill', seller: 'dairy', mechanism: 'hybrid' }),
)
const { bakery, diner, kiosk, mill, dairy, summit, valley } = actors

const flour = await pay(bakery, 'MILL-1', 'FLOUR-1', { 'INV-1': 100, 'INV-2': 200, 'INV-3': 300 })
await pay(mill, 'Heron Dairy', 'MILK-1', { 'M-1': 400 }, { date: '2027-03-22' })
const dropped = await pay(diner, 'MILL-1', 'FLOUR-10', { 'INV-4': 500 })
await cancelPayments(context, diner, [dropped.id])
const run = await upload(
  bakery,
  interchange('bakery', 'mill', [order820('bakery', 'mill', '50%_OFF', { 'INV-5': 600 })]),
)
await pay(mill, 'Heron Dairy', 'MILK-2', { 'M-2': 700 }, { date: '2027-03-16' })
const asked = await pay(mill, 'WREN', 'ASKED', { 'INV-6': 800 })

const references = async (actor, filter = {}) =>
  (await listPayments(context, actor, filter)).data.map(({ reference }) => reference)
const EVERY = ['ASKED', 'MILK-2', '50%_OFF', 'FLOUR-10', 'MILK-1', 'FLOUR-1']

describe('listPayments', () => {
  it.each([1, 2, 4, 6])('merges both sides, newest first, in pages of %i', async (limit) => {
    const pages = []
    for (let after; after !== null;) {
      const page = await listPayments(context, mill, { limit, after })
      pages.push(page.data.map(({ reference }) => reference))
      after = page.next
    }
    expect(pages.flat()).toEqual(EVERY)
    expect(pages).toHaveLength(Math.ceil(EVERY.length / limit))
  })

  it.each([
    [{ reference: 'FLOUR-1' }, ['FLOUR-1']],
    [{ status: 'cancelled' }, ['FLOUR-10']],
    [{ direction: 'outgoing' }, ['MILK-2', 'MILK-1']],
    [{ direction: 'incoming', status: 'scheduled' }, ['50%_OFF', 'FLOUR-1']],
    [{ counterparty: diner.organizationId }, ['FLOUR-10']],
    [{ from: '2027-03-16', to: '2027-03-16' }, ['MILK-2']],
    [{ q: 'flour-1' }, ['FLOUR-10', 'FLOUR-1']],
    [{ q: 'inv-2' }, ['FLOUR-1']],
    [{ q: 'heron' }, ['MILK-2', 'MILK-1']],
    [{ q: '%' }, ['50%_OFF']],
    [{ q: 'Otter' }, []],
    [{ reference: '\0' }, []],
  ])('filters by %j', async (filter, expected) => {
    expect(await references(mill, filter)).toEqual(expected)
  })

  it('counts a hold as needing only its owner', async () => {
    expect(await references(bakery, { needs: 'me' })).toEqual(['ASKED'])
    expect(await references(mill, { needs: 'me' })).toEqual([])
  })

  it('names each field that it cannot use', async () => {
    await expect(references(mill, { status: 'paid', from: '2027-02-30' })).rejects.toMatchObject({
      kind: 'invalid',
      problems: [{ location: 'status' }, { location: 'from' }],
    })
  })
})

describe('who sees a payment', () => {
  it('is its buyer, its seller and its originating bank', async () => {
    const roles = await Promise.all(
      [bakery, mill, summit].map(async (actor) => (await getPayment(context, actor, flour.id)).role),
    )
    expect(roles).toEqual(['buyer', 'seller', 'bank'])
    expect(await references(summit)).toEqual(EVERY)
  })

  it.each(Object.entries({ diner, kiosk, dairy, valley }))('is not %s', async (_, actor) => {
    const reads = [getPayment, describePayment, (c, a, id) => listPaymentLines(c, a, { id })]
    for (const read of reads)
      await expect(read(context, actor, flour.id)).rejects.toMatchObject({ kind: 'not_found' })
    for (const filter of [
      { reference: 'FLOUR-1' },
      { q: 'INV-2' },
      { counterparty: bakery.organizationId },
    ]) {
      expect(await references(actor, filter)).toEqual([])
    }
  })

  it("shows an upload to nobody but the upload's owner", async () => {
    const { id } = await payment(bakery, '50%_OFF')
    expect(await describePayment(context, bakery, id)).toMatchObject({
      uploadId: run.id,
      uploadName: 'run.edi',
    })
    expect(await references(bakery, { upload: run.id })).toEqual(['50%_OFF'])
    for (const actor of [mill, summit]) {
      const seen = JSON.stringify([
        await describePayment(context, actor, id),
        await getPayment(context, actor, id),
      ])
      expect(seen).not.toContain(run.id)
      expect(seen).not.toContain('run.edi')
      expect(await references(actor, { upload: run.id })).toEqual([])
    }
  })

  it('shows only the last four digits of each account', async () => {
    const story = await describePayment(context, summit, flour.id)
    expect(story.accounts).toMatchObject({
      buyer: { bankName: 'Valley Savings', lastFour: '5533' },
      seller: { bankName: 'Summit Bank', lastFour: '9911' },
    })
    for (const { account } of file.organizations.filter(({ kind }) => kind === 'company')) {
      expect(JSON.stringify(story)).not.toContain(account.number)
    }
  })
})

describe('one payment', () => {
  it('gives its lines whole, or by page', async () => {
    const first = await listPaymentLines(context, mill, { id: flour.id, limit: 2 })
    const rest = await listPaymentLines(context, mill, { id: flour.id, limit: 2, after: first.next })
    expect(flour.lines.map(({ invoice }) => invoice)).toEqual(['INV-1', 'INV-2', 'INV-3'])
    expect([first.data, rest.data, rest.next]).toEqual([flour.lines.slice(0, 2), flour.lines.slice(2), null])
  })

  it('says whose hold is open, and offers each party its own acts', async () => {
    expect(await describePayment(context, bakery, asked.id)).toMatchObject({
      holds: [{ kind: 'approval', ownerName: 'Wren Bakery' }],
      acts: ['approve', 'cancel'],
    })
    expect((await describePayment(context, { ...bakery, role: 'viewer' }, asked.id)).acts).toEqual([])
  })

  it("points to the remittance only in the caller's own mailbox", async () => {
    expect((await describePayment(context, mill, flour.id)).remittanceItemId).toBeDefined()
    expect((await describePayment(context, bakery, flour.id)).remittanceItemId).toBeUndefined()
  })
})

describe('loadCompanyHome', () => {
  it('totals what waits and what goes out, soonest first', async () => {
    expect(await loadCompanyHome(context, mill)).toMatchObject({
      sides: ['buyer', 'seller'],
      waiting: { paymentCount: 0, amountCents: 0 },
      outgoing: {
        paymentCount: 2,
        amountCents: 1100,
        soonest: [{ reference: 'MILK-2' }, { reference: 'MILK-1' }],
      },
    })
    expect(await loadCompanyHome(context, bakery)).toMatchObject({
      sides: ['buyer'],
      waiting: { paymentCount: 1, amountCents: 800 },
      outgoing: { paymentCount: 2, amountCents: 1200 },
    })
  })

  it("lists the company's own rejected uploads, for a week", async () => {
    const { id } = await upload(kiosk, 'not a payment file')
    const later = { ...context, clock: { now: () => new Date('2027-03-18T15:00:00Z') } }
    expect((await loadCompanyHome(context, kiosk)).uploads).toMatchObject([{ id, status: 'rejected' }])
    expect((await loadCompanyHome(context, mill)).uploads).toEqual([])
    expect((await loadCompanyHome(later, kiosk)).uploads).toEqual([])
  })
})
