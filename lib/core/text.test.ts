import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cleanText, countOf, isPrintableAscii, matchKey, shorten, toAscii } from './text'

test('cleanText leaves one storable line', () => {
  expect(cleanText(' Dock\r\n4\0\u00a0east ')).toBe('Dock 4 east')
  expect(cleanText('INV\u200b-\u202e17')).toBe('INV-17')
  expect(cleanText('half \ud83d')).toBe('half \ufffd')
})

test('toAscii spells what it can and marks the rest', () => {
  expect(toAscii('Großmann & Søn — Café “Łódź”')).toBe('Grossmann & Son - Cafe "Lodz"')
  expect(toAscii('東 😀')).toBe('? ?')
})

test('toAscii gives printable ASCII for any text', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => isPrintableAscii(toAscii(text)))
  fc.assert(property, { seed: 820 })
})

test('shorten cuts between characters', () => {
  expect(shorten('Quill', 5)).toBe('Quill')
  expect(shorten('Quill Paper', 6)).toBe('Quill')
  expect(shorten('ab😀', 3)).toBe('ab')
})

test('matchKey ignores case, accents, spacing and punctuation, and nothing else', () => {
  expect(matchKey('Café  Nord, Inc.')).toBe(matchKey('CAFE-NORD INC'))
  expect(matchKey('V-001')).not.toBe(matchKey('V-1'))
  expect(matchKey('東京 商事')).toBe('東京商事')
})

test('countOf agrees in number', () => {
  expect([0, 1, 1200].map((count) => countOf(count, 'line'))).toEqual(['0 lines', '1 line', '1,200 lines'])
  expect(countOf(2, 'entry', 'entries')).toBe('2 entries')
})
