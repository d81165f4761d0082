import { expect, test } from 'vitest'
import { inspectDocument } from '@/lib/inspection/x12-inspector'
import { interchange } from '@/test/orders-820'
import { parseX12 } from './x12-parser'

const read = (...segments) =>
  parseX12(interchange('bakery', 'mill', [segments], { type: '829', group: 'PY' })).documents[0]

test("the payment's reference and date are told from the request's own", () => {
  const document = read(
    'PCR*IND*12.5',
    'TRN*1*REQUEST-9',
    'TRN*2*PAY-1',
    'DTM*097*20270309',
    'DTM*007*270315',
  )
  expect(inspectDocument(document)).toMatchObject({
    document: { type: '829', reference: 'PAY-1', amountCents: 1250, date: '2027-03-15', lines: [] },
    problems: [],
  })
})

test.each([
  ['two_references', ['PCR*IND*5', 'TRN*2*A', 'TRN*2*B', 'DTM*007*20270315']],
  ['invalid_amount', ['PCR*IND*5.001', 'TRN*2*A', 'DTM*007*20270315']],
  ['segment_missing', ['PCR*IND*5', 'TRN*2*A']],
  ['segment_missing', ['TRN*2*A', 'DTM*007*20270315']],
  ['element_missing', ['PCR*IND', 'TRN*2*A', 'DTM*007*20270315']],
  ['element_missing', ['PCR**5', 'TRN*2*A', 'DTM*007*20270315']],
  ['segment_misplaced', ['PCR*IND*5', 'PCR*IND*6', 'TRN*2*A', 'DTM*007*20270315']],
])('%s is an error in %j', (code, segments) => {
  expect(read(...segments).problems).toMatchObject([{ severity: 'error', code }])
})
