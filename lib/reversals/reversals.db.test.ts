import { eq } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { banks } from '@/db/schema/banks'
import { refuseFile } from '@/lib/origination/refuse-file'
import { summarizeDue } from '@/lib/origination/summarize-due'
import { keyReport } from '@/lib/returns/key-report'
import { fileAndConfirm, fileNow } from '@/test/bank-files'
import { createNetwork } from '@/test/network'
import { describeReversal } from './describe-reversal'
import { dropLapsedReversals } from './drop-reversals'
import { reversePayment, withdrawReversal } from './reverse-payment'

const net = await createNetwork((file) => void (file.agreements[1].mechanism = 'credit'))
const { context, actors, clock } = net
const { summit, valley, mill, bakery, dairy } = actors

const reverse = ({ id }, actor = mill, ground = 'duplicate') => reversePayment(context, actor, id, { ground })
const statusOf = async ({ reference }) => (await net.payment(bakery, reference)).status
const notices = async (actor) => (await net.mail(actor, 'notice')).map(({ text }) => text).join('')
const sendBack = (entry, code) =>
  keyReport(context, summit, { kind: 'return', entry: entry.identification, code })
const cutoff = () => fileAndConfirm(context, summit)

async function send(reference) {
  const payment = await net.pay(bakery, 'MILL-1', reference, { [reference]: 1234 })
  return { ...payment, entry: (await cutoff()).entries[0] }
}

it("is for the Originator's approvers or its bank, once sent, on a permitted ground, and once", async () => {
  const payment = await net.pay(bakery, 'MILL-1', 'TWICE', { T1: 1000, T2: 234 })
  await expect(reverse(payment)).rejects.toMatchObject({ code: 'not_reversible' })
  await cutoff()
  await expect(reverse(payment, bakery)).rejects.toMatchObject({ kind: 'forbidden' })
  await expect(reverse(payment, { ...mill, role: 'clerk' })).rejects.toMatchObject({ kind: 'forbidden' })
  for (const stranger of [dairy, valley])
    await expect(reverse(payment, stranger)).rejects.toMatchObject({ kind: 'not_found' })
  await expect(reverse(payment, mill, 'dispute')).rejects.toMatchObject({ kind: 'invalid' })
  expect((await describeReversal(context, bakery, payment.id)).opening).toBeUndefined()

  await reverse(payment, summit)
  await expect(withdrawReversal(context, bakery, payment.id)).rejects.toMatchObject({ kind: 'forbidden' })
  await withdrawReversal(context, mill, payment.id)
  expect((await cutoff()).rows).toEqual([])

  const asks = await Promise.allSettled([reverse(payment), reverse(payment)])
  expect(asks.map((ask) => ask.reason?.code).sort()).toEqual(['already_reversed', undefined])
  expect((await summarizeDue(context, summit)).also).toMatchObject({ reversalCount: 1, reversalCents: 1234 })
  expect((await cutoff()).entries).toMatchObject([
    {
      transactionCode: '22',
      amountCents: 1234,
      accountNumber: '0062845533',
      batch: { description: 'REVERSAL', secCode: 'CTX', companyId: '9100000001', serviceClass: '220' },
    },
  ])
  expect(await statusOf(payment)).toBe('reversed')
  for (const party of [bakery, mill]) expect(await notices(party)).toMatch(/TWICE was reversed[^]*made twice/)
  await expect(withdrawReversal(context, mill, payment.id)).rejects.toMatchObject({
    code: 'nothing_to_withdraw',
  })
  await expect(reverse(payment)).rejects.toMatchObject({ code: 'already_reversed' })
})

it('debits a credit back, with its offset in a balanced file', async () => {
  await context.db.update(banks).set({ wantsBalancedFiles: true }).where(eq(banks.id, valley.organizationId))
  const payment = await net.pay(bakery, 'DAIRY-1', 'CREDIT', { C1: 77 })
  await fileAndConfirm(context, valley)
  await reverse(payment, bakery, 'wrong_amount')
  expect(
    (await fileNow(context, valley)).entries.map((e) => [
      e.batch.description,
      e.transactionCode,
      e.accountNumber,
    ]),
  ).toEqual([
    ['REVERSAL', '27', '7310048822'],
    ['REVERSAL', '22', '0062845533'],
  ])
})

it('is dropped when the return gets there first', async () => {
  const payment = await send('RACED')
  await reverse(payment)
  await sendBack(payment.entry, 'R01')
  expect([(await cutoff()).rows, await statusOf(payment)]).toEqual([[], 'returned'])
  expect(await notices(mill)).toContain('RACED will not be reversed')
})

it('warns everyone when a return follows it, until the reversal comes back too', async () => {
  const payment = await send('CROSSED')
  await reverse(payment)
  const [reversal] = (await cutoff()).entries
  await sendBack(payment.entry, 'R01')
  for (const party of [bakery, mill, summit])
    expect(await notices(party)).toContain('CROSSED was both reversed and returned')
  expect((await describeReversal(context, bakery, payment.id)).latest).toMatchObject({
    status: 'filed',
    isOriginalReturned: true,
  })
  await sendBack(reversal, 'R17')
  expect(await net.payment(bakery, 'CROSSED')).toMatchObject({ status: 'returned', returnCode: 'R01' })
})

it('goes again after a refusal, and leaves the payment standing once returned', async () => {
  const payment = await send('STANDS')
  await reverse(payment)
  const { files } = await cutoff()
  await refuseFile(context, summit, files[0].item.id, { reason: 'Lost', neverReachedNetwork: true })
  expect(await statusOf(payment)).toBe('sent')
  const { rows, entries } = await cutoff()
  expect(rows).toEqual([['REVERSAL', '22', 1234]])

  clock.set('2027-03-11T15:00:00Z')
  await sendBack(entries[0], 'R17')
  expect(await statusOf(payment)).toBe('settled')
  expect(await notices(bakery)).toContain('STANDS had its reversal returned')
  await expect(reverse(payment)).rejects.toMatchObject({ code: 'already_reversed' })
})

it('must settle within five banking days, which the cutoff and the worker check again', async () => {
  const [inTime, missed, late] = [await send('IN-TIME'), await send('MISSED'), await send('LATE')]
  clock.set('2027-03-12T15:00:00Z')
  const forgotten = await send('FORGOTTEN')
  clock.set('2027-03-18T15:00:00Z')
  expect((await describeReversal(context, mill, inTime.id)).opening).toMatchObject({
    lastDate: '2027-03-19',
    fileBy: { date: '2027-03-18' },
  })
  await reverse(inTime)
  expect((await cutoff()).entries).toMatchObject([{ batch: { effectiveDate: '2027-03-19' } }])
  await reverse(missed)

  clock.set('2027-03-19T15:00:00Z')
  await expect(reverse(late)).rejects.toMatchObject({ code: 'too_late_to_reverse' })
  expect((await cutoff()).rows).toEqual([])
  expect(await notices(mill)).toContain('MISSED will not be reversed')

  await reverse(forgotten)
  await dropLapsedReversals(context)
  expect(await notices(mill)).not.toContain('FORGOTTEN will not')
  clock.set('2027-03-22T15:00:00Z')
  await dropLapsedReversals(context)
  expect(await notices(mill)).toContain('FORGOTTEN will not be reversed')
})
