import { addDays, type IsoDate } from '@/lib/core/dates'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

export interface Party810 {
  name?: string
  codes: string[]
}

/** One ITD. Several make a ladder of discounts. */
export interface Terms810 {
  /** As sent, so that `1.5` is 1.5% with no rounding. */
  discountPercent?: string
  discountCents?: number
  discountDate?: IsoDate
  discountDays?: number
  netDays?: number
  /** ITD06, or else the net days after the invoice date, where the terms run from that. */
  dueDate?: IsoDate
  description?: string
}

/** What an 810 says, as far as it could be read. */
export interface Invoice810 {
  number?: string
  date?: IsoDate
  purchaseOrder?: string
  purpose: 'original' | 'cancellation' | 'replacement' | 'duplicate'
  /** BIG10, such as the invoice that a credit memo is against. */
  relatedNumber?: string
  /** Negative for a credit, whichever sign it was sent with. */
  amountCents?: number
  currency: string
  buyer: Party810
  seller: Party810
  terms: Terms810[]
  places: Partial<Record<'number' | 'date' | 'amount', string>>
}

type Role = 'buyer' | 'seller'

const PURPOSES = new Map<string, Invoice810['purpose']>([
  ['01', 'cancellation'],
  ['05', 'replacement'],
  ['07', 'duplicate'],
])
const CREDIT_KINDS = ['CR', 'CN']
/** N101 codes, the most telling first. A ship-to party is neither. */
const PARTY_CODES: Record<Role, string[]> = { buyer: ['BT', 'BY'], seller: ['SE', 'SU', 'VN', 'RI', 'RE'] }
const PARTY_REFERENCES: Record<Role, string[]> = { buyer: ['IT', 'CR'], seller: ['IA', 'VR'] }
const ROLES = ['buyer', 'seller'] as const
const FROM_INVOICE_DATE = ['', '3']
/** End of month and proximo terms count their days from another date. */
const FROM_MONTH_END = ['02', '09']
/** More than a sound set has, and it bounds what a bad one can make this keep. */
const KEPT_OF_EACH = 10

/** Reads one 810 into typed values. It takes segments in any order and never refuses one. */
export class Reader810 {
  private readonly invoice: Invoice810 = {
    purpose: 'original',
    currency: 'USD',
    buyer: { codes: [] },
    seller: { codes: [] },
    terms: [],
    places: {},
  }
  private readonly nameRanks = { buyer: Infinity, seller: Infinity }
  private isCredit = false
  /** From the first item on, parties and terms are an item's own. */
  private isInHeader = true

  segment(segment: Segment): void {
    const { invoice } = this
    const { id } = segment
    if (id === 'BIG' && !invoice.places.number) this.readHeader(segment)
    else if (id === 'TDS' && !invoice.places.amount) this.readTotal(segment)
    else if (id === 'CUR' && textAt(segment, 2) && invoice.currency === 'USD')
      invoice.currency = textAt(segment, 2)!.toUpperCase()
    else if (id === 'IT1') this.isInHeader = false
    else if (!this.isInHeader) return
    else if (id === 'N1' || id === 'REF') for (const role of ROLES) this.readParty(segment, role)
    else if (id === 'ITD' && invoice.terms.length < KEPT_OF_EACH) this.readTerms(segment)
  }

  finish(): Invoice810 {
    const { invoice } = this
    if (this.isCredit && invoice.amountCents) invoice.amountCents = -Math.abs(invoice.amountCents)
    return invoice
  }

  private readHeader(big: Segment): void {
    const { invoice } = this
    invoice.date = readDate(valueAt(big, 1))
    invoice.number = textAt(big, 2)
    invoice.purchaseOrder = textAt(big, 4)
    invoice.purpose = PURPOSES.get(valueAt(big, 8)) ?? 'original'
    invoice.relatedNumber = textAt(big, 10)
    invoice.places = { ...invoice.places, date: placeOf(big, 1), number: placeOf(big, 2) }
    this.isCredit = CREDIT_KINDS.includes(valueAt(big, 7))
  }

  private readTotal(tds: Segment): void {
    this.invoice.amountCents = wholeAt(tds, 1)
    this.invoice.places.amount = placeOf(tds, 1)
  }

  private readParty(segment: Segment, role: Role): void {
    const isName = segment.id === 'N1'
    const rank = (isName ? PARTY_CODES : PARTY_REFERENCES)[role].indexOf(valueAt(segment, 1))
    if (rank < 0) return
    const party = this.invoice[role]
    if (isName && rank < this.nameRanks[role] && textAt(segment, 2)) {
      party.name = textAt(segment, 2)
      this.nameRanks[role] = rank
    }
    const code = textAt(segment, isName ? 4 : 2)
    if (code && party.codes.length < KEPT_OF_EACH && !party.codes.includes(code)) party.codes.push(code)
  }

  private readTerms(itd: Segment): void {
    const { date, terms } = this.invoice
    const netDays = daysAt(itd, 7)
    const runsFromInvoice =
      FROM_INVOICE_DATE.includes(valueAt(itd, 2)) && !FROM_MONTH_END.includes(valueAt(itd, 1))
    const countedDate = date && netDays !== undefined && runsFromInvoice ? addDays(date, netDays) : undefined
    terms.push({
      discountPercent: /^(?:\d+\.?\d*|\.\d+)$/.test(valueAt(itd, 3)) ? textAt(itd, 3) : undefined,
      discountCents: wholeAt(itd, 8),
      discountDate: readDate(valueAt(itd, 4)),
      discountDays: daysAt(itd, 5),
      netDays,
      dueDate: readDate(valueAt(itd, 6)) ?? countedDate,
      description: textAt(itd, 12),
    })
  }
}

function textAt(segment: Segment, position: number): string | undefined {
  return detach(valueAt(segment, position)) || undefined
}

/** Fifteen digits are exact in a double. Anything else is left for the syntax check to report. */
function wholeAt(segment: Segment, position: number): number | undefined {
  const text = valueAt(segment, position)
  return /^-?\d{1,15}$/.test(text) ? Number(text) || 0 : undefined
}

function daysAt(segment: Segment, position: number): number | undefined {
  return /^\d{1,3}$/.test(valueAt(segment, position)) ? Number(valueAt(segment, position)) : undefined
}
