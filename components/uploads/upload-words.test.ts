import { expect, test } from 'vitest'
import { describeCounts, verdictOn } from './upload-words'

const draft = { status: 'draft', accepted: 4, rejected: 1, duplicates: 2, acceptedCents: 150_000 }
const plain = { tests: 0, advised: 0, held: 0 }

test('a draft says what would and would not be paid', () => {
  const { title, sentences } = verdictOn(draft, { ...plain, advised: 1 })
  expect(title).toBe('Nothing is paid yet')
  expect(sentences.slice(0, 4)).toEqual([
    'Submit to pay $1,500.00 in 3 payments.',
    '1 payment is remittance only and moves no money.',
    '2 payments were sent before and will not be paid again.',
    '1 payment is rejected and will not be paid.',
  ])
  expect(describeCounts(draft)).toBe('4 ready, 1 rejected, 2 already sent')
})

test.each(['draft', 'accepted'])('a test file that is %s promises no payment', (status) => {
  const { title, sentences } = verdictOn({ ...draft, status, acceptedCents: 0 }, { ...plain, tests: 4 })
  expect(title).toMatch(/pays nothing/)
  expect(sentences.join(' ')).not.toMatch(/Submit to pay/)
})

test('a discarded file does not repeat the figures of its preview', () => {
  const discarded = { ...draft, status: 'discarded' }
  expect(JSON.stringify([verdictOn(discarded, plain), describeCounts(discarded)])).not.toMatch(/\d/)
})
