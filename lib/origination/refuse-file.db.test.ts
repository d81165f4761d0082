import { eq } from 'drizzle-orm'
import { expect, it } from 'vitest'
import { agreements } from '@/db/schema/partners'
import { DAY_MS } from '@/lib/core/dates'
import { confirmItem } from '@/lib/mailbox/confirm-item'
import { downloadItem } from '@/lib/mailbox/download-item'
import { describePayment } from '@/lib/payments/describe-payment'
import { keyReport } from '@/lib/returns/key-report'
import { reversePayment } from '@/lib/reversals/reverse-payment'
import { createNetwork, textOf } from '@/test/network'
import { describeEntries } from './describe-entries'
import { listFiles } from './list-files'
import { refuseFile } from './refuse-file'
import { runCutoff } from './run-cutoff'
import { settlePayments } from './settle-payments'

const REFUSAL = { reason: 'Wrong origin in the header', neverReachedNetwork: true }

const net = await createNetwork()
const { context, clock, actors } = net
const { summit, bakery, mill } = actors

/** A file that holds one new payment, and whatever an earlier test left scheduled. */
async function fileOf(reference, buyer = bakery) {
  const { id } = await net.pay(buyer, 'MILL-1', reference, { [reference]: 100 })
  const [item] = await runCutoff(context, summit)
  const story = () => describePayment(context, buyer, id)
  return {
    item,
    story,
    refuse: () => refuseFile(context, summit, item.id, REFUSAL),
    entries: async () => describeEntries(context, (await story()).settlementId),
    refusals: async () => (await story()).events.filter(({ type }) => type === 'payment.file_refused').length,
  }
}

const noticesAbout = async (actor, reference) =>
  (await net.mail(actor, 'notice')).filter(({ text }) => text.includes(`Payment ${reference}:`))

it('takes a reason, an attestation, and the bank whose file it is', async () => {
  const { item, story } = await fileOf('GUARDED')
  for (const [actor, input, kind] of [
    [summit, { ...REFUSAL, reason: ' ' }, 'invalid'],
    [summit, { ...REFUSAL, neverReachedNetwork: 'false' }, 'invalid'],
    [{ ...summit, role: 'viewer' }, REFUSAL, 'forbidden'],
    [mill, REFUSAL, 'forbidden'],
    [actors.valley, REFUSAL, 'not_found'],
  ])
    await expect(refuseFile(context, actor, item.id, input)).rejects.toMatchObject({ kind })
  expect((await story()).status).toBe('filed')
})

it('reschedules once under a double click, tells both parties, and files again', async () => {
  const file = await fileOf('TWICE')
  const { id, name } = file.item
  const bytes = await textOf((await downloadItem(context, summit, { id })).content)
  expect(await Promise.all([file.refuse(), file.refuse()])).toMatchObject([
    { status: 'refused' },
    { status: 'refused' },
  ])
  expect((await file.story()).status).toBe('scheduled')
  expect(await file.refusals()).toBe(1)
  for (const actor of [bakery, mill])
    expect(await noticesAbout(actor, 'TWICE')).toMatchObject([{ text: expect.stringContaining('refused') }])

  await expect(confirmItem(context, summit, id)).rejects.toMatchObject({ code: 'file_refused' })
  await expect(downloadItem(context, summit, { id })).rejects.toMatchObject({ code: 'file_refused' })
  const copy = await downloadItem(context, summit, { id, acceptsRefused: true })
  expect([copy.name, await textOf(copy.content)]).toEqual([`REFUSED-${name}.txt`, bytes])
  expect(
    (await listFiles(context, summit, { status: 'waiting' })).data.map(({ item }) => item.id),
  ).not.toContain(id)

  await runCutoff(context, summit)
  await file.refuse()
  expect((await file.story()).status).toBe('filed')
  expect(await file.entries()).toMatchObject([{ status: 'refused' }, { status: 'filed', kind: 'original' }])
})

it('wins a race with confirming', async () => {
  const file = await fileOf('CONFIRMING')
  await Promise.all([
    file.refuse(),
    confirmItem(context, summit, file.item.id).catch((error) => expect(error.code).toBe('file_refused')),
  ])
  expect((await file.story()).status).toBe('scheduled')
  expect(await file.entries()).toMatchObject([{ status: 'refused' }])
})

it.each(['after', 'during'])(
  'takes a payment back %s settling, with a date that can be met',
  async (when) => {
    const file = await fileOf(when.toUpperCase())
    await confirmItem(context, summit, file.item.id)
    clock.advance(7 * DAY_MS)
    if (when === 'after') expect(await settlePayments(context)).toBeGreaterThan(0)
    await Promise.all([file.refuse(), settlePayments(context)])
    expect(await file.story()).toMatchObject({
      status: 'scheduled',
      effectiveDate: when === 'after' ? '2027-03-17' : '2027-03-24',
    })
    expect(await file.refusals()).toBe(1)
  },
)

it('cancels what is under an agreement that has ended', async () => {
  const file = await fileOf('ENDED', actors.kiosk)
  await context.db
    .update(agreements)
    .set({ status: 'ended' })
    .where(eq(agreements.buyerId, actors.kiosk.organizationId))
  await file.refuse()
  expect((await file.story()).status).toBe('cancelled')
  expect((await net.payment(bakery, 'DURING')).status).toBe('scheduled')
  for (const actor of [actors.kiosk, mill])
    expect(await noticesAbout(actor, 'ENDED')).toMatchObject([
      { title: expect.stringContaining('cancelled') },
    ])
})

async function reverse(file) {
  await confirmItem(context, summit, file.item.id)
  await reversePayment(context, mill, (await file.story()).id, { ground: 'duplicate' })
  clock.advance(DAY_MS)
  return (await runCutoff(context, summit))[0]
}

it.each([
  ['a return', (_, entry) => keyReport(context, summit, { kind: 'return', entry, code: 'R01' })],
  ['a notification', (_, entry) => keyReport(context, summit, { kind: 'change', entry, type: 'savings' })],
  ['a reversal', reverse],
])('is refused once an entry has had %s', async (what, happen) => {
  const file = await fileOf(what.slice(2).toUpperCase())
  const [entry] = await file.entries()
  await happen(file, entry.id)
  await expect(file.refuse()).rejects.toMatchObject({
    code: 'file_reached_network',
    message: expect.stringContaining(`${entry.traceNumber} has had ${what}`),
  })
  expect(await file.refusals()).toBe(0)
})

it('does not pay again when the refused file held only a reversal', async () => {
  const file = await fileOf('UNREVERSED')
  await refuseFile(context, summit, (await reverse(file)).id, REFUSAL)
  expect((await file.story()).status).toBe('sent')
  expect(await file.entries()).toMatchObject([{ status: 'sent' }, { kind: 'reversal', status: 'refused' }])
})
