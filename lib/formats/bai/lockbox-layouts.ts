import { ADJUSTMENT_REASONS } from '@/lib/core/adjustment-reasons'
import type { CodeMeanings } from '@/lib/formats/nacha/codes'
import { defineLayout, type FieldRow, type Layout } from '@/lib/formats/nacha/fields'

export const LOCKBOX_RECORD_CHARS = 160

const OPTIONAL = { isOptional: true }
const NAME = { isProse: true, isOptional: true }

/**
 * Banks leave the end of a payment record to the payee's name, and an overflow record to free text.
 * A mark in the last position says that a record has our fields there instead.
 */
export const MARKS = { whole: '#', continued: '+' } as const
const MARK: FieldRow = [160, 160, 'A', 'Layout mark', { fixed: MARKS.whole }]

function type(digit: string): FieldRow {
  return [1, 1, 'N', 'Record type', { fixed: digit }]
}

function meanings(codes: Record<string, string>): CodeMeanings {
  return new Map(Object.entries(codes))
}

function reserved(from: number, to: number): FieldRow {
  return [from, to, 'A', 'Reserved', OPTIONAL]
}

export const FILE_HEADER = defineLayout('File header', {
  type: type('1'),
  priority: [2, 3, 'N', 'Priority', { fixed: '00' }],
  destination: [4, 13, 'A', 'Destination', NAME],
  origin: [14, 23, 'A', 'Origin routing number', OPTIONAL],
  date: [24, 29, 'N', 'File date (YYMMDD)'],
  time: [30, 33, 'N', 'File time (HHMM)'],
})

export const SERVICE = defineLayout('Service record', {
  type: type('2'),
  destination: [2, 11, 'A', 'Destination', NAME],
  origin: [12, 21, 'A', 'Origin routing number', OPTIONAL],
  reference: [22, 31, 'A', 'File reference', OPTIONAL],
  service: [32, 34, 'A', 'Service', { fixed: '400', codes: meanings({ 400: 'Lockbox' }) }],
  recordSize: [35, 37, 'A', 'Record size', { fixed: String(LOCKBOX_RECORD_CHARS) }],
  blocking: [38, 41, 'A', 'Block size', { fixed: '0160' }],
  format: [42, 42, 'A', 'Format', { fixed: '1' }],
})

const DEPOSIT = {
  batch: [2, 4, 'N', 'Batch number'],
  item: [5, 7, 'N', 'Item number'],
  lockbox: [8, 14, 'A', 'Lockbox number'],
  date: [15, 20, 'N', 'Deposit date (YYMMDD)'],
} satisfies Record<string, FieldRow>

export const LOCKBOX_HEADER = defineLayout('Lockbox header', {
  type: type('5'),
  ...DEPOSIT,
  destination: [21, 30, 'A', 'Destination', NAME],
  origin: [31, 40, 'A', 'Origin routing number', OPTIONAL],
})

const CHECK = {
  type: type('6'),
  batch: DEPOSIT.batch,
  item: DEPOSIT.item,
  cents: [8, 17, 'N', 'Amount'],
  routingNumber: [18, 26, 'A', "Payer's routing number", OPTIONAL],
  account: [27, 36, 'A', "Payer's account number", { isOptional: true, isSecret: true }],
  checkNumber: [37, 46, 'A', 'Check number', OPTIONAL],
  checkDate: [47, 52, 'A', 'Check date (MMDDYY)', OPTIONAL],
  payer: [53, 82, 'A', "Payer's name", NAME],
} satisfies Record<string, FieldRow>

export const BANK_PAYMENT = defineLayout('Payment', { ...CHECK, payee: [83, 160, 'A', "Payee's name", NAME] })

export const PAYMENT = defineLayout('Payment', {
  ...CHECK,
  payee: [83, 98, 'A', "Payee's name", NAME],
  method: [99, 99, 'A', 'Method', { codes: meanings({ A: 'ACH', C: 'Check', N: 'Remittance alone' }) }],
  reference: [100, 129, 'A', 'Payment reference', OPTIONAL],
  customerCode: [130, 159, 'A', 'Customer code', OPTIONAL],
  mark: [
    160,
    160,
    'A',
    'Layout mark',
    {
      codes: meanings({
        '#': 'The payment ends with this item',
        '+': 'The payment goes on in the next item',
      }),
    },
  ],
})

export const OVERFLOW_INDICATORS = { more: '0', last: '9' } as const

const OVERFLOW = {
  type: type('4'),
  batch: DEPOSIT.batch,
  item: DEPOSIT.item,
  parent: [8, 8, 'N', 'Type of the record continued', { fixed: '6' }],
  sequence: [9, 10, 'N', 'Sequence number'],
  indicator: [
    11,
    11,
    'A',
    'Overflow indicator',
    { codes: meanings({ 0: 'More follow', 9: 'The last of this item' }) },
  ],
} satisfies Record<string, FieldRow>

const KINDS = meanings({
  I: 'Invoice or other item',
  A: 'Adjustment that stands alone',
  D: 'Deduction or addition',
  M: 'Memo',
})

export const BANK_OVERFLOW = defineLayout('Overflow', {
  ...OVERFLOW,
  text: [12, 160, 'A', 'Memo or invoice data', OPTIONAL],
})

export const LINE = defineLayout('Overflow: remittance line', {
  ...OVERFLOW,
  invoice: [12, 41, 'A', 'Invoice number', OPTIONAL],
  kind: [42, 42, 'A', 'Kind', { codes: KINDS }],
  qualifier: [
    43,
    45,
    'A',
    'Kind of number',
    { codes: meanings({ IV: 'Invoice', CM: 'Credit memo', PO: 'Purchase order' }) },
  ],
  paid: [46, 57, 'A', 'Amount paid'],
  gross: [58, 69, 'A', 'Gross amount', OPTIONAL],
  discount: [70, 81, 'A', 'Discount', OPTIONAL],
  invoiceDate: [82, 89, 'N', 'Invoice date (CCYYMMDD)', OPTIONAL],
  purchaseOrder: [90, 159, 'A', 'Purchase order', OPTIONAL],
  mark: MARK,
})

// An importer that maps only a line's fields finds no number and no amount paid in the next two.
export const ADJUSTMENT = defineLayout('Overflow: deduction or addition', {
  ...OVERFLOW,
  noInvoice: reserved(12, 41),
  kind: [42, 42, 'A', 'Kind', { fixed: 'D', codes: KINDS }],
  noAmounts: reserved(43, 81),
  amount: [82, 93, 'A', 'Adjustment amount'],
  reason: [94, 95, 'A', 'Reason', { codes: ADJUSTMENT_REASONS }],
  reference: [96, 159, 'A', 'Debit memo or claim', OPTIONAL],
  mark: MARK,
})

export const MEMO = defineLayout('Overflow: memo', {
  ...OVERFLOW,
  noInvoice: reserved(12, 41),
  kind: [42, 42, 'A', 'Kind', { fixed: 'M', codes: KINDS }],
  noAmounts: reserved(43, 79),
  memo: [80, 159, 'A', 'Memo', NAME],
  mark: MARK,
})

export const BATCH_TOTAL = defineLayout('Batch total', {
  type: type('7'),
  ...DEPOSIT,
  count: [21, 23, 'N', 'Count of payments'],
  cents: [24, 33, 'N', 'Total'],
})

export const LOCKBOX_TOTAL = defineLayout('Lockbox total', {
  type: type('8'),
  ...DEPOSIT,
  count: [21, 24, 'N', 'Count of payments'],
  cents: [25, 34, 'N', 'Total'],
})

export const FILE_TRAILER = defineLayout('File trailer', {
  type: type('9'),
  count: [2, 7, 'N', 'Count of records'],
})

const BY_TYPE = new Map<string, Layout>([
  ['1', FILE_HEADER],
  ['2', SERVICE],
  ['4', BANK_OVERFLOW],
  ['5', LOCKBOX_HEADER],
  ['6', BANK_PAYMENT],
  ['7', BATCH_TOTAL],
  ['8', LOCKBOX_TOTAL],
  ['9', FILE_TRAILER],
])
const BY_KIND = new Map<string, Layout>([
  ['I', LINE],
  ['A', LINE],
  ['D', ADJUSTMENT],
  ['M', MEMO],
])

/** A record tells its own layout, so that any part of a file can be explained alone. */
export function lockboxLayoutOf(record: string): Layout | undefined {
  const mark = record[LOCKBOX_RECORD_CHARS - 1]
  if (record[0] === '6' && (mark === MARKS.whole || mark === MARKS.continued)) return PAYMENT
  if (record[0] === '4' && mark === MARKS.whole)
    return BY_KIND.get(record[LINE.fields.kind.from - 1]!) ?? BANK_OVERFLOW
  return BY_TYPE.get(record[0] ?? '')
}
