import { expect, test } from 'vitest'
import { listAcknowledgments } from '@/lib/mailbox/list-acknowledgments'
import { cancelPayments } from '@/lib/payments/cancel-payments'
import { createNetwork } from '@/test/network'
import { interchange, order820 } from '@/test/orders-820'
import { countAccepted } from './count-accepted'
import { countCancelledSince } from './count-cancelled-since'

test("an upload's counts and acknowledgments are its own, and only its sender's to see", async () => {
  const { context, actors, upload, payment } = await createNetwork()
  const order = (reference, more?) => order820('bakery', 'mill', reference, { [reference]: 500 }, more)
  const orders = [
    order('A'),
    order('B', { handling: 'I' }),
    order('C', { date: '2026-01-05' }),
    order('D', { totalCents: 1 }),
  ]
  const trial = await upload(actors.bakery, interchange('bakery', 'mill', orders, { usage: 'T' }))
  const live = await upload(actors.bakery, interchange('bakery', 'mill', orders))

  expect(await countAccepted(context, actors.bakery, trial.id)).toEqual({ tests: 3, advised: 0, held: 0 })
  expect(await countAccepted(context, actors.bakery, live.id)).toEqual({ tests: 0, advised: 1, held: 1 })
  expect(await countAccepted(context, actors.mill, live.id)).toEqual({ tests: 0, advised: 0, held: 0 })
  expect(await listAcknowledgments(context, actors.bakery, live.id)).toMatchObject([
    { format: 'x12-997' },
    { format: 'x12-824' },
  ])
  expect(await listAcknowledgments(context, actors.mill, live.id)).toEqual([])

  await cancelPayments(context, actors.bakery, [(await payment(actors.bakery, 'A')).id])
  expect(await countCancelledSince(context, actors.bakery, live.id)).toBe(1)
  expect(await countCancelledSince(context, actors.bakery, trial.id)).toBe(0)
  expect(await countCancelledSince(context, actors.mill, live.id)).toBe(0)
})
