import { code, CRITICAL, date, element, type ElementRule, prose, REQUIRED, type SegmentRule } from './rules'

export const INVOICE_KINDS = {
  DI: 'Debit invoice',
  DR: 'Debit memo',
  CN: 'Credit invoice',
  CR: 'Credit memo',
}

export const INVOICE_PURPOSES = {
  '00': 'Original',
  '01': 'Cancellation',
  '05': 'Replacement',
  '07': 'Duplicate',
}

const TERMS_KINDS = {
  '01': 'Basic',
  '02': 'End of month',
  '03': 'Fixed date',
  '05': 'No discount',
  '08': 'Discount offered',
}

const TERMS_BASES = { 1: 'Ship date', 2: 'Delivery date', 3: 'Invoice date', 15: 'Receipt of goods' }

function cents(name: string, max: number, traits?: Parameters<typeof element>[4]): ElementRule {
  return element(`${name} in cents`, 'N2', 1, max, traits)
}

/** The segments of the 810. Its amounts have two implied decimals, unlike those of the 820. */
export const INVOICE_SEGMENTS: Record<string, SegmentRule> = {
  BIG: {
    name: 'invoice header',
    isCritical: true,
    elements: [
      date('invoice date', { ...REQUIRED, ...CRITICAL }),
      element('invoice number', 'AN', 1, 22, { ...REQUIRED, ...CRITICAL }),
      date('order date'),
      element('purchase order number', 'AN', 1, 22),
      element('release number', 'AN', 1, 30),
      element('change order number', 'AN', 1, 8),
      code('kind of invoice', 2, 2, INVOICE_KINDS),
      code('purpose', 2, 2, INVOICE_PURPOSES),
      code('action', 1, 2),
      element('related invoice number', 'AN', 1, 22),
    ],
    maxElements: 11,
  },
  ITD: {
    name: 'terms of sale',
    elements: [
      code('kind of terms', 2, 2, TERMS_KINDS),
      code('date that the terms run from', 1, 2, TERMS_BASES),
      element('discount percent', 'R', 1, 6),
      date('discount date'),
      element('days for the discount', 'N0', 1, 3),
      date('due date'),
      element('days until due', 'N0', 1, 3),
      cents('discount', 10),
      date('deferred due date'),
      cents('deferred amount', 10),
      element('percent payable', 'R', 1, 5),
      prose('terms in words', 80),
      element('day of the month', 'N0', 1, 2),
    ],
    maxElements: 15,
  },
  IT1: {
    name: 'item',
    elements: [
      element('line number', 'AN', 1, 20),
      element('quantity', 'R', 1, 15),
      code('unit', 2, 2, { EA: 'Each', CA: 'Case', LB: 'Pound' }),
      element('unit price', 'R', 1, 17),
    ],
    maxElements: 25,
  },
  SAC: {
    name: 'allowance or charge',
    elements: [
      code('allowance or charge', 1, 1, { A: 'Allowance', C: 'Charge', N: 'Neither' }, REQUIRED),
      code('what it is for', 4, 4),
      code('agency', 2, 2),
      element("agency's code", 'AN', 1, 10),
      cents('amount', 15),
    ],
    maxElements: 16,
  },
  TDS: {
    name: 'invoice total',
    isCritical: true,
    elements: [
      cents('total', 15, { ...REQUIRED, ...CRITICAL }),
      cents('amount open to discount', 15),
      cents('amount due if paid early', 15),
      cents('discount', 15),
    ],
  },
}
