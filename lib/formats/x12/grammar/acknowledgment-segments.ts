import { REFERENCE_TYPES } from './payment-codes'
import {
  amount,
  code,
  type Codes,
  date,
  element,
  type ElementRule,
  prose,
  reference,
  REQUIRED,
  type SegmentRule,
  time,
} from './rules'

/** TA105. */
export const INTERCHANGE_NOTES = {
  '000': 'No error',
  '001': 'The control numbers of ISA and IEA differ',
  '004': 'Bad segment terminator',
  '006': 'Wrong sender',
  '009': 'Receiver not known',
  '018': 'Bad control number',
  '020': 'Neither production nor test',
  '021': 'Wrong count of groups',
  '022': 'Bad structure',
  '023': 'The file ends early',
  '024': 'Bad content',
  '025': 'Control number used before',
  '026': 'Bad element separator',
  '027': 'Bad component separator',
} as const
export type InterchangeNote = keyof typeof INTERCHANGE_NOTES

/** AK905. */
export const GROUP_FAULTS = {
  '1': 'Group not supported',
  '2': 'Version not supported',
  '3': 'GE is missing',
  '4': 'The control numbers of GS and GE differ',
  '5': 'Wrong count of sets',
  '6': 'Bad control number',
} as const
export type GroupFaultCode = keyof typeof GROUP_FAULTS

/** AK502. */
export const SET_FAULTS = {
  '1': 'Set not supported',
  '2': 'SE is missing',
  '3': 'The control numbers of ST and SE differ',
  '4': 'Wrong count of segments',
  '5': 'Segments have errors',
  '6': 'Bad set number',
  '7': 'Bad control number',
  '23': 'Control number repeated in the group',
} as const
export type SetFaultCode = keyof typeof SET_FAULTS

/** AK304. */
export const SEGMENT_FAULTS = {
  '1': 'Unknown segment',
  '2': 'Not expected here',
  '3': 'Required, but missing',
  '5': 'Repeated too often',
  '6': 'Not part of this set',
  '7': 'Out of order',
  '8': 'Elements have errors',
} as const
export type SegmentFaultCode = keyof typeof SEGMENT_FAULTS

/** AK403. */
export const ELEMENT_FAULTS = {
  '1': 'Required, but missing',
  '2': 'Needed by another element, but missing',
  '3': 'Too many elements',
  '4': 'Too short',
  '5': 'Too long',
  '6': 'Bad character',
  '7': 'Bad code',
  '8': 'Bad date',
  '9': 'Bad time',
} as const
export type ElementFaultCode = keyof typeof ELEMENT_FAULTS

/** TED01. */
export const ADVICE_REASONS = {
  '006': 'Duplicate',
  '007': 'Data missing',
  '008': 'Out of range',
  '009': 'Bad date',
  '010': 'Totals do not balance',
  '011': 'Does not match',
  '012': 'Bad combination',
  '024': 'Other reason',
  '801': 'Bad handling code',
  '803': 'Bad payment method',
  '806': 'Bad routing number',
  '807': 'Bad originating account',
  '811': 'Effective date too far ahead',
  '813': 'Bad payee',
  '814': 'After the cutoff',
  '817': 'Reference already used',
  '822': 'Wrong amount',
  '825': 'Over the limit',
  '831': 'Bad kind of cancellation',
  '833': 'Nothing to cancel',
  '848': 'Data wrong',
  '849': 'Data corrected',
  CUR: 'Bad currency',
  NAU: 'Not authorized',
} as const
export type AdviceReason = keyof typeof ADVICE_REASONS

const STATUSES: Codes = { A: 'Accepted', E: 'Accepted with errors', P: 'Partly accepted', R: 'Rejected' }

function fiveCodes(name: string, codes: Codes): ElementRule[] {
  return Array.from({ length: 5 }, () => code(name, 1, 3, codes))
}

/** The segments of a TA1, a 997 and an 824. */
export const ACKNOWLEDGMENT_SEGMENTS: Record<string, SegmentRule> = {
  TA1: {
    name: 'interchange acknowledgment',
    elements: [
      element('interchange control number', 'N0', 9, 9, REQUIRED),
      element('interchange date', 'DT', 6, 6, REQUIRED),
      element('interchange time', 'TM', 4, 4, REQUIRED),
      code('status', 1, 1, STATUSES, REQUIRED),
      code('note', 3, 3, INTERCHANGE_NOTES, REQUIRED),
    ],
  },
  AK1: {
    name: 'group being answered',
    elements: [
      code('kind of group', 2, 2, undefined, REQUIRED),
      element('group control number', 'N0', 1, 9, REQUIRED),
      element('version', 'AN', 1, 12),
    ],
  },
  AK2: {
    name: 'set being answered',
    elements: [
      code('set number', 3, 3, undefined, REQUIRED),
      element('set control number', 'AN', 4, 9, REQUIRED),
      element('convention', 'AN', 1, 35),
    ],
  },
  AK3: {
    name: 'segment at fault',
    elements: [
      code('segment id', 2, 3, undefined, REQUIRED),
      element('position in the set', 'N0', 1, 6, { ...REQUIRED, maxFrom: [[5010, 10]] }),
      element('loop', 'AN', 1, 6),
      code('fault', 1, 3, SEGMENT_FAULTS),
    ],
  },
  AK4: {
    name: 'element at fault',
    elements: [
      element('position in the segment', 'AN', 1, 10, REQUIRED),
      element('dictionary number', 'N0', 1, 4),
      code('fault', 1, 3, ELEMENT_FAULTS, REQUIRED),
      prose('value received', 99),
    ],
  },
  AK5: {
    name: 'result for the set',
    elements: [code('status', 1, 1, STATUSES, REQUIRED), ...fiveCodes('fault', SET_FAULTS)],
  },
  AK9: {
    name: 'result for the group',
    elements: [
      code('status', 1, 1, STATUSES, REQUIRED),
      element('count of sets declared', 'N0', 1, 6, REQUIRED),
      element('count of sets received', 'N0', 1, 6, REQUIRED),
      element('count of sets accepted', 'N0', 1, 6, REQUIRED),
      ...fiveCodes('fault', GROUP_FAULTS),
    ],
  },
  BGN: {
    name: 'beginning of the advice',
    elements: [
      code('purpose', 2, 2, { '00': 'Original', '11': 'Response', '44': 'Rejection' }, REQUIRED),
      reference("advice's reference", REQUIRED),
      date('date', REQUIRED),
      time('time'),
    ],
    maxElements: 9,
  },
  OTI: {
    name: 'result for one payment',
    elements: [
      code('result', 1, 2, { TA: 'Accepted', TE: 'Accepted with errors', TR: 'Rejected' }, REQUIRED),
      code('kind of reference', 2, 3, REFERENCE_TYPES, REQUIRED),
      reference('reference', REQUIRED),
      element('sender of the group', 'AN', 2, 15),
      element('receiver of the group', 'AN', 2, 15),
      date('date of the group'),
      time('time of the group'),
      element('group control number', 'N0', 1, 9),
      element('set control number', 'AN', 4, 9),
      code('set number', 3, 3),
    ],
    maxElements: 17,
    needs: [[9, 8]],
  },
  AMT: {
    name: 'amount',
    elements: [
      code(
        'kind of amount',
        1,
        3,
        { OP: 'As submitted', 2: 'Batch total', 3: 'Deposit total', 4: 'Lockbox total' },
        REQUIRED,
      ),
      amount('amount', REQUIRED),
    ],
    maxElements: 3,
  },
  TED: {
    name: 'problem',
    elements: [code('reason', 1, 3, ADVICE_REASONS, REQUIRED), prose('description', 60)],
    maxElements: 8,
  },
}
