import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LIMITS } from '@/lib/core/limits'
import { inChunks, interchange, paymentSegments } from '@/test/x12-fixtures'
import { SPELLINGS } from '@/test/x12-spellings'
import { Tokenizer } from './tokenizer'
import { looksLikeX12, parseX12 } from './x12-parser'

const plain = interchange()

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

test.each(Object.entries(SPELLINGS))('%s: it reads the same a byte at a time', (_, content) => {
  const thrice = Buffer.concat([Buffer.from(content), Buffer.from(content), Buffer.from(content)])
  expect(tokenize(inChunks(thrice, 1))).toEqual(tokenize([thrice]))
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

test('an empty file is not X12', () => {
  expect(looksLikeX12(Buffer.alloc(0))).toBe(false)
})
