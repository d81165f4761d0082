import { expect, test } from 'vitest'
import { returnPath } from './return-path'

test('keeps a page of this site, with its query', () => {
  expect(returnPath('/payments?status=pending')).toBe('/payments?status=pending')
})

test.each([
  'https://elsewhere.example/payments',
  '//elsewhere.example/payments',
  '/\\elsewhere.example/payments',
  '/\t/elsewhere.example/payments',
  '/.//elsewhere.example',
  'javascript:alert(1)',
  '//',
  '',
  undefined,
])('goes home instead of to %j', (wanted) => {
  expect(returnPath(wanted)).toBe('/')
})
