import { expect, test } from 'vitest'
import { isSameOrigin } from './same-origin'

test.each([
  ['http://localhost:3000', true],
  ['https://pay.example', true],
  ['http://localhost:3001', false],
  ['https://pay.example.test', false],
  ['null', false],
  [undefined, false],
])('a request from %s', (origin, expected) => {
  const headers = new Headers({ host: 'localhost:3000', ...(origin && { origin }) })
  expect(isSameOrigin(headers, 'https://pay.example')).toBe(expected)
})
