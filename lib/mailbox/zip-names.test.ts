import fc from 'fast-check'
import { expect, test } from 'vitest'
import { zipNames } from './zip-names'

test('keeps a plain name, and numbers its repeats', () => {
  expect(zipNames(['notice.txt', 'NOTICE.txt', 'notice-2.txt', '../../a b.edi', 'nul.txt', '...'])).toEqual([
    'notice.txt',
    'NOTICE-2.txt',
    'notice-2-2.txt',
    'a_b.edi',
    'item-nul.txt',
    'item',
  ])
})

test('gives safe and distinct names for any', () => {
  const property = fc.property(fc.array(fc.string({ unit: 'binary', maxLength: 6 })), (given) => {
    const names = zipNames([...given, ...given])
    for (const name of names) expect(name).toMatch(/^[0-9A-Za-z][\w.-]*$/)
    expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(given.length * 2)
  })
  fc.assert(property, { seed: 7 })
})
