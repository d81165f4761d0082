import { BANK_ID_TYPES, PAYMENT_METHODS } from './payment-codes'
import {
  amount,
  code,
  CRITICAL,
  date,
  element,
  paired,
  prose,
  reference,
  REQUIRED,
  SECRET,
  type SegmentRule,
} from './rules'

/** The segments of the 828, which allows a debit, and the 829, which cancels a payment. */
export const DEBIT_CONTROL_SEGMENTS: Record<string, SegmentRule> = {
  BAU: {
    name: 'account of a debit authorization',
    elements: [
      reference('reference', REQUIRED),
      code('payment method', 3, 3, PAYMENT_METHODS, REQUIRED),
      code('kind of bank id', 2, 2, BANK_ID_TYPES, { ...REQUIRED, ...SECRET }),
      element('bank id', 'AN', 3, 12, { ...REQUIRED, ...SECRET }),
      element('account number', 'AN', 1, 35, { ...REQUIRED, ...SECRET }),
      prose('account holder', 60, SECRET),
    ],
  },
  DAD: {
    name: 'debit authorization',
    elements: [
      code('action', 1, 2, { 1: 'Add', 3: 'Delete' }, REQUIRED),
      code('single or recurring', 1, 2, { S: 'Single', R: 'Recurring' }, REQUIRED),
      date('first date', REQUIRED),
      date('last date'),
      element("Originator's company id", 'AN', 10, 10),
      element("Originator's extra code", 'AN', 9, 9),
      code('kind of amount', 1, 3, { OP: 'As submitted' }),
      amount('amount'),
    ],
    maxElements: 15,
    needs: paired(7, 8),
  },
  CTT: { name: 'totals', elements: [element('count of lines', 'N0', 1, 6, REQUIRED)], maxElements: 7 },
  PCR: {
    name: 'cancellation request',
    isCritical: true,
    elements: [
      code(
        'kind of cancellation',
        3,
        3,
        { IND: 'One payment', CAN: 'A whole batch' },
        { ...REQUIRED, ...CRITICAL },
      ),
      amount('amount', { ...REQUIRED, ...CRITICAL }),
    ],
  },
}
