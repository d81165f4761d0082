import { BANK_ACCOUNT_TYPES, BANK_ID_TYPES } from './payment-codes'
import {
  amount,
  code,
  CRITICAL,
  date,
  element,
  reference,
  REQUIRED,
  SECRET,
  type SegmentRule,
  time,
} from './rules'

/** The segments that an 823 has and an 820 has not. */
export const LOCKBOX_SEGMENTS: Record<string, SegmentRule> = {
  DEP: {
    name: 'deposit',
    isCritical: true,
    elements: [
      reference('lockbox number', REQUIRED),
      date('deposit date', { ...REQUIRED, ...CRITICAL }),
      time('deposit time'),
      reference('deposit number'),
      code('kind of id of the bank', 2, 2, BANK_ID_TYPES, { ...REQUIRED, ...SECRET }),
      element('id of the bank', 'AN', 3, 12, { ...REQUIRED, ...SECRET }),
      code('account type', 1, 3, BANK_ACCOUNT_TYPES, SECRET),
      element('account number', 'AN', 1, 35, SECRET),
    ],
  },
  BAT: {
    name: 'batch',
    elements: [
      date('batch date'),
      time('batch time'),
      reference('batch number'),
      code('kind of batch', 2, 2),
    ],
  },
  AVA: {
    name: 'availability',
    elements: [
      amount('amount available', REQUIRED),
      element('days until it is available', 'R', 1, 6, REQUIRED),
    ],
  },
  QTY: {
    name: 'quantity',
    elements: [
      code('kind of quantity', 2, 2, { 41: 'Batches', 42: 'Checks' }, REQUIRED),
      element('quantity', 'R', 1, 15),
    ],
    maxElements: 4,
  },
}
