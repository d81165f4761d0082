import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { runCutoff } from '@/lib/origination/run-cutoff'
import { createNetwork } from '@/test/network'
import { actOnBatch } from './act-on-batch'
import { cancelPayments } from './cancel-payments'
import { previewBulkAct } from './preview-bulk-act'

const net = await createNetwork()
const { context } = net
const { bakery, diner, mill, summit } = net.actors

test('only what was confirmed is acted on, and each refusal has its cause', async () => {
  await net.pay(bakery, 'MILL-1', 'RUN-FILED', { A0: 1 })
  await runCutoff(context, summit)
  const first = await net.pay(mill, 'WREN', 'RUN-1', { A1: 100 })
  const second = await net.pay(mill, 'WREN', 'RUN-2', { A2: 200 })
  await net.pay(mill, 'FINCH', 'RUN-OTHER', { A3: 400 })

  const preview = await previewBulkAct(context, bakery, {
    act: 'approve',
    selection: { filter: { q: 'RUN' } },
  })
  expect(preview).toEqual({
    ids: [first.id, second.id],
    amountCents: 300,
    hasMore: false,
    refused: [{ message: expect.stringContaining('filed'), paymentCount: 1, references: ['RUN-FILED'] }],
  })

  await net.pay(mill, 'WREN', 'RUN-LATER', { A4: 800 })
  await cancelPayments(context, mill, [second.id])
  expect(await actOnBatch(context, bakery, { act: 'approve', ids: preview.ids })).toEqual({
    ids: [first.id],
    amountCents: 100,
    refused: [{ message: expect.stringContaining('cancelled'), paymentCount: 1, references: ['RUN-2'] }],
  })
  expect([
    (await net.payment(bakery, 'RUN-1')).status,
    (await net.payment(bakery, 'RUN-LATER')).status,
  ]).toEqual(['scheduled', 'pending'])
})

test('another organization learns nothing, a viewer can do nothing, and a batch is bounded', async () => {
  const ids = [(await net.pay(bakery, 'MILL-1', 'MINE', { B1: 100 })).id]
  const unseen = { ids: [], amountCents: 0, refused: [{ paymentCount: 1, references: [] }] }
  expect(await previewBulkAct(context, diner, { act: 'cancel', selection: { ids } })).toMatchObject(unseen)
  expect(await actOnBatch(context, diner, { act: 'cancel', ids })).toMatchObject(unseen)
  await expect(
    actOnBatch(context, { ...bakery, role: 'viewer' }, { act: 'cancel', ids }),
  ).rejects.toMatchObject({ kind: 'forbidden' })
  const tooMany = Array(LIMITS.paymentsPerActBatch + 1).fill(ids[0])
  await expect(actOnBatch(context, bakery, { act: 'cancel', ids: tooMany })).rejects.toMatchObject({
    kind: 'invalid',
  })
  expect((await net.payment(bakery, 'MINE')).status).toBe('scheduled')
})
