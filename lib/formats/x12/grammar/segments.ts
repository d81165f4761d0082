import { ACKNOWLEDGMENT_SEGMENTS } from './acknowledgment-segments'
import { DEBIT_CONTROL_SEGMENTS } from './debit-control-segments'
import { INVOICE_SEGMENTS } from './invoice-segments'
import { LOCKBOX_SEGMENTS } from './lockbox-segments'
import { PAYMENT_SEGMENTS } from './payment-segments'
import { code, date, element, REQUIRED, SECRET, type SegmentRule, time } from './rules'

const ID_QUALIFIERS = {
  '01': 'DUNS number',
  '08': 'UCC communications id',
  '12': 'Telephone number',
  '14': 'DUNS number with suffix',
  '16': 'DUNS number with suffix',
  '17': 'ABA routing number',
  '30': 'Federal tax id',
  '32': 'Employer identification number',
  ZZ: 'Agreed between the parties',
}

const ENVELOPE_SEGMENTS: Record<string, SegmentRule> = {
  ISA: {
    name: 'interchange header',
    elements: [
      code('kind of authorization', 2, 2, { '00': 'None' }, REQUIRED),
      element('authorization', 'AN', 10, 10, SECRET),
      code('kind of security', 2, 2, { '00': 'None', '01': 'Password' }, REQUIRED),
      element('password', 'AN', 10, 10, SECRET),
      code('kind of sender id', 2, 2, ID_QUALIFIERS, REQUIRED),
      element('sender id', 'AN', 1, 15, REQUIRED),
      code('kind of receiver id', 2, 2, ID_QUALIFIERS, REQUIRED),
      element('receiver id', 'AN', 1, 15, REQUIRED),
      element('date', 'DT', 6, 6, REQUIRED),
      element('time', 'TM', 4, 4, REQUIRED),
      element('repetition separator', 'AN', 1, 1),
      code('envelope version', 5, 5, undefined, REQUIRED),
      element('interchange control number', 'N0', 9, 9, REQUIRED),
      code('request for a TA1', 1, 1, { 0: 'Not requested', 1: 'Requested' }, { isClosed: true }),
      code('usage', 1, 1, { P: 'Production', T: 'Test', I: 'Information' }, { ...REQUIRED, isClosed: true }),
      element('component separator', 'AN', 1, 1),
    ],
  },
  GS: {
    name: 'group header',
    elements: [
      code(
        'kind of group',
        2,
        2,
        {
          RA: 'Payments',
          LB: 'Lockbox reports',
          FA: 'Acknowledgments',
          AG: 'Application advice',
          DA: 'Debit authorizations',
          PY: 'Cancellations',
          IN: 'Invoices',
          PO: 'Purchase orders',
          SH: 'Ship notices',
        },
        REQUIRED,
      ),
      element('sender code', 'AN', 2, 15, REQUIRED),
      element('receiver code', 'AN', 2, 15, REQUIRED),
      date('date', REQUIRED),
      time('time', REQUIRED),
      element('group control number', 'N0', 1, 9, REQUIRED),
      code('agency', 1, 2, { X: 'X12' }, REQUIRED),
      element('version', 'AN', 1, 12, REQUIRED),
    ],
  },
  ST: {
    name: 'set header',
    elements: [
      code('set number', 3, 3, undefined, REQUIRED),
      element('set control number', 'AN', 4, 9, REQUIRED),
      element('convention', 'AN', 1, 35),
    ],
  },
  SE: {
    name: 'set trailer',
    elements: [
      element('count of segments', 'N0', 1, 10, REQUIRED),
      element('set control number', 'AN', 4, 9, REQUIRED),
    ],
  },
  GE: {
    name: 'group trailer',
    elements: [
      element('count of sets', 'N0', 1, 6, REQUIRED),
      element('group control number', 'N0', 1, 9, REQUIRED),
    ],
  },
  IEA: {
    name: 'interchange trailer',
    elements: [
      element('count of groups', 'N0', 1, 5, REQUIRED),
      element('interchange control number', 'N0', 9, 9, REQUIRED),
    ],
  },
}

/** A segment that a set's layout allows but that has no row here is passed over unchecked. */
export const SEGMENTS: ReadonlyMap<string, SegmentRule> = new Map(
  Object.entries({
    ...ENVELOPE_SEGMENTS,
    ...PAYMENT_SEGMENTS,
    ...LOCKBOX_SEGMENTS,
    ...DEBIT_CONTROL_SEGMENTS,
    ...INVOICE_SEGMENTS,
    ...ACKNOWLEDGMENT_SEGMENTS,
  }),
)

/** `BPR02`. */
export function elementId(segmentId: string, position: number): string {
  return segmentId + String(position).padStart(2, '0')
}

/** `payment instruction (BPR)`. */
export function describeSegment(id: string): string {
  const rule = SEGMENTS.get(id)
  return rule ? `${rule.name} (${id})` : `${id} segment`
}
