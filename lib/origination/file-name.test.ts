import { expect, it } from 'vitest'
import { bankFileName, faultInFileName, USUAL_FILE_NAME } from './file-name'

const facts = { routingNumber: '019900013', date: '2027-03-09', time: '16:05', modifier: 'B' }

it.each([
  [USUAL_FILE_NAME, '019900013-2027-03-09-B.ach'],
  ['ACH_{mm}{dd}{yy}.{time}{modifier}.txt', 'ACH_030927.1605B.txt'],
])('fills in %s', (pattern, name) => {
  expect(faultInFileName(pattern)).toBeUndefined()
  expect(bankFileName(pattern, facts)).toBe(name)
})

it.each([
  ['../{yy}{mm}{dd}{modifier}', /only letters/],
  ['.{yy}{mm}{dd}{modifier}', /each end/],
  ['a b{yy}{mm}{dd}{modifier}', /only letters/],
  ['{yy}{mm}{dd}{modifier}\n', /only letters/],
  ['{yy}{mm}{dd}{modifier}{', /only letters/],
  ['{day}', /\{day\} stands for nothing/],
  ['{mm}{dd}{time}.ach', /Add \{yyyy\}, \{modifier\}/],
  ['a'.repeat(81), /at most 80/],
])('refuses %j', (pattern, fault) => {
  expect(faultInFileName(pattern)).toMatch(fault)
})
