import fc from 'fast-check'
import { expect, it } from 'vitest'
import { batchOf, entryOf, readNacha, writerOf } from '@/test/nacha'

const MOST_ENTRY_CENTS = 9_999_999_999
const offsetAccount = { id: 'own', routingNumber: '010000003', number: '555000', type: 'checking' } as const
const debits = batchOf({ offsetAccount })
const credits = batchOf({ offsetAccount, holds: 'credit' })

it('keeps room for its offsets, whatever it is filled with', async () => {
  const amounts = fc.oneof(fc.integer({ min: 1, max: MOST_ENTRY_CENTS }), fc.constant(MOST_ENTRY_CENTS))
  const fillings = fc.array(fc.tuple(amounts, fc.boolean()), { minLength: 200, maxLength: 200 })
  await fc.assert(
    fc.asyncProperty(
      fillings,
      fc.oneof(fc.constant(1), fc.integer({ min: 9_999_980, max: 9_999_998 })),
      async (filling, firstTraceSequence) => {
        const writer = writerOf({ firstTraceSequence })
        const drafts = filling.map(([amountCents, isDebit]) =>
          entryOf({ amountCents, transactionCode: isDebit ? '27' : '22' }, isDebit ? debits : credits),
        )
        while (drafts[0] && writer.hasRoomFor(drafts[0])) writer.add(drafts.shift())
        const { problems, entries, batchCount } = await readNacha(writer.end())
        expect([problems, drafts.length > 0]).toEqual([[], true])
        expect(writer.totals.debitCents).toBe(writer.totals.creditCents)
        expect(entries.filter((entry) => entry.accountNumber === '555000')).toHaveLength(batchCount)
      },
    ),
    { seed: 3, numRuns: 20 },
  )
})
