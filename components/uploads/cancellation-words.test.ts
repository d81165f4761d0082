import { expect, test } from 'vitest'
import { verdictWithCancellations } from './cancellation-words'

const plain = { tests: 0, advised: 0, held: 0 }
const none = { total: 1, cancelled: 0, cancelledCents: 0, tests: 0, duplicates: 0 }
const one = { ...none, cancelled: 1, cancelledCents: 500 }
const upload = (status, counts) => ({
  status,
  accepted: 0,
  rejected: 0,
  duplicates: 0,
  acceptedCents: 0,
  ...counts,
})

test.each([
  [upload('draft', { accepted: 1 }), one, 'Nothing is cancelled yet'],
  [upload('accepted', { accepted: 1 }), one, '1 payment cancelled, for $5.00'],
  [upload('accepted', { accepted: 1 }), { ...none, tests: 1 }, 'This is a test file, so it cancels nothing'],
  [upload('rejected', { rejected: 1 }), none, 'Nothing was cancelled'],
  [upload('duplicate', { duplicates: 1 }), { ...none, duplicates: 1 }, 'All of this was already cancelled'],
])('a file of cancellations never speaks of paying (%#)', (figures, cancellations, title) => {
  const verdict = verdictWithCancellations(figures, plain, cancellations)
  expect(verdict.title).toBe(title)
  expect(verdict.sentences.join(' ')).not.toMatch(/\b(pay|paid)\b/)
})

test('a mixed file counts its payments and its cancellations apart', () => {
  const mixed = upload('draft', { accepted: 3, acceptedCents: 900 })
  expect(verdictWithCancellations(mixed, plain, one).sentences).toEqual([
    'Submit to pay $9.00 in 2 payments.',
    'Submit to cancel 1 payment, for $5.00.',
  ])
})
