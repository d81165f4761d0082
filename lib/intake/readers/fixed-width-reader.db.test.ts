import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { batchPayment, overwrite, recordsOf } from '@/test/fixed-width'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { makeFixedWidthSample } from '../make-fixed-width-sample'

const net = await createNetwork()
const { bakery, mill, summit } = net.actors
const send = (records, actor = bakery) => net.upload(actor, records.join('\n'))
const errors = ({ problems }) =>
  problems.filter(({ severity }) => severity === 'error').map(({ location, code }) => `${location}: ${code}`)

test('a batch pays by code or by name, once', async () => {
  const byName = { partnerCode: undefined, partnerName: 'HERON DAIRY', date: '2027-03-15' }
  const records = recordsOf(
    [batchPayment('F-1', { A: 1000, B: -100 }), batchPayment('F-2', { C: 77 }, byName)],
    { batchId: 'RUN 7' },
  )
  expect(await send(records)).toMatchObject({
    format: 'fixed-width',
    status: 'accepted',
    accepted: 2,
    acceptedCents: 977,
  })
  expect(await net.payment(net.actors.dairy, 'F-2')).toMatchObject({
    status: 'scheduled',
    effectiveDate: '2027-03-15',
  })
  const again = await send(records)
  expect(again).toMatchObject({ status: 'duplicate', duplicates: 2 })
  expect(again.problems[0].code).toBe('control_number_repeated')
})

test('one bad payment stops them all, and every problem is listed', async () => {
  const records = recordsOf([
    batchPayment('G-1', { D: 10 }),
    batchPayment('G-2', { E: 10 }, { partnerCode: 'NOBODY' }),
    batchPayment('G-3', { F: 10 }, { amountCents: 11 }),
  ])
  const upload = await send(records.with(6, overwrite(records[6], 46, '20271301')))
  expect(upload).toMatchObject({ status: 'rejected', accepted: 0 })
  expect(errors(upload)).toEqual([
    'record 4, Partner code (positions 56-85): unknown_counterparty',
    'record 7, Invoice date (positions 46-53): invalid_date',
  ])
  expect(errors(await send(records))).toContain('record 6, Amount (positions 4-17): unbalanced')
  expect(await net.payment(bakery, 'G-1')).toBeUndefined()
})

test('a batch that is cut short, or from another company, pays nothing', async () => {
  const records = recordsOf([batchPayment('H-1', { G: 10 })])
  expect(errors(await send(records.slice(0, -1)))).toEqual(['record 3: missing_trailer'])
  expect(errors(await send(records, net.actors.diner))).toEqual([
    'record 1, Sender id (positions 18-32): wrong_sender',
  ])
  expect(await net.payment(mill, 'H-1')).toBeUndefined()
})

test("a seller's batch waits for the buyer's approval", async () => {
  const header = { sender: { qualifier: 'ZZ', id: 'MILL' }, senderSide: 'seller' }
  await send(recordsOf([batchPayment('S-1', { H: 10 }, { partnerCode: 'WREN' })], header), mill)
  expect(await net.payment(bakery, 'S-1')).toMatchObject({ pendingReason: 'approval' })
})

test('the sample can be uploaded as it is, and pays nothing', async () => {
  for (const actor of [bakery, mill]) {
    const { content } = await makeFixedWidthSample(net.context, actor)
    expect(await net.upload(actor, content.join(''))).toMatchObject({
      status: 'accepted',
      accepted: 1,
      acceptedCents: 0,
      problems: [],
    })
    expect(await net.payment(actor, 'SAMPLE-1')).toBeUndefined()
  }
  for (const actor of [summit, { ...bakery, role: 'viewer' as const }])
    await expect(makeFixedWidthSample(net.context, actor)).rejects.toMatchObject({ kind: 'forbidden' })
})

const manyLines = (count) => Object.fromEntries(Array.from({ length: count }, (_, index) => [`L${index}`, 1]))

test('a payment with the most lines is accepted', { timeout: 120_000 }, async () => {
  const upload = await send(recordsOf([batchPayment('MOST', manyLines(LIMITS.linesPerPayment))]))
  expect(upload).toMatchObject({ status: 'accepted', acceptedCents: LIMITS.linesPerPayment })
  const { id } = await net.payment(bakery, 'MOST')
  expect(await net.client`select count(*)::int from payment_lines where payment_id = ${id}`).toEqual([
    { count: LIMITS.linesPerPayment },
  ])
})

test('an 820 with more lines is refused for that alone', { timeout: 120_000 }, async () => {
  const set = order820('bakery', 'dairy', 'MORE', manyLines(LIMITS.linesPerPayment + 2))
  expect(errors(await net.upload(bakery, interchange('bakery', 'dairy', [set])))).toEqual([
    'segment 3: too_many_lines',
  ])
})
