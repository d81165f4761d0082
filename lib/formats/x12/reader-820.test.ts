import { expect, test } from 'vitest'
import { BUYER_ACCOUNT, interchange, paymentSegments, SELLER_ACCOUNT } from '@/test/x12-fixtures'
import { parseX12 } from './x12-parser'

function read(segments, options?) {
  const [{ payment, problems }] = parseX12(interchange([segments], options)).documents
  return {
    ...payment,
    problems,
    found: problems.map(({ severity, code, location }) => `${severity} ${code} at ${location}`),
  }
}
const withDetail = (detail, options?) => read(paymentSegments({ detail }), options)
const changed = (from, to) => read(paymentSegments().join('~').replace(from, to).split('~'))

test('reads the instruction and both parties', () => {
  expect(read(paymentSegments())).toMatchObject({
    amountCents: 15025,
    date: '2027-03-05',
    reference: 'PAY-1',
    payer: { name: 'TANSY BAKERIES', codes: ['1555000111'], account: { number: BUYER_ACCOUNT.number } },
    payee: { name: 'OSPREY MILLS', codes: ['V7'], account: { routingNumber: SELLER_ACCOUNT.routingNumber } },
    found: [],
  })
})

test("in a debit the first bank is the payee's", () => {
  const { payer, payee } = read(paymentSegments({ flag: 'D' }))
  expect([payee.account.number, payer.account.number]).toEqual([BUYER_ACCOUNT.number, SELLER_ACCOUNT.number])
  expect(payee.codes).toContain('1555000111')
})

test('an ADX stands alone before the first RMR of its ENT, and belongs to the RMR after it', () => {
  const { lines, found } = withDetail([
    ...['ENT*1', 'ADX*-5*81*CM*CM-3'],
    ...[
      'RMR*IV*A-1**90*100*2',
      'NTE**Two pallets',
      'REF*PO*PO-9',
      'DTM*003*270201',
      'ADX*-8*04',
      'NTE**Crushed',
    ],
    ...['ENT*2', 'ADX*1.5*53'],
  ])
  expect(found).toEqual([])
  expect(lines).toEqual([
    {
      kind: 'adjustment',
      qualifier: 'CM',
      invoice: 'CM-3',
      paidCents: -500,
      adjustments: [{ amountCents: -500, reason: '81', reference: 'CM-3' }],
    },
    {
      kind: 'item',
      qualifier: 'IV',
      invoice: 'A-1',
      paidCents: 9000,
      grossCents: 10000,
      discountCents: 200,
      purchaseOrder: 'PO-9',
      invoiceDate: '2027-02-01',
      memo: 'Two pallets',
      adjustments: [{ amountCents: -800, reason: '04', memo: 'Crushed' }],
    },
    {
      kind: 'adjustment',
      qualifier: 'CM',
      invoice: '',
      paidCents: 150,
      adjustments: [{ amountCents: 150, reason: '53' }],
    },
  ])
})

test.each([
  ['003030', -500],
  ['003050', 500],
  ['005010X218', 500],
])('in %s an ADX01 of 5 counts as %i cents', (version, cents) => {
  expect(withDetail(['ENT*1', 'ADX*5*01'], { version }).lines[0].paidCents).toBe(cents)
})

test("reads 003010's BPS and RMT, where an item under an invoice pays nothing", () => {
  const payment = read(
    [
      `BPS*ACH*98*C*01*${BUYER_ACCOUNT.routingNumber}*${BUYER_ACCOUNT.number}***01*${SELLER_ACCOUNT.routingNumber}*${SELLER_ACCOUNT.number}*990104`,
      ...[
        'REF*CK*5501',
        'N1*SU*OSPREY MILLS',
        'LS*A',
        'N1*HH*1',
        'RMT*IV*A-1*98*100***2',
        'N1*LI*1',
        'RMT*IX*FLOUR*1.225',
        'LE*A',
      ],
    ],
    { version: '003010' },
  )
  expect(payment).toMatchObject({
    handling: 'C',
    amountCents: 9800,
    date: '1999-01-04',
    reference: '5501',
    payee: { name: 'OSPREY MILLS', account: { number: SELLER_ACCOUNT.number } },
    lines: [{ invoice: 'A-1', paidCents: 9800, grossCents: 10000, discountCents: 200 }],
    found: [],
  })
})

test('a reference may be 50 characters from 005010', () => {
  const segments = paymentSegments({ reference: 'R'.repeat(40) })
  expect(read(segments).found).toEqual(['warning element_too_long at segment 5, TRN02'])
  expect(read(segments, { version: '005010' }).found).toEqual([])
})

test('a line with no amount paid takes it from its gross amount, and a gross of zero is filler', () => {
  const { lines, found } = withDetail(['ENT*1', 'RMR*IV*A-1***100*2', 'RMR*IV*A-2**7*0'])
  expect(lines.map((line) => [line.paidCents, line.grossCents])).toEqual([
    [9800, 10000],
    [700, undefined],
  ])
  expect(found).toEqual(['warning line_amount_missing at segment 9, RMR'])
})

test.each([
  ['ENT*1~', '', 'warning segment_misplaced at segment 8, RMR'],
  ['ENT*1', 'ZQ9*1~ENT*1', 'warning unknown_segment at segment 8, ZQ9'],
  ['TANSY BAKERIES', 'T'.repeat(61), 'warning element_too_long at segment 6, N102'],
  ['*92*V7', '*92', 'warning element_missing at segment 7, N104'],
  ['A-2**50.25', 'A-2**50.25~TXP*1*2', 'warning detail_not_carried at segment 11, TXP'],
  ['150.25', '1,50.25', 'error invalid_number at segment 4, BPR02'],
  ['150.25', '', 'error element_missing at segment 4, BPR02'],
  ['150.25', '150.255', 'error invalid_amount at segment 4, BPR02'],
  ['**100', '**1e2', 'error invalid_number at segment 9, RMR04'],
  ['BPR*C', 'BPR*Q', 'error invalid_code at segment 4, BPR01'],
  ['20270305', '20270229', 'error invalid_date at segment 4, BPR16'],
  ['234567898', '234567890', 'error invalid_routing_number at segment 4, BPR13'],
  ['ENT*1', 'BPR*C*9*C*ACH~ENT*1', 'error segment_misplaced at segment 8, BPR'],
  ['OSPREY MILLS*92*V7', 'OSPREY~and sons', 'error unreadable_segment at segment 8'],
  [/^BPR[^~]*~/, '', 'error segment_missing at segment 4, TRN'],
])('%s changed to %s is reported, and the lines are still read', (from, to, expected) => {
  const { found, lines } = changed(from, to)
  expect(found).toEqual([expected])
  expect(lines).toHaveLength(2)
})

test('two different references are an error', () => {
  expect(changed('TRN*1*PAY-1', 'TRN*1*PAY-1~TRN*1*PAY-2').found).toContain(
    'error two_references at segment 6, TRN02',
  )
})
