import { expect, test } from 'vitest'
import { takeNamedLock } from '@/db/named-lock'
import { createTestContext } from '@/test/database'
import { inTransaction } from './context'

const { context } = await createTestContext()

test('the loser of a deadlock is told to try again, and the other goes through', async () => {
  let holders = 0
  let open
  const bothHoldOne = new Promise((resolve) => (open = resolve))
  const cross = (first, second) =>
    inTransaction(context, async (tx) => {
      await takeNamedLock(tx.db, first)
      if (++holders === 2) open()
      await bothHoldOne
      await inTransaction(tx, (inner) => takeNamedLock(inner.db, second))
    })
  const results = await Promise.allSettled([cross('a', 'b'), cross('b', 'a')])
  expect(results.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { kind: 'conflict', code: 'busy' } },
  ])
})
