import { ADJUSTMENT_REASONS } from '@/lib/core/adjustment-reasons'
import * as codes from './payment-codes'
import {
  amount,
  code,
  CRITICAL,
  date,
  element,
  type ElementRule,
  paired,
  prose,
  reference,
  REQUIRED,
  SECRET,
  type SegmentRule,
  time,
} from './rules'

const ESSENTIAL = { ...REQUIRED, ...CRITICAL }
const REASONS = Object.fromEntries(ADJUSTMENT_REASONS)
const HANDLING = code('handling code', 1, 2, codes.HANDLING_CODES, { ...ESSENTIAL, isClosed: true })
const METHOD = code('payment method', 3, 3, codes.PAYMENT_METHODS, ESSENTIAL)
// Whatever stands near an account number is secret too: one missing separator shifts the number there.
const EFFECTIVE_DATE = date('effective date', { ...CRITICAL, ...SECRET })
const COMPANY = [
  element("Originator's company id", 'AN', 10, 10, SECRET),
  element("Originator's extra code", 'AN', 9, 9, SECRET),
]

function bank(whose: string): ElementRule[] {
  return [
    code(`kind of id of the ${whose} bank`, 2, 2, codes.BANK_ID_TYPES, SECRET),
    element(`id of the ${whose} bank`, 'AN', 3, 12, SECRET),
  ]
}

function accountNumber(whose: string): ElementRule {
  return element(`${whose} account number`, 'AN', 1, 35, SECRET)
}

function account(whose: string): ElementRule[] {
  return [
    ...bank(whose),
    code(`${whose} account type`, 1, 3, codes.BANK_ACCOUNT_TYPES, SECRET),
    accountNumber(whose),
  ]
}

/** The segments of an 820, from 003010 to 005010. */
export const PAYMENT_SEGMENTS: Record<string, SegmentRule> = {
  BPR: {
    name: 'payment instruction',
    isCritical: true,
    elements: [
      HANDLING,
      amount('payment amount', ESSENTIAL),
      code('credit or debit flag', 1, 1, { C: 'Credit', D: 'Debit' }, { ...ESSENTIAL, isClosed: true }),
      METHOD,
      code('payment format', 1, 10, codes.PAYMENT_FORMATS, SECRET),
      ...account("Originator's"),
      ...COMPANY,
      ...account("Receiver's"),
      EFFECTIVE_DATE,
      code('business reason', 1, 3, { VEN: 'Vendor payment', TAX: 'Tax', PRL: 'Payroll' }, SECRET),
      ...account('returns'),
    ],
    needs: [...paired(6, 7), ...paired(12, 13), ...paired(18, 19), [8, 9], [14, 15], [20, 21]],
  },
  BPS: {
    name: 'payment instruction',
    isCritical: true,
    elements: [
      METHOD,
      amount('payment amount', ESSENTIAL),
      HANDLING,
      ...bank("Originator's"),
      accountNumber("Originator's"),
      ...COMPANY,
      ...bank("Receiver's"),
      accountNumber("Receiver's"),
      EFFECTIVE_DATE,
    ],
    maxElements: 13,
    needs: [...paired(4, 5), ...paired(9, 10)],
  },
  TRN: {
    name: 'payment reference',
    isCritical: true,
    elements: [
      code(
        'kind of reference',
        1,
        2,
        { 1: 'This payment', 2: 'An earlier payment', 3: 'Money sent separately' },
        REQUIRED,
      ),
      reference('payment reference', REQUIRED),
      element("Originator's company id", 'AN', 10, 10),
      reference('further reference'),
    ],
  },
  CUR: {
    name: 'currency',
    isCritical: true,
    elements: [
      code('party', 2, 3, codes.PARTY_ROLES, REQUIRED),
      code('currency', 3, 3, { USD: 'US dollars' }, ESSENTIAL),
    ],
    maxElements: 21,
  },
  REF: {
    name: 'reference',
    elements: [
      code('kind of reference', 2, 3, codes.REFERENCE_TYPES, REQUIRED),
      reference('reference'),
      prose('description', 80),
    ],
    maxElements: 4,
  },
  DTM: {
    name: 'date',
    elements: [code('kind of date', 3, 3, codes.DATE_TYPES, REQUIRED), date('date'), time('time')],
    maxElements: 7,
  },
  NTE: { name: 'note', elements: [code('kind of note', 3, 3), prose('note', 80, REQUIRED)] },
  N1: {
    name: 'party',
    elements: [
      code('role', 2, 3, codes.PARTY_ROLES, REQUIRED),
      prose('name', 60, {
        maxFrom: [
          [0, 35],
          [3070, 60],
        ],
      }),
      code('kind of id', 1, 2, codes.PARTY_ID_TYPES),
      element('id', 'AN', 2, 80),
    ],
    maxElements: 6,
    needs: paired(3, 4),
  },
  N2: { name: 'further name', elements: [prose('name', 60, REQUIRED), prose('second name', 60)] },
  N3: { name: 'street address', elements: [prose('street', 55, REQUIRED), prose('second street line', 55)] },
  N4: {
    name: 'city',
    elements: [prose('city', 30), code('state', 2, 2), code('postal code', 3, 15), code('country', 2, 3)],
    maxElements: 7,
  },
  NM1: {
    name: 'person or organization',
    elements: [
      code('role', 2, 3, codes.PARTY_ROLES, REQUIRED),
      code('kind of party', 1, 1, { 1: 'Person', 2: 'Organization' }, REQUIRED),
      prose('last name or company name', 35, { maxFrom: [[5010, 60]] }),
      prose('first name', 25, { maxFrom: [[5010, 35]] }),
    ],
    maxElements: 12,
  },
  ENT: { name: 'group of lines', elements: [element('sequence number', 'N0', 1, 6)], maxElements: 9 },
  RMR: {
    name: 'remittance line',
    isCritical: true,
    elements: [
      code('kind of item', 2, 3, codes.REFERENCE_TYPES),
      reference('invoice or item number'),
      code('payment action', 2, 2, codes.PAYMENT_ACTIONS),
      amount('amount paid', CRITICAL),
      amount('gross amount', CRITICAL),
      amount('discount taken', CRITICAL),
      code('adjustment reason', 2, 2, REASONS),
      amount('adjustment amount', CRITICAL),
    ],
    needs: [...paired(1, 2), ...paired(7, 8)],
  },
  RMT: {
    name: 'remittance line',
    isCritical: true,
    elements: [
      code('kind of item', 2, 2, codes.REFERENCE_TYPES, REQUIRED),
      reference('invoice or item number', REQUIRED),
      amount('amount paid', CRITICAL),
      amount('gross amount', CRITICAL),
      amount('amount open to discount'),
      amount('amount due after discount'),
      amount('discount taken', CRITICAL),
      amount('adjustment amount', CRITICAL),
      code('adjustment reason', 2, 2, REASONS),
      prose('description', 80),
    ],
  },
  ADX: {
    name: 'adjustment',
    isCritical: true,
    elements: [
      amount('adjustment amount', ESSENTIAL),
      code('adjustment reason', 2, 2, REASONS, REQUIRED),
      code('kind of reference', 2, 3, codes.REFERENCE_TYPES),
      reference('reference'),
    ],
    needs: paired(3, 4),
  },
}
