import { describe, expect, test } from 'vitest'
import { submitPayment } from '@/lib/intake/submit-payment'
import { createNetwork, paymentOf } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'

const net = await createNetwork((file) => {
  file.organizations.find(({ key }) => key === 'valley').cutoffs = ['09:30']
  file.agreements.push({ buyer: 'diner', seller: 'bakery', mechanism: 'hybrid' })
})
const { bakery, diner, mill } = net.actors

let serial = 0
const submit = (more, actor = bakery, to = 'MILL-1') =>
  submitPayment(net.context, actor, paymentOf(to, `R${++serial}`, { [`I${serial}`]: 1000 }, more), {
    channel: 'api',
  })
const send = (more, envelope?) =>
  net.upload(
    bakery,
    interchange(
      'bakery',
      'mill',
      [order820('bakery', 'mill', `R${++serial}`, { [`I${serial}`]: 1000 }, more)],
      envelope,
    ),
  )
const last = (actor = bakery) => net.payment(actor, `R${serial}`)

describe('only an order to pay by ACH moves money', () => {
  test.each(['C', 'D', 'U', 'X'])('BPR01 %s is scheduled', async (handling) => {
    await send({ handling })
    expect((await last()).status).toBe('scheduled')
  })

  test.each([{ handling: 'I' }, { handling: 'H' }, { method: 'NON' }])(
    '%j is remittance alone',
    async (more) => {
      expect(await send(more)).toMatchObject({ status: 'accepted', acceptedCents: 0 })
      expect((await last()).status).toBe('advised')
      expect((await net.mail(mill, 'remittance'))[0].text).toContain(`R${serial}`)
    },
  )

  test.each(['FWT', 'CHK', 'REV'])('BPR04 %s is rejected', async (method) => {
    expect((await send({ method })).status).toBe('rejected')
    expect(await last()).toBeUndefined()
  })

  test('a test interchange is checked and acknowledged, and leaves its reference free', async () => {
    expect(await send({}, { usage: 'T' })).toMatchObject({ status: 'accepted', acceptedCents: 0 })
    expect(await last()).toBeUndefined()
    expect((await net.mail(bakery, 'acknowledgment', 'x12-824'))[0].text).toContain(`OTI*TA*TN*R${serial}`)
    serial--
    expect(await send({})).toMatchObject({ accepted: 1, duplicates: 0 })
    expect((await send({ totalCents: 999 }, { usage: 'T' })).status).toBe('rejected')
  })

  test("a buyer's BPR03 D waits for review", async () => {
    await send({ flag: 'D' })
    expect((await last()).pendingReason).toBe('review')
  })
})

describe('amounts', () => {
  test.each([
    ['unbalanced', { amountCents: 1001 }],
    ['amount_not_positive', { amountCents: -5, lines: [{ invoice: 'CM', paidCents: -5 }] }],
    ['amount_not_positive', { amountCents: 0, lines: [] }],
    ['amount_too_large', { amountCents: 10_000_000_000, lines: [] }],
    ['invalid_field', { amountCents: 10.5 }],
    ['invalid_field', { refrence: 'misspelt' }],
    ['reference_invalid', { reference: 'R'.repeat(31) }],
    ['invoice_invalid', { lines: [{ invoice: 'ß'.repeat(16), paidCents: 1000 }] }],
    ['date_too_far', { date: '2028-03-10' }],
  ])('%s: %j', async (code, more) => {
    await expect(submit(more)).rejects.toMatchObject({ kind: 'invalid', code })
  })

  test('remittance alone need not add up', async () => {
    expect(await send({ handling: 'I', totalCents: 999 })).toMatchObject({
      status: 'accepted',
      problems: [{ severity: 'warning' }],
    })
  })

  test('credits that exactly cancel the invoices send remittance alone', async () => {
    expect((await net.pay(bakery, 'MILL-1', 'ZERO', { Z1: 500, Z2: -500 })).status).toBe('advised')
  })

  test("the agreement's limit is inclusive", async () => {
    expect((await submit({ amountCents: 250_000, lines: [] }, diner)).isNew).toBe(true)
    await expect(submit({ amountCents: 250_001, lines: [] }, diner)).rejects.toMatchObject({
      code: 'over_limit',
    })
  })

  test('every problem is reported at once', async () => {
    const error = await submit({ amountCents: 300_000, date: '2030-01-02' }, diner).catch((thrown) => thrown)
    expect(error.problems.map(({ code, location }) => [code, location])).toEqual([
      ['unbalanced', 'amountCents'],
      ['over_limit', 'amountCents'],
      ['date_too_far', 'date'],
    ])
  })
})

describe('dates, on Tuesday 9 March', () => {
  test.each([
    [undefined, '2027-03-10', []],
    ['2027-03-12', '2027-03-12', []],
    ['2027-03-09', '2027-03-10', ['date_moved']],
    ['2027-03-13', '2027-03-15', ['date_moved']],
    ['2027-05-31', '2027-06-01', ['date_moved']],
    ['2027-02-07', '2027-03-10', ['date_moved']],
    ['2027-02-06', '2027-03-10', ['date_moved', 'held_for_review']],
    ['2028-03-09', '2028-03-09', []],
  ])('%s becomes %s', async (date, effectiveDate, codes) => {
    const { warnings } = await submit({ date })
    expect([(await last()).effectiveDate, warnings.map(({ code }) => code)]).toEqual([effectiveDate, codes])
  })

  test("the originating bank's last cutoff, once passed, costs a day", async () => {
    await submit({}, diner, 'Wren Bakery')
    expect((await last(diner)).effectiveDate).toBe('2027-03-11')
  })
})

test('text that Postgres or a record could not hold is stored as one clean line', async () => {
  const payment = await net.pay(bakery, 'MILL-1', 'A\0B', { 'IN\r\nV\ud800': 100 }, { memo: 'm'.repeat(200) })
  expect([payment.reference, payment.lines[0].invoice, payment.memo.length]).toEqual([
    'A B',
    'IN V\ufffd',
    80,
  ])
})
