import { expect, test } from 'vitest'
import { fedAchLine, inventedRouting } from '@/test/fedach'
import { readFedAch } from './read-fedach'

const [alder, birch] = [inventedRouting(1), inventedRouting(2)]
const lines = [
  fedAchLine(alder, 'CAÑADA SAVINGS'),
  fedAchLine(birch, 'OLD BIRCH BANK', { replacedBy: alder }),
]

test.each([
  ['as published', Buffer.from(`${lines.join('\r\n')}\r\n`, 'latin1')],
  [
    'trimmed, with a byte order mark',
    Buffer.from(`\ufeff${lines.map((line) => line.trimEnd()).join('\n')}\n\n`),
  ],
  ['in UTF-16', Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le')],
  ['with a DOS end mark', Buffer.from(`${lines.join('\r\n')}\r\n\x1a`)],
])('reads a directory %s', (_how, bytes) => {
  const place = { city: 'FERNVALE', state: 'OR' }
  expect(lines[0]).toHaveLength(155)
  expect(readFedAch(bytes)).toEqual({
    banks: [
      { routingNumber: alder, name: 'CAÑADA SAVINGS', ...place, newRoutingNumber: null },
      { routingNumber: birch, name: 'OLD BIRCH BANK', ...place, newRoutingNumber: alder },
    ],
    problems: [],
  })
})

test('names every bad line', () => {
  const file = [
    lines[0],
    '',
    lines[0],
    fedAchLine('990000019', 'SLIPPED DIGIT'),
    fedAchLine(birch, ''),
    fedAchLine(birch, 'NO SUCCESSOR', { replacedBy: '000000000' }),
    lines[1].slice(0, 90),
  ]
  expect(
    readFedAch(Buffer.from(file.join('\n'))).problems.map(({ location, code }) => `${location}: ${code}`),
  ).toEqual([
    'line 3: repeated_routing_number',
    'line 4, columns 1-9: invalid_routing_number',
    'line 5, columns 36-71: invalid_field',
    'line 6, columns 27-35: invalid_routing_number',
    'line 7: wrong_length',
  ])
})

test.each(['', 'Payee,Amount\nOtter,5\n'])('says once that %j is no directory', (text) => {
  expect(readFedAch(Buffer.from(text)).problems).toMatchObject([{ code: 'not_a_directory' }])
})
