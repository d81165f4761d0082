import { bankingDayOnOrAfter } from './banking-calendar'
import { addDays, type IsoDate } from './dates'
import { LIMITS } from './limits'
import { parseDecimalCents } from './money'
import type { PaymentTerms } from './receivables'
import { countOf } from './text'

/** What decides an invoice's discount. */
export interface TermedInvoice {
  amountCents: number
  invoiceDate: IsoDate
  terms: PaymentTerms | null
}

/** One rung of an invoice's ladder. */
export interface DiscountStep {
  basisPoints: number
  discountCents: number
  /** The last payment date that earns it. */
  lastDate: IsoDate
}

export const TERMS_REMEDY = 'Write terms such as “net 30”, “2/10 net 30” or “2/10 1/20 net 30 +3 days”.'

const WHOLE = 10_000
const DAYS = String.raw`(\d{1,3})(?![\d.]*\d)(?: ?(?:days?|d)\b)?`
const ON_RECEIPT = /^(?:(?:net|due|payable) )?(?:(?:up)?on )?receipt$|^(?:due now|immediate(?:ly)?|cod)$/
const EXTRA = new RegExp(
  String.raw`(?:\+|\bplus) ?(\d{1,3})(?: ?(?:extra|float))?(?: ?(?:days?|d)\b)?(?: (?:of )?float)?$`,
)
const NET = new RegExp(String.raw`(?:(?<![a-z])(?:net|n|due)(?: due)?(?: in)? ?[/-]? ?|^)${DAYS}(?: net)?$`)
const DISCOUNT = new RegExp(
  String.raw`^(\d{0,2}\.\d{1,2}|\d{1,2}) ?(?:% ?/?|/)(?: ?(?:off|discount))?(?: ?(?:if paid )?(?:within|in))? ?${DAYS}[ /-]*`,
)

/** Whether the ladder makes sense: each rung is later and smaller than the last, and none is past the due date. */
export function areSoundTerms({ netDays, discounts, extraDays }: PaymentTerms): boolean {
  const isWithin = (value: number, most: number): boolean =>
    Number.isInteger(value) && value >= 0 && value <= most
  return (
    isWithin(netDays, LIMITS.netDays) &&
    isWithin(extraDays, LIMITS.extraDays) &&
    discounts.length <= LIMITS.discountSteps &&
    discounts.every(({ days, basisPoints }, index) => {
      const before = discounts[index - 1] ?? { days: -1, basisPoints: WHOLE }
      const isStepDown = days > before.days && basisPoints < before.basisPoints
      return isStepDown && basisPoints > 0 && isWithin(basisPoints, WHOLE) && isWithin(days, netDays)
    })
  )
}

/** Reads `2/10 1/20 net 30 +3 days` and its usual spellings. Undefined unless every word is understood. */
export function readTerms(text: string): PaymentTerms | undefined {
  let rest = text
    .toLowerCase()
    .replace(/[\s,;]+/g, ' ')
    .trim()
    .replace(/\.$/, '')
  const takeLast = (pattern: RegExp): number | undefined => {
    const found = pattern.exec(rest)
    if (found) rest = rest.slice(0, found.index).trim()
    return found ? Number(found[1]) : undefined
  }
  const extraDays = takeLast(EXTRA) ?? 0
  const isOnReceipt = ON_RECEIPT.test(rest)
  const netDays = isOnReceipt ? 0 : takeLast(NET)
  if (netDays === undefined) return undefined

  const discounts: PaymentTerms['discounts'] = []
  while (rest !== '' && !isOnReceipt) {
    const found = DISCOUNT.exec(rest)
    if (!found) return undefined
    // Hundredths of a percent are read as hundredths of a dollar are.
    discounts.push({ days: Number(found[2]), basisPoints: parseDecimalCents(found[1]!)! })
    rest = rest.slice(found[0].length)
  }
  const terms = { netDays, discounts: discounts.sort((a, b) => a.days - b.days), extraDays }
  return areSoundTerms(terms) ? terms : undefined
}

/** `1.5%`. */
export function formatRate(basisPoints: number): string {
  return `${basisPoints / 100}%`
}

/** `2% in 10 days, net 30, plus 3 extra days`. `readTerms` reads it back. */
export function describeTerms({ netDays, discounts, extraDays }: PaymentTerms): string {
  const text = [
    ...discounts.map(({ days, basisPoints }) => `${formatRate(basisPoints)} in ${countOf(days, 'day')}`),
    netDays === 0 && discounts.length === 0 ? 'due on receipt' : `net ${netDays}`,
    ...(extraDays > 0 ? [`plus ${countOf(extraDays, 'extra day')}`] : []),
  ].join(', ')
  return text[0]!.toUpperCase() + text.slice(1)
}

/** No money moves on a closed day, so a deadline that falls on one runs to the next banking day. */
function deadline(terms: PaymentTerms, invoiceDate: IsoDate, days: number): IsoDate {
  return bankingDayOnOrAfter(addDays(invoiceDate, days + terms.extraDays))
}

export function dueDateOf(terms: PaymentTerms, invoiceDate: IsoDate): IsoDate {
  return deadline(terms, invoiceDate, terms.netDays)
}

/** To the nearest cent, with half a cent rounded up. The product can outgrow a double. */
function shareOf(amountCents: number, basisPoints: number): number {
  return Number((BigInt(amountCents) * BigInt(basisPoints) + BigInt(WHOLE / 2)) / BigInt(WHOLE))
}

/** Soonest and largest first. A credit memo has none. */
export function discountSteps({ amountCents, invoiceDate, terms }: TermedInvoice): DiscountStep[] {
  if (!terms || amountCents <= 0) return []
  return terms.discounts
    .map(({ days, basisPoints }) => ({
      basisPoints,
      discountCents: shareOf(amountCents, basisPoints),
      lastDate: deadline(terms, invoiceDate, days),
    }))
    .filter((step, index, all) => step.discountCents > 0 && step.lastDate !== all[index - 1]?.lastDate)
}

/** `payDate` is the day on which the money moves. */
export function discountEarnedCents(invoice: TermedInvoice, payDate: IsoDate): number {
  return discountSteps(invoice).find(({ lastDate }) => payDate <= lastDate)?.discountCents ?? 0
}
