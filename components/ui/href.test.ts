import { expect, test } from 'vitest'
import { hrefWith } from './href'

test('empty values are left out, and the others escaped', () => {
  expect(hrefWith('/mailbox', { q: 'a&b?', kind: '', after: undefined })).toBe('/mailbox?q=a%26b%3F')
  expect(hrefWith('/mailbox', {})).toBe('/mailbox')
})

test("an address's own query is kept, but for what is given anew", () => {
  expect(hrefWith('/download?format=csv&day=2', { format: 'pdf' })).toBe('/download?format=pdf&day=2')
})
