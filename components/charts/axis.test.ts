import { expect, test } from 'vitest'
import { formatTick, ticksFor } from './axis'

test.each([
  [0, ['$0', '$1']],
  [40_000, ['$0', '$100', '$200', '$300', '$400']],
  [40_001, ['$0', '$200', '$400', '$600']],
  [120_000, ['$0', '$500', '$1K', '$1.5K']],
  [730_000_000, ['$0', '$2M', '$4M', '$6M', '$8M']],
])('an axis for %i cents', (cents, labels) => {
  expect(ticksFor(cents).map(formatTick)).toEqual(labels)
})
