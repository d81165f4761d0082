import { expect, test } from 'vitest'
import { slicesByLines, splitByKey } from './batches'

test('a batch ends before its lines grow too many, and a large payment goes alone', () => {
  const payments = [0, 12_000, 8000, 1, 100_000, 3, 4].map((lineCount) => ({ lineCount }))
  const batches = [...slicesByLines(payments)].map((batch) => batch.map(({ lineCount }) => lineCount))
  expect(batches).toEqual([[0, 12_000, 8000], [1], [100_000], [3, 4]])
})

test('a sorted stream splits by key, across and within batches', async () => {
  const runs = []
  for await (const [key, run] of splitByKey(
    [['a1', 'a2'], ['a3', 'b1', 'c1'], [], ['c2']],
    (item) => item[0]!,
  )) {
    const batches = []
    for await (const batch of run) batches.push(batch)
    runs.push([key, batches])
  }
  expect(runs).toEqual([
    ['a', [['a1', 'a2'], ['a3']]],
    ['b', [['b1']]],
    ['c', [['c1'], ['c2']]],
  ])
})

test('skipping a run is a fault, not an endless loop', async () => {
  const runs = splitByKey([['a', 'b']], (item) => item)
  await runs.next()
  await expect(runs.next()).rejects.toThrow('left unread')
})
