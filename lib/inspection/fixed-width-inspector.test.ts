import { expect, test } from 'vitest'
import { batchPayment, recordsOf } from '@/test/fixed-width'
import { inspectFile } from './inspect-file'

test('a batch with errors still shows all its payments', async () => {
  const records = recordsOf([
    batchPayment('R-1', { A: 100, B: 50 }),
    batchPayment('R-2', { C: 5 }, { amountCents: 6 }),
  ])
  expect(await inspectFile([Buffer.from(records.slice(0, -1).join('\n'))])).toMatchObject({
    format: 'fixed-width',
    outline: ['Batch from ZZ:BAKERY as the buyer: 2 payments for $1.56, with 3 lines and 0 deductions'],
    documents: [
      {
        type: 'payment',
        reference: 'R-1',
        amountCents: 150,
        payee: 'MILL-1',
        lines: [{ invoice: 'A' }, { invoice: 'B' }],
      },
      { type: 'payment', reference: 'R-2', amountCents: 6 },
    ],
    problems: [
      { code: 'missing_trailer' },
      { code: 'unbalanced', location: 'record 5, Amount (positions 4-17)' },
    ],
  })
})
