import type { IsoDate } from '@/lib/core/dates'
import { errorAt } from '@/lib/core/problems'
import { type ProblemSink, readAmount } from './read-amount'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

/** What an 829 says, as far as it could be read. */
export interface Cancellation829 {
  /** PCR01: `IND` for one payment, `CAN` for a whole batch. */
  scope?: string
  reference?: string
  amountCents?: number
  date?: IsoDate
  /** From a vendor or customer REF. */
  partnerCode?: string
  places: Partial<Record<'scope' | 'reference' | 'amount' | 'date', string>>
}

const EARLIER_PAYMENT = '2'
const EFFECTIVE_DATE = '007'
const PARTNER_REFERENCES = ['IA', 'VR', 'IT', 'CR']
/** More than a sound set has, and it bounds what a bad one can make this keep. */
const KEPT_OF_EACH = 20

/** Reads one 829 into typed values. It takes segments in any order and never refuses one. */
export class Reader829 {
  private readonly cancellation: Cancellation829 = { places: {} }
  private readonly traces: Segment[] = []
  private readonly dates: Segment[] = []

  constructor(private readonly problems: ProblemSink) {}

  segment(segment: Segment): void {
    const { cancellation } = this
    if (segment.id === 'PCR' && cancellation.scope === undefined) {
      cancellation.scope = detach(valueAt(segment, 1))
      cancellation.amountCents = readAmount(segment, 2, this.problems)
      cancellation.places = { scope: placeOf(segment, 1), amount: placeOf(segment, 2) }
    } else if (segment.id === 'REF' && PARTNER_REFERENCES.includes(valueAt(segment, 1))) {
      cancellation.partnerCode ??= detach(valueAt(segment, 2)) || undefined
    } else if (segment.id === 'TRN' && this.traces.length < KEPT_OF_EACH) this.traces.push(segment)
    else if (segment.id === 'DTM' && this.dates.length < KEPT_OF_EACH) this.dates.push(segment)
  }

  finish(): Cancellation829 {
    this.readReference()
    this.readPaymentDate()
    return this.cancellation
  }

  /** A second TRN may name the request itself. Then the payment's is the one marked as earlier. */
  private readReference(): void {
    const earlier = this.traces.filter((trace) => valueAt(trace, 1) === EARLIER_PAYMENT)
    const [trace, ...others] = earlier.length > 0 ? earlier : this.traces
    if (!trace) return
    const rival = others.find((other) => valueAt(other, 2) !== valueAt(trace, 2))
    if (rival) {
      const message =
        'The request has two references. Mark the one of the payment, and only that, with 2 in TRN01.'
      this.problems.add(errorAt(placeOf(rival, 2), 'two_references', message))
    }
    this.cancellation.reference = detach(valueAt(trace, 2)) || undefined
    this.cancellation.places.reference = placeOf(trace, 2)
  }

  private readPaymentDate(): void {
    const segment = this.dates.find((date) => valueAt(date, 1) === EFFECTIVE_DATE) ?? this.dates[0]
    if (!segment) return
    this.cancellation.date = readDate(valueAt(segment, 2))
    this.cancellation.places.date = placeOf(segment, 2)
    if (this.cancellation.date) return
    const message = "The payment's date is needed to be sure of which payment is meant. Give it as CCYYMMDD."
    this.problems.add(errorAt(placeOf(segment, 2), 'invalid_date', message))
  }
}
