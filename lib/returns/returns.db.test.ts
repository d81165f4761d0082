import { eq } from 'drizzle-orm'
import { describe, expect, test } from 'vitest'
import { accountVersions, agreements } from '@/db/schema/partners'
import { returns } from '@/db/schema/returns'
import { addDays, fromEastern, toEastern } from '@/lib/core/dates'
import { submitUpload } from '@/lib/intake/decide-draft'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { downloadItem } from '@/lib/mailbox/download-item'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { settlePayments } from '@/lib/origination/settle-payments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { getPayment } from '@/lib/payments/get-payment'
import { payAgain } from '@/lib/payments/pay-again'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { accountOf } from '@/test/bank-receipts'
import { createNetwork, textOf } from '@/test/network'
import { ROUTING } from '@/test/network-file'
import { entriesIn, returnFile } from '@/test/returns'
import { getReturn } from './get-return'
import { keyReport } from './key-report'
import { listLatelyReturned } from './list-lately-returned'
import { listReturns } from './list-returns'
import { measureReturnRates } from './measure-return-rates'
import { dismissReturn, matchReturn } from './resolve-return'
import { retryPayment } from './retry-payment'

const net = await createNetwork((file) => {
  file.agreements.push(
    { buyer: 'kiosk', seller: 'dairy', mechanism: 'hybrid', requiresPrenote: true },
    { buyer: 'diner', seller: 'dairy', mechanism: 'preauthorized' },
    { buyer: 'mill', seller: 'dairy', mechanism: 'credit' },
  )
})
let now = net.context.clock.now()
net.context.clock = { now: () => now }
const { context } = net
const { summit, valley, mill, dairy, bakery, diner, kiosk } = net.actors

const passDays = (days) => (now = fromEastern(addDays(toEastern(now).date, days), '10:00'))
const counts = ({ status, accepted, rejected, duplicates }) => [status, accepted, rejected, duplicates]
const send = async (...answers) => counts(await net.upload(summit, returnFile(...answers)))
const stateOf = async ({ id }) =>
  getPayment(context, summit, id).then(({ status, returnCode }) => [status, returnCode])
const newest = async () => (await listReturns(context, summit, { limit: 1 })).data[0]
const lastNotice = async (actor) => (await net.mail(actor, 'notice'))[0].text
const refusal = (work) =>
  work.then(
    () => 'done',
    (error) => error.code ?? error,
  )

async function cutoff(amountCents) {
  const [item] = await runCutoff(context, summit)
  const text = await textOf((await downloadItem(context, summit, item)).content)
  return { item, text, entry: (await entriesIn(text)).find((entry) => entry.amountCents === amountCents) }
}

let serial = 0
async function filed(from = bakery, to = mill, amountCents = 1000 + serial) {
  const { id, reference } = await net.pay(from, to.organizationId, `BACK-${++serial}`, {
    [`INV-${serial}`]: amountCents,
  })
  return { id, reference, amountCents, ...(await cutoff(amountCents)) }
}

test('a returned prenote tells both sides', async () => {
  await net.pay(kiosk, dairy.organizationId, 'TESTED', { T: 909 })
  expect(await send([(await cutoff(0)).entry, 'R03'])).toEqual(['accepted', 1, 0, 0])
  for (const party of [kiosk, dairy])
    expect(await lastNotice(party)).toMatch(/prenote[^]*No such account \(R03\)/)
})

test('a return that crosses a reversal warns the bank, and stands once the reversal comes back', async () => {
  const payment = await filed()
  await confirmItem(context, summit, payment.item.id)
  passDays(2)
  await settlePayments(context)
  await reversePayment(context, mill, payment.id, { ground: 'duplicate' })
  const reversal = await cutoff(payment.amountCents)
  await send([payment.entry, 'R08'])
  expect(await stateOf(payment)).toEqual(['reversed', 'R08'])
  expect(await lastNotice(summit)).toContain('both reversed and returned')
  await send([reversal.entry, 'R06'])
  expect(await stateOf(payment)).toEqual(['returned', 'R08'])
  passDays(33)
})

describe('a return file', () => {
  test('is previewed, then returns a filed payment once, and confirming does not revive it', async () => {
    const payment = await filed()
    const draft = await net.upload(summit, returnFile([payment.entry, 'R01']), { draft: true })
    expect(counts(draft)).toEqual(['draft', 1, 0, 0])
    expect(await stateOf(payment)).toEqual(['filed', null])
    await submitUpload(context, summit, draft.id)
    await net.work()
    await confirmItem(context, summit, payment.item.id)
    expect(await stateOf(payment)).toEqual(['returned', 'R01'])
    for (const party of [bakery, mill]) {
      expect(await lastNotice(party)).toMatch(
        new RegExp(`Not enough funds \\(R01\\)[^]*retry[^]*${payment.reference}`),
      )
      expect(await listLatelyReturned(context, party, 5)).toMatchObject([{ id: payment.id }])
    }
    expect(await listLatelyReturned(context, dairy, 5)).toEqual([])
    expect(await send([payment.entry, 'R01'], [{ ...payment.entry, identification: '' }, 'R01'])).toEqual([
      'duplicate',
      0,
      0,
      2,
    ])
    expect(await send([payment.entry, 'R08'])).toEqual(['rejected', 0, 1, 0])
    expect(await newest()).toMatchObject({ queueReason: 'already_returned' })
  })

  test('may come late, unbroken or trimmed, renumbered, and with an unknown code', async () => {
    const [first, second] = [await filed(), await filed()]
    await confirmItem(context, summit, first.item.id)
    passDays(7)
    await settlePayments(context)
    expect(await stateOf(first)).toEqual(['settled', null])
    await net.upload(
      summit,
      returnFile([{ ...first.entry, traceNumber: '019900019999999' }, 'R97']).replaceAll('\n', ''),
    )
    await net.upload(
      summit,
      returnFile([{ ...second.entry, identification: '' }, 'R09']).replace(/ *\n/g, '\r\n'),
    )
    expect([await stateOf(first), await stateOf(second)]).toEqual([
      ['returned', 'R97'],
      ['returned', 'R09'],
    ])
  })

  test('does nothing if it is damaged, empty, or from anyone but the originating bank', async () => {
    const payment = await filed()
    const text = returnFile([payment.entry, 'R01'])
    expect(counts(await net.upload(summit, text.slice(0, 95 * 5)))).toEqual(['rejected', 0, 1, 0])
    expect(await send()).toEqual(['accepted', 0, 0, 0])
    expect((await net.upload(summit, payment.text)).problems[0].code).toBe('no_returns')
    expect((await net.upload(mill, text)).status).toBe('rejected')
    expect((await net.upload(valley, text)).problems).toMatchObject([{ code: 'no_match' }])
    const [foreign] = (await listReturns(context, valley)).data
    expect((await getReturn(context, valley, foreign.id)).candidates).toEqual([])
    expect(
      await refusal(matchReturn(context, valley, { id: foreign.id, entry: payment.entry.identification })),
    ).toBe('not_found')
    expect(await stateOf(payment)).toEqual(['filed', null])
  })

  test('delivers an incoming credit that is mixed in', async () => {
    const [first, second] = [await filed(), await filed()]
    const { routingNumber, number } = accountOf('mill')
    const credit = { ...second.entry, transactionCode: '22', accountNumber: number, identification: '' }
    const records = returnFile([first.entry, 'R01'], [credit, 'R01']).split('\n')
    records[6] = `622${routingNumber}${records[6].slice(12)}`
    records[7] = `${'705'.padEnd(83)}0001${records[6].slice(-7)}`
    expect(counts(await net.upload(summit, records.join('\n')))).toEqual(['accepted', 2, 0, 0])
    expect(await stateOf(first)).toEqual(['returned', 'R01'])
    expect((await net.mail(mill, 'remittance'))[0].title).toBe('ACH receipts from Summit Bank')
  })

  test('passes over forward entries', async () => {
    const [first, second] = [await filed(), await filed()]
    const records = returnFile([first.entry, 'R01'], [second.entry, 'R01']).split('\n')
    records[6] = `627${records[6].slice(3)}`
    records[7] = `${'705'.padEnd(83)}0001${records[6].slice(-7)}`
    const upload = await net.upload(summit, records.join('\n'))
    expect(upload).toMatchObject({
      status: 'accepted',
      accepted: 1,
      problems: [{ code: 'debit_passed_over' }],
    })
    expect(await stateOf(second)).toEqual(['filed', null])
  })
})

describe('the queue', () => {
  test('takes what is doubtful, and lets the bank match or dismiss it', async () => {
    const [payment, twin] = [await filed(bakery, mill, 777), await filed(bakery, dairy, 777)]
    const { entry } = payment
    await send(
      [{ ...entry, amountCents: 778 }, 'R01'],
      [{ ...entry, traceNumber: twin.entry.traceNumber }, 'R01'],
      [entry, 'R68'],
    )
    const [dispute, ambiguous, differs] = (await listReturns(context, summit, { status: 'queued' })).data
    expect([dispute, ambiguous, differs].map(({ queueReason }) => queueReason)).toEqual([
      'dispute',
      'ambiguous',
      'differs',
    ])
    expect(JSON.stringify(await context.db.select().from(returns))).not.toContain(entry.accountNumber)
    expect((await getReturn(context, summit, differs.id)).candidates[0]).toMatchObject({
      entry: { id: entry.identification },
      isNamed: true,
      differences: ['amount'],
    })

    const match = (actor, { id }) => refusal(matchReturn(context, actor, { id, entry: entry.traceNumber }))
    expect(await match({ ...summit, role: 'viewer' }, ambiguous)).toBe('forbidden')
    expect(await match(valley, ambiguous)).toBe('not_found')
    expect(await match(summit, dispute)).toBe('dispute')
    expect(await match(summit, ambiguous)).toBe('done')
    expect(await match(summit, differs)).toBe('already_applied')
    expect([await stateOf(payment), await stateOf(twin)]).toEqual([
      ['returned', 'R01'],
      ['filed', null],
    ])

    const dismiss = (note) => refusal(dismissReturn(context, summit, { id: differs.id, note }))
    expect([await dismiss(' '), await dismiss('Sent twice'), await dismiss('Again')]).toEqual([
      'invalid_field',
      'done',
      'not_queued',
    ])
  })
})

describe('a retry', () => {
  test('is the seller’s, goes as RETRY PYMT, and can be had twice', async () => {
    const payment = await filed()
    let { entry } = payment
    for (const attempt of [1, 2]) {
      await send([entry, 'R01'])
      expect(await refusal(retryPayment(context, bakery, payment.id))).toBe('forbidden')
      expect(await refusal(retryPayment(context, { ...mill, role: 'viewer' }, payment.id))).toBe('forbidden')
      expect(await refusal(retryPayment(context, dairy, payment.id))).toBe('not_found')
      await retryPayment(context, mill, payment.id)
      expect(await lastNotice(bakery)).toContain(`retry ${attempt} of 2`)
      expect(await send([entry, 'R01'])).toEqual(['duplicate', 0, 0, 1])
      entry = (await cutoff(payment.amountCents)).entry
      expect(entry.batch.description).toBe('RETRY PYMT')
    }
    await send([entry, 'R09'])
    expect(await refusal(retryPayment(context, mill, payment.id))).toBe('no_retries_left')
  })

  test('and paying again exclude each other in a race', async () => {
    const payment = await filed()
    await send([payment.entry, 'R01'])
    const results = await Promise.all([
      refusal(retryPayment(context, mill, payment.id)),
      refusal(payAgain(context, bakery, payment.id)),
    ])
    expect([
      ['done', 'not_payable_again'],
      ['already_paid_again', 'done'],
    ]).toContainEqual(results)
  })

  test('is refused while a later payment pays the same invoice', async () => {
    const payment = await filed()
    await send([payment.entry, 'R01'])
    const again = await net.pay(bakery, 'MILL-1', 'NEXT-RUN', { [`INV-${serial}`]: payment.amountCents })
    expect(again.status).toBe('scheduled')
    expect(await refusal(retryPayment(context, mill, payment.id))).toBe('already_paid_again')
    await cancelPayments(context, bakery, [again.id])
    expect(await refusal(retryPayment(context, mill, payment.id))).toBe('done')
    await cancelPayments(context, bakery, [payment.id])
  })

  test('that is cancelled gives the seller no fresh count', async () => {
    const payment = await filed(dairy, diner)
    await send([payment.entry, 'R01'])
    expect(await refusal(payAgain(context, dairy, payment.id))).toBe('retry_instead')
    await retryPayment(context, dairy, payment.id)
    await cancelPayments(context, dairy, [payment.id])
    expect(await refusal(retryPayment(context, dairy, payment.id))).toBe('not_retryable')
    expect(await refusal(payAgain(context, dairy, payment.id))).toBe('retry_instead')
  })

  test('cannot be had after a stop payment, by either button', async () => {
    const payment = await filed(dairy, diner)
    await send([payment.entry, 'R08'])
    expect(await refusal(retryPayment(context, dairy, payment.id))).toBe('not_retryable')
    expect(await refusal(payAgain(context, dairy, payment.id))).toBe('stopped_by_buyer')
  })

  test('is refused once a closed account has suspended the agreement, and after 180 days', async () => {
    const [poor, closed, old] = [await filed(kiosk), await filed(kiosk), await filed()]
    await send([poor.entry, 'R01'], [closed.entry, 'R02'], [old.entry, 'R01'])
    expect(
      await context.db.select().from(agreements).where(eq(agreements.status, 'suspended')),
    ).toMatchObject([
      { buyerId: kiosk.organizationId, suspensionReason: expect.stringContaining('Account closed (R02)') },
    ])
    expect(await refusal(retryPayment(context, mill, closed.id))).toBe('not_retryable')
    expect(await refusal(retryPayment(context, mill, poor.id))).toBe('agreement_not_active')
    passDays(182)
    expect(await refusal(retryPayment(context, mill, old.id))).toBe('too_late_to_retry')
  })

  test('is held back from the file if it has waited past the 180 days', async () => {
    const payment = await filed()
    await send([payment.entry, 'R01'])
    await retryPayment(context, mill, payment.id)
    passDays(182)
    await runCutoff(context, summit)
    expect(await getPayment(context, mill, payment.id)).toMatchObject({ pendingReason: 'review' })
  })
})

test('rates count the debits of the last 60 days, and no credits', async () => {
  passDays(70)
  const [first, second, credit] = [
    await filed(bakery, dairy),
    await filed(bakery, dairy),
    await filed(mill, dairy),
    await filed(bakery, dairy),
    await filed(bakery, dairy),
  ]
  await send([first.entry, 'R01'], [credit.entry, 'R23'])
  const keyed = { kind: 'return', entry: second.entry.traceNumber, code: 'r29' }
  expect(await refusal(keyReport(context, valley, keyed))).toBe('not_found')
  expect(await refusal(keyReport(context, dairy, keyed))).toBe('forbidden')
  await keyReport(context, summit, keyed)
  expect(await send([second.entry, 'R29'])).toEqual(['duplicate', 0, 0, 1])
  expect(await measureReturnRates(context, summit)).toMatchObject([
    {
      name: 'Heron Dairy',
      debitCount: 4,
      rates: [{ basisPoints: 2500, isOver: true }, { basisPoints: 0, isOver: false }, { basisPoints: 5000 }],
    },
    { name: 'Otter Flour Mill', debitCount: 0, rates: Array(3).fill({ returnCount: 0, basisPoints: null }) },
  ])
})

test('a change corrects the account once, moves what is not filed, and tells both sides', async () => {
  const [{ entry, ...paid }, other] = [await filed(diner), await filed(diner)]
  const waiting = await net.pay(diner, mill.organizationId, 'WAITS', { W: 4242 })
  const data = `${ROUTING.valley}55500918273      37`
  expect(
    await send(
      [entry, 'C02', '123456789'],
      [entry, 'C07', data],
      [other.entry, 'C07', data],
      [entry, 'C01', '99887766'],
    ),
  ).toEqual(['partial', 1, 2, 1])
  expect(await getReturn(context, summit, (await newest()).id)).toMatchObject({
    queueReason: 'changed_since',
    correction: 'account ending 7766',
  })
  expect(await stateOf(paid)).toEqual(['filed', null])
  expect(
    await context.db.select().from(accountVersions).where(eq(accountVersions.lastFour, '6644')),
  ).toMatchObject([{ supersededAt: now }])
  expect((await getPayment(context, mill, waiting.id)).events.at(-1)).toMatchObject({
    type: 'payment.account_corrected',
  })
  for (const party of [diner, mill]) {
    expect(await lastNotice(party)).toMatch(/\(C07\)[^]*6644[^]*8273/)
    expect(await lastNotice(party)).not.toContain('55500918273')
  }
  const next = (await cutoff(4242)).entry
  expect(next).toMatchObject({
    routingNumber: ROUTING.valley,
    accountNumber: '55500918273',
    transactionCode: '37',
  })

  await keyReport(context, summit, {
    kind: 'change',
    entry: next.identification,
    routingNumber: '',
    number: '31313131',
    type: '',
  })
  await send([next, 'R03'])
  expect((await filed(diner)).entry).toMatchObject({ accountNumber: '31313131', transactionCode: '37' })
})
