import { expect, test } from 'vitest'
import { ROUTING } from '@/test/network-file'
import { readCorrection, writeCorrection } from './corrected-data'

const routingNumber = ROUTING.cove

test.each([
  ['C01', '00-4471', { number: '00-4471' }],
  ['C02', routingNumber, { routingNumber }],
  ['C03', `${routingNumber}   884471`, { routingNumber, number: '884471' }],
  ['C05', '37', { type: 'savings' }],
  ['C06', '884471              27', { number: '884471', type: 'checking' }],
  [
    'C07',
    `${routingNumber}1234567890123456737`,
    { routingNumber, number: '12345678901234567', type: 'savings' },
  ],
])('%s is cut by position', (code, information, correction) => {
  expect(readCorrection(code, information, 'debit')).toEqual(correction)
  expect(writeCorrection(correction, 'debit')).toEqual({ code, information })
})

test.each([
  ['C01', '8844 71', 'odd_data'],
  ['C01', '  884471', 'odd_data'],
  ['C01', '00000000', 'odd_data'],
  ['C01', '123456789012345678', 'odd_data'],
  ['C02', '039900039', 'bad_routing_number'],
  ['C03', routingNumber, 'odd_data'],
  ['C03', `${routingNumber} 88447100`, 'odd_data'],
  ['C05', '32', 'odd_data'],
  ['C05', '47', 'odd_data'],
  ['C04', 'A NEW NAME', 'other_change'],
])('%s with "%s" is not guessed at', (code, information, fault) => {
  expect(readCorrection(code, information, 'debit')).toBe(fault)
})
