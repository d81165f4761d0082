import { errorAt, warningAt } from '@/lib/core/problems'
import type { Release } from './grammar/rules'
import { extendMemo, LinesReader } from './lines-reader'
import type { Party820, Payment820 } from './payment-820'
import type { ProblemSink } from './read-amount'
import { readInstruction } from './read-instruction'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

type Role = 'payer' | 'payee'

/** N101 codes. The main one outranks its stand-ins, in whichever order they come. */
const PARTY_ROLES = new Map<string, { role: Role; isMain?: true }>([
  ['PR', { role: 'payer', isMain: true }],
  ['PE', { role: 'payee', isMain: true }],
  ...['RM', 'BY', 'BT'].map((code) => [code, { role: 'payer' }] as const),
  ...['RI', 'SU', 'VN', 'SE'].map((code) => [code, { role: 'payee' }] as const),
])
/** REF01 codes that name a party: a vendor number is the payee's, a customer number the payer's. */
const PARTY_REFERENCES = new Map<string, Role>([
  ['IA', 'payee'],
  ['VR', 'payee'],
  ['IT', 'payer'],
  ['CR', 'payer'],
])
/** REF01 codes that stand in for a missing TRN. */
const PAYMENT_REFERENCES = ['CK', 'TN']
const CODES_PER_PARTY = 10
const DETAIL_OPENERS = new Set(['ENT', 'LS', 'RMR', 'RMT', 'ADX'])
const OTHER_DETAIL = new Map([
  ['TXP', 'tax'],
  ['DED', 'child support'],
  ['LX', 'pension'],
  ['N9', 'wage'],
  ['RYL', 'royalty'],
])

/** Reads one 820 into typed values. It takes segments in any order and never refuses one. */
export class Reader820 {
  private readonly payment: Payment820 = {
    instruction: undefined,
    handling: '',
    method: '',
    isDebit: false,
    amountCents: 0,
    hasAmount: false,
    date: undefined,
    currency: 'USD',
    reference: undefined,
    referenceSegment: undefined,
    payer: { name: undefined, codes: [], account: undefined, segmentNumber: undefined },
    payee: { name: undefined, codes: [], account: undefined, segmentNumber: undefined },
    lines: [],
    lineSegments: [],
  }
  private readonly lines: LinesReader
  private area: 'header' | 'parties' | 'detail' | 'other' = 'header'

  constructor(
    release: Release,
    private readonly problems: ProblemSink,
  ) {
    this.lines = new LinesReader(this.payment, release, problems)
  }

  segment(segment: Segment): void {
    const { id } = segment
    if (id === 'BPR' || id === 'BPS') {
      if (!this.payment.instruction) readInstruction(segment, id, this.payment, this.problems)
    } else if (id === 'CUR') this.readCurrency(segment)
    else if (DETAIL_OPENERS.has(id)) {
      // Royalty detail has an ADX of its own, which is no remittance line.
      if (id === 'ADX' && this.area === 'other') return
      this.area = 'detail'
      this.lines.segment(segment)
    } else if (this.area === 'other') return
    else if (id === 'TRN') this.readTrace(segment)
    else if (OTHER_DETAIL.has(id)) {
      this.area = 'other'
      const message = `The ${OTHER_DETAIL.get(id)} detail from here on is not passed to the payee. Send it another way if the payee needs it.`
      this.problems.add(warningAt(placeOf(segment), 'detail_not_carried', message))
    } else if (this.area === 'detail') this.lines.segment(segment)
    else this.readHeader(segment)
  }

  finish(): Payment820 {
    this.lines.finish()
    return this.payment
  }

  private readHeader(segment: Segment): void {
    const { payment } = this
    const type = valueAt(segment, 1)
    const value = valueAt(segment, 2)
    if (segment.id === 'N1') this.readParty(segment)
    else if (segment.id === 'NTE') payment.memo = extendMemo(payment.memo, value)
    else if (segment.id === 'DTM' && type === '007' && this.area === 'header')
      payment.date ??= readDate(value)
    else if (segment.id === 'REF') {
      const role = PARTY_REFERENCES.get(type)
      if (role) addCode(payment[role], value)
      else if (PAYMENT_REFERENCES.includes(type) && this.area === 'header' && !payment.reference)
        this.setReference(segment)
    }
  }

  private readTrace(segment: Segment): void {
    const { reference, referenceSegment } = this.payment
    if (referenceSegment?.id !== 'TRN') this.setReference(segment)
    else if (valueAt(segment, 2) !== reference) {
      const message =
        'The payment has two different references, so a repeat of it could not be recognized. Keep one TRN.'
      this.problems.add(errorAt(placeOf(segment, 2), 'two_references', message))
    }
  }

  private setReference(segment: Segment): void {
    if (valueAt(segment, 2) === '') return
    this.payment.reference = detach(valueAt(segment, 2))
    this.payment.referenceSegment = { id: segment.id, number: segment.number }
  }

  /** Any currency but dollars, wherever it stands, marks the whole payment. */
  private readCurrency(segment: Segment): void {
    const currency = valueAt(segment, 2).toUpperCase()
    if (currency === '' || currency === 'USD') return
    this.payment.currency = detach(currency)
    this.payment.currencySegment = segment.number
  }

  private readParty(segment: Segment): void {
    this.area = 'parties'
    const known = PARTY_ROLES.get(valueAt(segment, 1))
    if (!known) return
    const party = this.payment[known.role]
    if (known.isMain || party.segmentNumber === undefined) {
      party.name = detach(valueAt(segment, 2)) || party.name
      party.segmentNumber = segment.number
    }
    addCode(party, valueAt(segment, 4))
  }
}

function addCode(party: Party820, code: string): void {
  if (code && party.codes.length < CODES_PER_PARTY && !party.codes.includes(code))
    party.codes.push(detach(code))
}
