import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { inChunks, interchange, paymentSegments } from '@/test/x12-fixtures'
import { Tokenizer } from './tokenizer'
import { looksLikeX12, parseX12 } from './x12-parser'

const plain = interchange()
const ending = (terminator) => plain.replaceAll('~', terminator)
const wrapped = (width) => plain.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n')

function toEbcdic(text) {
  const runs = {
    ABCDEFGHI: 0xc1,
    JKLMNOPQR: 0xd1,
    STUVWXYZ: 0xe2,
    '0123456789': 0xf0,
    ' ': 0x40,
    '.': 0x4b,
    '*': 0x5c,
    '-': 0x60,
    '>': 0x6e,
    '~': 0xa1,
  }
  return Buffer.from(
    [...text].map((character) => {
      const [run, first] = Object.entries(runs).find(([letters]) => letters.includes(character))
      return first + run.indexOf(character)
    }),
  )
}

const SPELLINGS = {
  'LF as the terminator, with none at the end': ending('\n').trimEnd(),
  'CRLF as the terminator': ending('\r\n'),
  'CR as the terminator': ending('\r'),
  'spaces and a line break after each terminator': ending('~  \r\n'),
  'doubled terminators': ending('~~'),
  'a control character as terminator, and a DOS end-of-file byte': `${ending('\x15')}\x1a`,
  'an ellipsis as the terminator': ending('…'),
  'byte 0x85 as the terminator': Buffer.from(ending('\x85'), 'latin1'),
  'the delimiters of CTX addenda': ending('\\').replace('*>', '*~'),
  '~ between elements and * after segments': plain.replace(/[*~]/g, (found) => (found === '*' ? '~' : '*')),
  'lines wrapped at 80': wrapped(80),
  'a wrap just after ISA16': wrapped(105),
  'a byte order mark and blank lines': `\ufeff\r\n\r\n${plain}`,
  'UTF-16, little-endian': Buffer.from(`\ufeff${plain}`, 'utf16le'),
  'UTF-16, big-endian with no mark': Buffer.from(plain, 'utf16le').swap16(),
  EBCDIC: toEbcdic(plain),
}

function tokenize(chunks) {
  const events = []
  const record = (event) => events.push(event)
  const tokenizer = new Tokenizer({ header: record, segment: record, stop: record })
  for (const chunk of chunks) tokenizer.push(chunk)
  tokenizer.end()
  return events
}

const found = (content) =>
  parseX12(content).problems.map(({ severity, code, location }) => `${severity} ${code} at ${location}`)

describe.each(Object.entries(SPELLINGS))('%s', (_, content) => {
  const bytes = Buffer.from(content)

  test('reads as the plain file does', () => {
    const { documents, problems } = parseX12(bytes)
    expect(looksLikeX12(bytes)).toBe(true)
    expect([...problems, ...documents[0].problems]).toEqual([])
    expect(documents[0].payment).toEqual(parseX12(plain).documents[0].payment)
  })

  test('reads the same a byte at a time', () => {
    const thrice = Buffer.concat([bytes, bytes, bytes])
    expect(tokenize(inChunks(thrice, 1))).toEqual(tokenize([thrice]))
  })
})

test('no chunk size changes what is read, even of a damaged file', () => {
  const files = fc.constantFrom(...Object.values(SPELLINGS).map((content) => Buffer.from(content)))
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 })
  const property = fc.property(files, edits, fc.integer({ min: 1, max: 700 }), (file, changes, size) => {
    const bytes = Buffer.concat([file, file])
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte
    expect(tokenize(inChunks(bytes, size))).toEqual(tokenize([bytes]))
  })
  fc.assert(property, { seed: 820, numRuns: 300 })
})

test('each interchange has its own delimiters, and knows its bytes', () => {
  const first = interchange([paymentSegments({ reference: 'Ü-1' })])
  const second = plain.replaceAll('*', '|').replaceAll('~', '\n')
  const bytes = Buffer.from(`\ufeff${first}\r\n${second}`)
  const { interchanges, documents, problems } = parseX12(bytes)
  expect(problems).toEqual([])
  expect(documents.map(({ set }) => set.segmentNumber)).toEqual([3, 16])
  expect(interchanges.map(({ offset, end }) => bytes.subarray(offset, end).toString())).toEqual([
    first,
    second,
  ])
})

test.each(['utf8', 'latin1', 'utf16le'])('a name with an umlaut is read from %s', (encoding) => {
  const { documents } = parseX12(Buffer.from(plain.replace('OSPREY MILLS', 'MÜHLE ISAAC'), encoding))
  expect(documents[0].payment.payee.name).toBe('MÜHLE ISAAC')
})

test('harmless faults of the header are warnings', () => {
  expect(found(plain.replace('TANSY          ', 'TANSY'))).toEqual([
    'warning header_not_padded at segment 1, ISA',
  ])
  expect(found(plain.replace('>~', '> ~'))).toEqual(['warning stray_space at segment 1, ISA16'])
})

test.each([plain, ending('~\n')])('a missing ISA16 is named', (text) => {
  expect(found(text.replace('*>~', '*~'))).toEqual(['error bad_delimiter at segment 1, ISA16'])
})

test('a segment that never ends stops the reading', () => {
  const endless = plain.replace('PAY-1', 'X'.repeat(LIMITS.x12SegmentChars))
  expect(found(endless)).toEqual(['error segment_too_long at segment 5'])
})

test('a file cut anywhere before its last digit is damaged', () => {
  for (let length = 0; length < plain.length - 1; length++)
    expect(found(plain.slice(0, length)).join()).toContain('error')
})

test.each([
  ['SE*9*0001', 'SE*8*0001', 'wrong_count at segment 11, SE01'],
  ['SE*9*0001', 'SE*9*0002', 'control_number_mismatch at segment 11, SE02'],
  ['GE*1*7', 'GE*2*7', 'wrong_count at segment 12, GE01'],
  ['GE*1*7', 'GE*1*8', 'control_number_mismatch at segment 12, GE02'],
  ['IEA*1', 'IEA*', 'wrong_count at segment 13, IEA01'],
  ['IEA*1*000000041', 'IEA*1*000000042', 'control_number_mismatch at segment 13, IEA02'],
  ['SE*9*0001~', '', 'trailer_missing at segment 11, GE'],
  ['IEA*1*000000041~', plain, 'trailer_missing at segment 13, ISA'],
  ['GE*1*7', 'RMR*IV*1**5~RMR*IV*2**5~GE*1*7', 'outside_envelope at segment 12, RMR'],
  ['IEA*1*000000041~', 'IEA*1*000000041~leftover', 'header_missing at segment 14'],
  ['*P*>', '*Q*>', 'invalid_code at segment 1, ISA15'],
  ['X*004010', 'X*FOUR', 'unknown_version at segment 2, GS08'],
])('%s changed to %s is damage', (from, to, expected) => {
  expect(found(plain.replace(from, to))).toEqual([`error ${expected}`])
})

test('control numbers are compared as numbers', () => {
  expect(found(plain.replace('GE*1*7', 'GE*1*007').replace('IEA*1*000000041', 'IEA*1*41'))).toEqual([])
})

test('a table that starts with the name ISAAC is not X12', () => {
  expect(looksLikeX12(Buffer.from('ISAAC,12.50'))).toBe(false)
  expect(looksLikeX12(Buffer.alloc(0))).toBe(false)
})
