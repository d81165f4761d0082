import { expect, it } from 'vitest'
import { nextCutoff } from './next-cutoff'

it.each([
  ['2027-03-09T14:00:00Z', '2027-03-09T15:00:00Z'],
  ['2027-03-09T15:00:00Z', '2027-03-09T21:00:00Z'],
  ['2027-03-12T21:00:00Z', '2027-03-15T14:00:00Z'],
  ['2027-03-13T17:00:00Z', '2027-03-15T14:00:00Z'],
])('after %s comes %s', (now, next) => {
  expect(nextCutoff(new Date(now), ['10:00', '16:00'])).toEqual(new Date(next))
})

it('has none for a bank that makes files on request', () => {
  expect(nextCutoff(new Date('2027-03-09T14:00:00Z'), [])).toBeUndefined()
})
