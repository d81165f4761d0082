import { sql } from 'drizzle-orm'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { inTransaction } from '@/lib/context'
import { submitPayment } from '@/lib/intake/submit-payment'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { refuseFile } from '@/lib/origination/refuse-file'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { keyReport } from '@/lib/returns/key-report'
import { retryPayment } from '@/lib/returns/retry-payment'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { fileAndConfirm, fileNow } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { allocateLine, identifyPayer, undoLine } from './decide-line'
import { followPayments, markAdviceFunded } from './follow-payments'
import { voidReceipts } from './move-receipts'
import { addReceipts } from './open-receipts'
import { underWayCents } from './under-way'
import { undoWriteOff, writeOff } from './write-off'

const net = await createNetwork()
const { context, client } = net
const { summit, mill, bakery, diner, dairy } = net.actors
const [sellerId, buyerId] = [mill.organizationId, bakery.organizationId]

const step = (act, ...input) => inTransaction(context, (tx) => act(tx, mill, ...input))
const bill = (amounts, more = {}, seller = mill) =>
  saveInvoices(
    context,
    seller,
    Object.entries(amounts).map(([number, amountCents]) => ({
      customer: 'WREN',
      number,
      amountCents,
      invoiceDate: '2027-03-05',
      ...more,
    })),
  )
const pay = (reference, lines) => net.pay(bakery, 'MILL-1', reference, lines)
const send = () => fileAndConfirm(context, summit)
const sendBack = (entry, code = 'R01') =>
  keyReport(context, summit, { kind: 'return', entry: entry.identification, code })
const line = (invoice, paidCents, more = {}) => ({
  kind: 'item',
  qualifier: 'IV',
  invoice,
  paidCents,
  adjustments: [],
  ...more,
})
const standAlone = (amountCents) =>
  line('', amountCents, { kind: 'adjustment', adjustments: [{ amountCents, reason: 'A8' }] })

async function deposit(lines, more = {}) {
  const amountCents = lines.reduce((total, { paidCents }) => total + paidCents, 0)
  const receipt = {
    sellerId,
    buyerId,
    source: 'lockbox',
    payerName: 'Wren',
    reference: '1',
    date: '2027-03-09',
  }
  return (await step(addReceipts, [{ ...receipt, amountCents, lines, ...more }]))[0]
}

const invoice = async (number) =>
  (await client`select id, open_cents::int as open from invoices where number = ${number}`)[0]
const open = (...numbers) => Promise.all(numbers.map(async (number) => (await invoice(number)).open))
const receiptOf = async ({ id }) => (await client`select id from receipts where payment_id = ${id}`)[0]?.id
const linesOf = (id) =>
  client`select state, suggestion->>'reason' as reason from receipt_lines where receipt_id = ${id} order by position`
const statesOf = async (id) => (await linesOf(id)).map(({ state }) => state)
const deductionsOf = (id) =>
  client`select id, seller_id as "sellerId", kind, status, (amount_cents - repaid_cents)::int as owed from deductions where receipt_id = ${id} order by id`
const underWay = async (number) =>
  (await context.db.execute(sql`select ${underWayCents} as cents from invoices where number = ${number}`))[0]
    .cents

async function expectSoundBooks() {
  const faults = await client`
    select 'open amount' as fault, number as what from invoices i
    where open_cents <> amount_cents - (select coalesce(sum(amount_cents), 0) from postings where invoice_id = i.id)
    union all select 'owed more than is open', number from invoices i
    where greatest(open_cents, 0) < (select sum(amount_cents - repaid_cents) from deductions where invoice_id = i.id and status in ('open', 'disputed'))
    union all select 'cash of a line', receipt_id from receipt_lines l
    where case when is_posted then paid_cents else 0 end <> (select coalesce(sum(amount_cents), 0) from postings
      where (receipt_id, position) = (l.receipt_id, l.position) and kind = 'cash')
    union all select 'lines of a receipt', id from receipts r
    where amount_cents <> (select coalesce(sum(paid_cents), 0) from receipt_lines where receipt_id = r.id)
    union all select 'posted without money', r.id from receipts r join postings p on p.receipt_id = r.id
    where r.status <> 'received' group by r.id, p.invoice_id, p.kind having sum(p.amount_cents) <> 0
    union all select 'write-off', id from deductions d
    where case when status = 'accepted' then amount_cents - repaid_cents else 0 end
      <> (select coalesce(sum(amount_cents), 0) from postings where deduction_id = d.id)`
  expect([...faults]).toEqual([])
}

it('keeps no receipt until the pair has invoices, and then matches the earlier payment', async () => {
  const payment = await pay('EARLY', { 100: 5000, 'INV-101': 700 })
  await send()
  expect(await receiptOf(payment)).toBeUndefined()
  await bill({ 'INV-0100': 5000 })
  await bill({ 'INV-101': 700 }, { invoiceDate: '2027-05-01' })
  expect(await open('INV-0100', 'INV-101')).toEqual([0, 700])
  expect((await linesOf(await receiptOf(payment)))[1].reason).toMatch(/paid \d+ days before its date/)
})

it("matches on arrival, posts when sent, reopens on return, and keeps a person's decisions for the retry", async () => {
  await bill({ 'INV-210': 10_000, 'INV-320': 4000 })
  await bill({ 'INV-999': 4000 }, { customer: 'FINCH' })
  const payment = await pay('LIFE', { 210: 9000, 999: 4000 })
  const receiptId = await receiptOf(payment)
  expect(await statesOf(receiptId)).toEqual(['matched', 'suggested'])
  const allocate = async (number) =>
    step(allocateLine, { receiptId, position: 1 }, [
      { invoiceId: (await invoice(number)).id, amountCents: 4000 },
    ])
  await expect(allocate('INV-999')).rejects.toMatchObject({ kind: 'not_found' })
  await allocate('INV-320')
  expect([await open('INV-210', 'INV-320'), await underWay('INV-210'), await underWay('INV-320')]).toEqual([
    [10_000, 4000],
    9000,
    4000,
  ])

  const { entries } = await send()
  expect(await open('INV-210', 'INV-320', 'INV-999')).toEqual([1000, 0, 4000])
  await step(writeOff, await deductionsOf(receiptId))
  expect(await open('INV-210')).toEqual([0])

  await Promise.allSettled([sendBack(entries[0]), sendBack(entries[0])])
  await step(followPayments, { paymentIds: [payment.id] })
  expect(await open('INV-210', 'INV-320')).toEqual([10_000, 4000])
  await retryPayment(context, mill, payment.id)
  await send()
  expect(await open('INV-210', 'INV-320')).toEqual([0, 0])
  expect(await deductionsOf(receiptId)).toMatchObject([{ kind: 'short_payment', status: 'accepted' }])
  await step(undoWriteOff, await deductionsOf(receiptId))
  expect(await open('INV-210')).toEqual([1000])
  await expectSoundBooks()
})

it('follows a refused file, a reversal, and both ways in which a reversal is undone', async () => {
  await bill({ 'INV-400': 1234 })
  const payment = await pay('BACK', { 'INV-400': 1234 })
  const refuse = ({ files }) =>
    refuseFile(context, summit, files[0].item.id, { reason: 'Lost', neverReachedNetwork: true })
  await refuse(await send())
  expect(await open('INV-400')).toEqual([1234])
  await send()
  await reversePayment(context, mill, payment.id, { ground: 'duplicate' })
  const first = await send()
  expect(await open('INV-400')).toEqual([1234])
  await refuse(first)
  expect(await open('INV-400')).toEqual([0])
  await sendBack((await send()).entries[0], 'R23')
  expect(await open('INV-400')).toEqual([0])
  await expectSoundBooks()
})

it('counts a payment under way, and applies the line that it blocked once it is cancelled', async () => {
  await bill({ 'INV-500': 800 })
  const payment = await pay('FIRST', { 'INV-500': 800 })
  const check = await deposit([line('500', 800)])
  expect((await linesOf(check))[0].reason).toMatch(/payments under way/)
  await cancelPayments(context, bakery, [payment.id])
  expect([await statesOf(check), await open('INV-500')]).toEqual([['matched'], [0]])
})

it('checks a decision again at posting', async () => {
  await bill({ 'INV-550': 900 })
  const receiptId = await receiptOf(await pay('LATE', { unknown: 900 }))
  const shares = [{ invoiceId: (await invoice('INV-550')).id, amountCents: 900 }]
  await step(allocateLine, { receiptId, position: 0 }, shares)
  await step(allocateLine, { receiptId: await deposit([line('', 900)]), position: 0 }, shares)
  await send()
  expect(await linesOf(receiptId)).toMatchObject([
    { state: 'suggested', reason: expect.stringMatching(/no longer/) },
  ])
  await expectSoundBooks()
})

it('posts an earned discount, holds back the rest by kind, and follows its repayment both ways', async () => {
  await bill({ 'INV-610': 10_000, 'INV-720': 20_000 }, { terms: '2/10 net 30' })
  expect(await deductionsOf(await deposit([line('INV-610', 9800)]))).toEqual([])
  const damage = { discountCents: 400, adjustments: [{ amountCents: -1000, reason: '04' }] }
  const late = await deposit([line('INV-720', 18_000, damage)], { date: '2027-03-30' })
  const standing = async () =>
    (await deductionsOf(late)).map(({ kind, status, owed }) => `${kind} ${status} ${owed}`)
  const before = ['deduction open 1000', 'unearned_discount open 400', 'short_payment open 600']
  expect([await open('INV-610', 'INV-720'), await standing()]).toEqual([[0, 2000], before])

  const second = await deposit([line('INV-720', 600)], { date: '2027-03-31' })
  expect([await standing(), await deductionsOf(second)]).toEqual([
    [before[0], before[1], 'short_payment repaid 0'],
    [],
  ])
  await step(voidReceipts, [second])
  expect(await standing()).toEqual(before)
  await expectSoundBooks()
})

it('posts cash that adds up to the receipt, with credit memos and deductions that stand alone', async () => {
  await bill({ 'INV-800': 5000, 'CM-800': -1200, 'INV-930': 3000 })
  const id = await deposit([line('800', 5000), line('800', -1200), standAlone(-300)])
  const [{ cash }] =
    await client`select sum(amount_cents)::int as cash from postings where receipt_id = ${id} and kind = 'cash'`
  expect([cash, await open('INV-800', 'CM-800')]).toEqual([3500, [0, 0]])
  expect(await deductionsOf(id)).toMatchObject([{ kind: 'deduction', owed: 300 }])

  const overstated = await deposit([line('INV-930', 3000)], { amountCents: 2000 })
  expect([await statesOf(overstated), await open('INV-930')]).toEqual([['suggested', 'unmatched'], [3000]])
  await expectSoundBooks()
})

it('posts a payment of zero at once, and remittance alone when its money has come', async () => {
  await bill({ 'INV-1000': 600, 'CM-1': -600, 'INV-1234': 2500 })
  await submitPayment(
    context,
    bakery,
    {
      counterparty: 'MILL-1',
      reference: 'ZERO',
      amountCents: 0,
      lines: [
        { invoice: 'INV-1000', paidCents: 600 },
        { invoice: 'CM-1', paidCents: -600 },
      ],
    },
    { channel: 'api' },
  )
  await net.upload(
    bakery,
    interchange('bakery', 'mill', [
      order820('bakery', 'mill', 'ALONE', { 'INV-1234': 2500 }, { handling: 'I' }),
    ]),
  )
  expect(await open('INV-1000', 'CM-1', 'INV-1234')).toEqual([0, 0, 2500])
  const funded = [{ paymentId: (await net.payment(bakery, 'ALONE')).id, date: '2027-03-12' }]
  await Promise.all([step(markAdviceFunded, funded), step(markAdviceFunded, funded)])
  await step(followPayments, { paymentIds: [funded[0].paymentId] })
  expect(await open('INV-1234')).toEqual([0])
  await expectSoundBooks()
})

it('matches once the payer is known, and leaves an undone line to a person', async () => {
  await bill({ 'INV-1500': 450 })
  const receiptId = await deposit([line('1500', 450)], { buyerId: null })
  expect(await statesOf(receiptId)).toEqual(['unmatched'])
  await step(identifyPayer, receiptId, buyerId)
  expect(await open('INV-1500')).toEqual([0])
  await expect(step(identifyPayer, receiptId, diner.organizationId)).rejects.toMatchObject({
    code: 'already_applied',
  })
  await step(undoLine, { receiptId, position: 0 })
  await bill({ 'INV-1777': 1 })
  expect([await statesOf(receiptId), await open('INV-1500')]).toEqual([['suggested'], [450]])
  await expect(
    step(allocateLine, { receiptId, position: 0 }, [{ invoiceId: null, amountCents: 449 }]),
  ).rejects.toMatchObject({ code: 'unbalanced' })
})

it('lets one of several racing checks take an invoice, and loses nothing when a confirmation races an invoice', async () => {
  await bill({ 'INV-2000': 777 })
  const ids = await Promise.all([1, 2, 3, 4].map(() => deposit([line('INV-2000', 777)])))
  expect((await Promise.all(ids.map(statesOf))).flat().filter((state) => state === 'matched')).toHaveLength(1)

  await pay('RACE', { 'INV-2345': 333 })
  const { files } = await fileNow(context, summit)
  const confirm = () => confirmItem(context, summit, files[0].item.id)
  await Promise.all([confirm(), bill({ 'INV-2345': 333 }), confirm()])
  expect(await open('INV-2000', 'INV-2345')).toEqual([0, 0])
  await expectSoundBooks()
})

it('applies a payment of 1,000 lines', async () => {
  const amounts = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`D-${at + 1}`, 100 + at]))
  await bill(amounts, {}, dairy)
  await net.pay(bakery, 'DAIRY-1', 'LARGE', amounts)
  await send()
  await fileAndConfirm(context, net.actors.valley)
  const [{ left }] =
    await client`select sum(open_cents)::int as left from invoices where seller_id = ${dairy.organizationId}`
  expect(left).toBe(0)
})

it('keeps the books sound after any sequence of steps', async () => {
  let round = 0
  const steps = fc.array(fc.tuple(fc.nat(7), fc.nat(99), fc.constantFrom(100, 300, 980, 1000)), {
    minLength: 14,
    maxLength: 14,
  })
  const property = fc.asyncProperty(steps, async (sequence) => {
    const base = 50_000 + 100 * round++
    const saved = await bill(
      { [`P-${base}`]: 1000, [`P-${base + 1}`]: 1000, [`C-${base + 2}`]: -300 },
      { terms: '2/10 net 30' },
    )
    const ids = [await deposit([line(`P-${base}`, 300)])]
    for (const [kind, pick, cents] of sequence) {
      const receiptId = ids[pick % ids.length]
      const at = { receiptId, position: 0 }
      const paid = line(`${base + (pick % 2)}`, cents)
      const acts = [
        async () => ids.push(await deposit([paid])),
        async () =>
          ids.push(
            await deposit([
              { ...paid, adjustments: [{ amountCents: -200, reason: '04' }] },
              line(`C-${base + 2}`, -100),
              standAlone(-50),
            ]),
          ),
        async () => {
          const payment = await pay(`ANY-${base}-${ids.length}`, { [paid.invoice]: cents - ids.length })
          const { entries } = await send()
          if (entries[0] && pick % 3 === 0) await sendBack(entries[0])
          if (entries[0] && pick % 6 === 0) await retryPayment(context, mill, payment.id).then(send)
          ids.push((await receiptOf(payment)) ?? receiptId)
        },
        () => step(voidReceipts, [receiptId]),
        () => step(undoLine, at),
        async () => {
          const [{ total }] =
            await client`select paid_cents::int as total from receipt_lines where receipt_id = ${receiptId} and position = 0`
          await step(allocateLine, at, [
            { invoiceId: saved[pick % 2].id, amountCents: 50 },
            { invoiceId: null, amountCents: total - 50 },
          ])
        },
        async () => step(writeOff, await deductionsOf(receiptId)),
        async () => step(undoWriteOff, await deductionsOf(receiptId)),
      ]
      await acts[kind]().catch((error) => {
        if (error.name !== 'AppError') throw error
      })
    }
    await expectSoundBooks()
  })
  await fc.assert(property, { seed: 820, numRuns: 8, endOnFailure: true })
})
