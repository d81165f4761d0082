import { expect, test } from 'vitest'
import { findPartners } from './find-partners'

const partners = [
  { name: 'Old Quill Paper', code: 'V-10' },
  { name: 'Quill & Søn', code: null },
  { name: 'Zéphyr Freight', code: 'V-1' },
]

test.each([
  ['', ['Old Quill Paper', 'Quill & Søn', 'Zéphyr Freight']],
  ['quill', ['Quill & Søn', 'Old Quill Paper']],
  ['v1', ['Zéphyr Freight', 'Old Quill Paper']],
  ['freight zeph', ['Zéphyr Freight']],
  ['granite', []],
])('"%s" finds the best match first', (typed, names) => {
  expect(findPartners(partners, typed).map((partner) => partner.name)).toEqual(names)
})
