import { eq, sql } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { invoices } from '@/db/schema/invoices'
import { postings, receipts } from '@/db/schema/receivables'
import { inTransaction } from '@/lib/context'
import { submitUpload } from '@/lib/intake/decide-draft'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { REMITTANCE_WRITERS } from '@/lib/mailbox/remittance-formats'
import { rewriteRemittance } from '@/lib/mailbox/rewrite-remittance'
import { getPayment } from '@/lib/payments/get-payment'
import { downloadReceipts } from '@/lib/receipts/download-receipts'
import { listReceiptDays } from '@/lib/receipts/list-receipt-days'
import { listReceipts } from '@/lib/receipts/list-receipts'
import { identifyPayer } from '@/lib/receivables/decide-line'
import { fileNow } from '@/test/bank-files'
import { accountOf, check, file823, incoming, incomingFile, lockboxFile } from '@/test/bank-receipts'
import { createNetwork, textOf } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { findMoney } from './find-money'
import { listItemReceipts, totalByCustomer } from './list-bank-receipts'
import { assignLockboxes, listLockboxes } from './lockboxes'

const net = await createNetwork((file) => {
  file.agreements[1].mechanism = 'credit'
  file.organizations.find(({ key }) => key === 'dairy').remittanceFormat = 'csv'
})
const { context } = net
const { summit, valley, mill, dairy, bakery } = net.actors
await assignLockboxes(context, summit, mill.organizationId, { numbers: '0041, 42' })
await assignLockboxes(context, summit, dairy.organizationId, { numbers: '50' })

const counts = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]
const codes = ({ problems }) => problems.map(({ code }) => code)
const send = async (text) => counts(await net.upload(summit, text))
const bill = (number, amountCents, seller = mill) =>
  saveInvoices(context, seller, [{ customer: 'WREN', number, amountCents, invoiceDate: '2027-03-01' }])
const advise = (reference, lines, buyer = 'bakery') =>
  net.upload(
    net.actors[buyer],
    interchange(buyer, 'mill', [order820(buyer, 'mill', reference, lines, { handling: 'I' })]),
  )

/** Each test has amounts of its own. */
async function received(cents) {
  const rows = await context.db
    .select()
    .from(receipts)
    .where(eq(receipts.amountCents, cents))
    .orderBy(receipts.id)
  return rows.filter(({ status }) => status === 'received')
}

async function postedTo(number) {
  const [{ cents }] = await context.db
    .select({ cents: sql`coalesce(sum(${postings.amountCents}), 0)`.mapWith(Number) })
    .from(postings)
    .innerJoin(invoices, eq(invoices.id, postings.invoiceId))
    .where(eq(invoices.number, number))
  return cents
}

describe('a lockbox file', () => {
  test('is previewed, split by lockbox, delivered in each format and shown on its day', async () => {
    const account = accountOf('bakery').number
    const file = lockboxFile(
      {
        41: [
          check(101, 1001, { payer: 'W B HOLDINGS', text: `FROM ${account}` }),
          check(7, 1002, { payer: 'STRANGER', account: undefined }),
        ],
        50: [check(102, 1003)],
        99: [check(103, 1004)],
      },
      '270305',
    )
    const draft = await net.upload(summit, file, { draft: true })
    expect([draft.format, ...counts(draft)]).toEqual(['bai-lockbox', 'draft', 3, 1, 0])
    expect(draft.problems).toMatchObject([{ code: 'unknown_customer', location: 'record 13' }])
    expect([await received(1001), await net.mail(mill, 'remittance')]).toEqual([[], []])

    await submitUpload(context, summit, draft.id)
    await net.work()
    const totals = await totalByCustomer(context, summit, draft.id)
    expect(totals.map(({ customer, count, amountCents }) => [customer?.name, count, amountCents])).toEqual([
      ['Heron Dairy', 1, 1003],
      ['Otter Flour Mill', 2, 2003],
      [undefined, 1, 1004],
    ])
    await expect(totalByCustomer(context, valley, draft.id)).rejects.toMatchObject({ code: 'not_found' })
    expect(await received(1001)).toMatchObject([{ buyerId: bakery.organizationId, source: 'lockbox' }])
    expect(await received(1002)).toMatchObject([{ buyerId: null, payerName: 'STRANGER' }])

    expect(await net.mail(dairy, 'remittance')).toMatchObject([{ format: 'csv', paymentCount: 1 }])
    const [item] = await net.mail(mill, 'remittance')
    expect(item.text).toContain('BPR*I*10.01*C*CHK')
    expect(item.text).not.toContain(account.slice(2))
    expect((await listItemReceipts(context, mill, item)).data).toHaveLength(2)
    expect((await listItemReceipts(context, dairy, item)).data).toEqual([])
    for (const { format } of REMITTANCE_WRITERS) {
      const copy = await textOf((await rewriteRemittance(context, mill, item, { format })).content)
      if (format !== 'pdf' && format !== 'xlsx') expect(copy, format).toContain('STRANGER')
    }

    const date = '2027-03-05'
    expect((await listReceiptDays(context, mill, { search: 'strang' })).data).toMatchObject([
      { date, receiptCount: 2, amountCents: 2003 },
    ])
    expect((await listReceipts(context, dairy, { date })).data).toMatchObject([
      { reference: '102', status: 'check', amountCents: 1003 },
    ])
    expect(await textOf((await downloadReceipts(context, mill, { date, format: 'csv' })).content)).toContain(
      '10.02',
    )

    await assignLockboxes(context, summit, dairy.organizationId, { numbers: '50 99' })
    expect(await send(file)).toEqual(['accepted', 1, 0, 3])
  })

  test('does nothing if it is damaged, a test, or from another bank', async () => {
    const file = lockboxFile({ 41: [check(110, 1100)] })
    expect((await send(file.replace(/9\d{6}\n$/, '')))[0]).toBe('rejected')
    expect((await send(file823('mill', [check(110, 1100)]).replace('AMT*3*11', 'AMT*3*12')))[0]).toBe(
      'rejected',
    )
    const from = async (bank, text) => codes(await net.upload(bank, text))
    expect(await from(summit, file823('mill', [check(110, 1100)], { usage: 'T' }))).toEqual([
      'test_interchange',
    ])
    expect(await from(summit, file823('mill', [check(110, 1100)], { box: '50' }))).toEqual([
      'ambiguous_customer',
    ])
    expect(await from(valley, file823('mill', [check(110, 1100)]))).toEqual(['wrong_sender'])
    for (const text of [
      file,
      file823('mill', [check(110, 1100)], { from: 'valley' }),
      incomingFile([incoming(1100)]),
    ])
      expect(await from(valley, text)).toEqual(['unknown_customer'])
    expect((await net.upload(mill, file)).status).toBe('rejected')
    expect(await received(1100)).toEqual([])
  })

  test('never applies more than came', async () => {
    await bill('OVER-1', 5000)
    await bill('UNDER-1', 1000)
    const checks = [
      check(120, 1200, { invoice: 'OVER-1', paidCents: 5000 }),
      check(121, 1201, { invoice: 'UNDER-1', paidCents: 1000 }),
    ]
    expect(await send(file823('mill', [...checks, check(122, 1202, { method: 'NON' })]))).toEqual([
      'accepted',
      2,
      0,
      0,
    ])
    expect([await postedTo('OVER-1'), await postedTo('UNDER-1')]).toEqual([0, 1000])
  })

  test("has numbers that only an admin of the customer's bank assigns, each to one customer", async () => {
    const assign = (actor, numbers) => assignLockboxes(context, actor, mill.organizationId, { numbers })
    await expect(assign(mill, '50')).rejects.toMatchObject({ code: 'forbidden' })
    await expect(assign({ ...summit, role: 'clerk' }, '7')).rejects.toMatchObject({ code: 'forbidden' })
    await expect(assign(valley, '7')).rejects.toMatchObject({ code: 'not_found' })
    await expect(assign(summit, '050')).rejects.toMatchObject({ problems: [{ code: 'lockbox_taken' }] })
    expect(await listLockboxes(context, summit, mill.organizationId)).toEqual(['41', '42'])
  })
})

test('an incoming ACH file gives receipts for its credits alone, with the lines of their addenda', async () => {
  await bill('A-1', 2001)
  await bill('A-2', 2002)
  const ctx = interchange('bakery', 'mill', [
    order820('bakery', 'mill', 'CTX-1', { 'A-2': 2002 }),
  ]).replaceAll('\n', '')
  const upload = await net.upload(
    summit,
    incomingFile([
      incoming(2001, 'RMR*IV*A-1**20.01\\'),
      incoming(2002, ctx, {}, { secCode: 'CTX' }),
      incoming(2003, 'BPR*C*20.03'),
      incoming(2004, undefined, { accountNumber: '5550001234' }),
      incoming(0, undefined, { transactionCode: '23' }),
      incoming(2005, undefined, { transactionCode: '27' }),
      incoming(2006, undefined, {}, { description: 'REVERSAL' }),
    ]),
  )
  expect(counts(upload)).toEqual(['partial', 3, 1, 0])
  expect(codes(upload)).toEqual([
    'prenote_passed_over',
    'debit_passed_over',
    'reversal_passed_over',
    'unreadable_remittance',
    'unknown_customer',
  ])
  expect(JSON.stringify(upload)).not.toContain('5550001234')
  expect([await postedTo('A-1'), await postedTo('A-2')]).toEqual([2001, 2002])
  expect((await net.mail(mill, 'remittance'))[0].text).not.toContain(accountOf('bakery').number)
})

describe('nothing is counted twice', () => {
  test('the same file again, or the same item in another file or format', async () => {
    const file = lockboxFile({ 41: [check(301, 3001), check(301, 3001)] })
    expect(await send(file)).toEqual(['accepted', 1, 0, 1])
    const items = (await net.mail(mill, 'remittance')).length
    expect(await send(file)).toEqual(['duplicate', 0, 0, 2])
    expect(await send(lockboxFile({ 42: [check(301, 3001)] }, '270316'))).toEqual(['duplicate', 0, 0, 1])
    expect(await send(file823('mill', [check('000301', 3001)]))).toEqual(['duplicate', 0, 0, 1])
    expect(await received(3001)).toHaveLength(1)
    expect(await net.mail(mill, 'remittance')).toHaveLength(items)

    const trading = check(302, 3003, { payer: 'W B HOLDINGS' })
    expect(await send(lockboxFile({ 41: [trading] }))).toEqual(['accepted', 1, 0, 0])
    expect(await send(file823('mill', [trading]))).toEqual(['duplicate', 0, 0, 1])

    const ach = incomingFile([incoming(3002, 'TRN*1*E-1\\')])
    expect([await send(ach), await send(ach)]).toEqual([
      ['accepted', 1, 0, 0],
      ['duplicate', 0, 0, 1],
    ])
    expect(await send(file823('mill', [check('E-1', 3002, { method: 'ACH' })]))).toEqual([
      'duplicate',
      0,
      0,
      1,
    ])
    expect(await received(3002)).toHaveLength(1)
  })

  test('but honest items of equal amount all count', async () => {
    const unnumbered = check(0, 3100, { account: undefined })
    const other = check(310, 3100, { payer: 'FINCH DINER', account: accountOf('diner') })
    const file = lockboxFile({ 41: [check(310, 3100), check(311, 3100), other, unnumbered, unnumbered] })
    expect([await send(file), await send(file)]).toEqual([
      ['accepted', 5, 0, 0],
      ['duplicate', 0, 0, 5],
    ])
    expect(await send(incomingFile([incoming(3100), incoming(3100)]))).toEqual(['accepted', 2, 0, 0])
    const nextWeek = incomingFile([incoming(3100, undefined, {}, { effectiveDate: '2027-03-17' })])
    expect(await send(nextWeek)).toEqual(['accepted', 1, 0, 0])
    expect(await received(3100)).toHaveLength(8)
  })

  test.each([
    ['id', 'before', 3201],
    ['trace', 'after', 3202],
  ])(
    "one of Remitbox's own credits, known by its %s, seen %s its bank confirms it",
    async (name, when, cents) => {
      await bill(`OWN-${cents}`, cents, dairy)
      const { id } = await net.pay(bakery, 'DAIRY-1', `OWN-${cents}`, { [`OWN-${cents}`]: cents })
      const { files, entries } = await fileNow(context, valley)
      const [{ identification, traceNumber }] = entries
      const copy = (amountCents) => {
        const entry = incoming(amountCents, undefined, {
          accountNumber: accountOf('dairy').number,
          identification: name === 'id' ? identification : '',
        })
        return incomingFile([entry], name === 'id' ? 9000 : Number(traceNumber.slice(8)))
      }
      if (when === 'after') await confirmItem(context, valley, files[0].item.id)
      for (let time = 0; time < 2; time++)
        expect(codes(await net.upload(summit, copy(cents)))).toEqual(['own_payment'])
      await confirmItem(context, valley, files[0].item.id)
      expect(await send(file823('dairy', [check(`OWN-${cents}`, cents, { method: 'ACH' })]))).toEqual([
        'duplicate',
        0,
        0,
        1,
      ])

      expect(await received(cents)).toMatchObject([{ paymentId: id }])
      expect(await postedTo(`OWN-${cents}`)).toBe(cents)
      const { events } = await getPayment(context, dairy, id)
      expect(events.filter(({ type }) => type === 'payment.money_seen')).toHaveLength(1)
      expect(await send(copy(cents + 50))).toEqual(['accepted', 1, 0, 0])
    },
  )

  test.each([
    ['before', 3301],
    ['after', 3302],
  ])('remittance that came alone, %s its money', async (when, cents) => {
    const [reference, invoice, other] = [`ADV-${cents}`, `I-${cents}`, `J-${cents}`]
    await bill(invoice, cents)
    await bill(other, cents)
    const money = incomingFile([incoming(cents, `TRN*1*${reference}\\RMR*IV*${other}\\`)])
    if (when === 'before') await advise(reference, { [invoice]: cents })
    expect(await send(money)).toEqual(['accepted', 1, 0, 0])
    if (when === 'after') {
      expect(await postedTo(other)).toBe(cents)
      await advise(reference, { [invoice]: cents })
    }
    expect(await send(money)).toEqual(['duplicate', 0, 0, 1])

    const { id } = await net.payment(mill, reference)
    expect(await received(cents)).toMatchObject([{ paymentId: id, date: '2027-03-10' }])
    expect([await postedTo(invoice), await postedTo(other)]).toEqual([cents, 0])
    expect(await findMoney(context, bakery, id)).toMatchObject({ isPaired: true, date: '2027-03-10' })
    await expect(findMoney(context, dairy, id)).rejects.toMatchObject({ code: 'not_found' })
    const day = await textOf((await downloadReceipts(context, mill, { date: '2027-03-10' })).content)
    expect([day.split(invoice).length, day.includes(other)]).toEqual([2, false])

    // A second credit under that reference is more money, and the advice is spent.
    expect(await send(incomingFile([incoming(cents, `TRN*1*${reference}\\`)], 6000))).toEqual([
      'accepted',
      1,
      0,
      0,
    ])
    expect([(await received(cents)).length, await postedTo(invoice)]).toEqual([2, cents])
  })

  test('money from an unknown payer meets its remittance once a person names the payer', async () => {
    await bill('L-1', 3350)
    await advise('ADV-L', { 'L-1': 3350 })
    await send(incomingFile([incoming(3350, 'TRN*1*ADV-L\\', {}, { companyName: 'WB HOLDINGS' })]))
    const [{ id }] = await received(3350)
    expect(await postedTo('L-1')).toBe(0)
    await inTransaction(context, (tx) => identifyPayer(tx, mill, id, bakery.organizationId))
    expect([(await received(3350)).length, await postedTo('L-1')]).toEqual([1, 3350])
  })

  test('but not money of another amount, or from another payer', async () => {
    await bill('K-1', 3400)
    await advise('ADV-K', { 'K-1': 3400 })
    await send(
      incomingFile([
        incoming(3399, 'TRN*1*ADV-K\\'),
        incoming(3400, 'TRN*1*ADV-K\\', {}, { companyName: 'FINCH DINER' }),
      ]),
    )
    expect(await postedTo('K-1')).toBe(0)
    const { id } = await net.payment(mill, 'ADV-K')
    expect(await findMoney(context, mill, id)).toMatchObject({ isPaired: false, amountCents: 3399 })
  })
})
