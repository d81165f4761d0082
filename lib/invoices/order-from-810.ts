import { daysBetween, type IsoDate } from '@/lib/core/dates'
import type { InvoiceOrder } from '@/lib/core/invoice-order'
import { parseDecimalCents } from '@/lib/core/money'
import { areSoundTerms, readTerms } from '@/lib/core/payment-terms'
import { errorAt, isError, warningAt, type Problem } from '@/lib/core/problems'
import type { PaymentTerms } from '@/lib/core/receivables'
import { shorten } from '@/lib/core/text'
import type { Received810 } from '@/lib/intake/readers/upload-reader'
import type { Invoice810, Terms810 } from '@/lib/formats/x12/reader-810'

const INTENTS = {
  original: 'save',
  duplicate: 'save',
  replacement: 'replace',
  cancellation: 'cancel',
} as const

function discountOf(itd: Terms810, date: IsoDate, amountCents: number): PaymentTerms['discounts'] {
  const { discountPercent, discountCents, discountDate, discountDays } = itd
  const share = discountCents && amountCents > 0 ? Math.round((discountCents * 10_000) / amountCents) : 0
  // Hundredths of a percent are read as hundredths of a dollar are. What cannot be read makes the terms unsound.
  const basisPoints = discountPercent ? (parseDecimalCents(discountPercent) ?? NaN) : share
  const days = discountDate ? daysBetween(date, discountDate) : (discountDays ?? NaN)
  return basisPoints === 0 ? [] : [{ days, basisPoints }]
}

/** Several ITDs are one ladder. With only a due date, the agreement's discounts still apply. */
function termsOf({ terms: itds, amountCents = 0 }: Invoice810, date: IsoDate): PaymentTerms | undefined {
  const discounts = itds.flatMap((itd) => discountOf(itd, date, amountCents)).sort((a, b) => a.days - b.days)
  const dueDate = itds.find((itd) => itd.dueDate)?.dueDate
  const netDays = itds.find((itd) => itd.netDays !== undefined)?.netDays
  if (discounts.length === 0 && netDays === undefined)
    return readTerms(itds.find((itd) => itd.description)?.description ?? '')
  return { netDays: dueDate ? daysBetween(date, dueDate) : (netDays ?? NaN), discounts, extraDays: 0 }
}

/** `addressee` is the EDI id of the customer that the envelope is addressed to, if it is to one. */
export function orderFrom810(
  { set, invoice, problems: found }: Received810,
  addressee?: string,
): InvoiceOrder {
  const location = `segment ${set.segmentNumber}`
  const { number = '', date = '', amountCents, places, buyer, relatedNumber, currency } = invoice
  const problems: Problem[] = [...found]
  if ((!date || amountCents === undefined) && !problems.some(isError)) {
    const message = 'The invoice needs a date (BIG01) and a total in whole cents (TDS01). Give both.'
    problems.push(errorAt(location, 'element_missing', message))
  }
  if (currency !== 'USD') {
    const message = `The invoice is in ${shorten(currency, 3)}, and Remitbox takes only US dollars. Bill it in USD.`
    problems.push(errorAt(location, 'unsupported_currency', message))
  }
  const terms = date ? termsOf(invoice, date) : undefined
  const isSound = !terms || areSoundTerms(terms)
  if (!isSound) {
    const message =
      "The terms (ITD) were not understood, so the agreement's are used. Give each discount a percent with at most two decimals and its days, and give the net days."
    problems.push(warningAt(location, 'terms_not_understood', message))
  }
  const placed: Record<string, string | undefined> = {
    number: places.number,
    invoiceDate: places.date,
    amountCents: places.amount,
  }
  return {
    location,
    locate: (field) => placed[field],
    intent: INTENTS[invoice.purpose],
    isTest: set.group.interchange.isTest,
    customer: { name: buyer.name, codes: addressee ? [...buyer.codes, addressee] : buyer.codes },
    number,
    amountCents: amountCents ?? 0,
    invoiceDate: date,
    dueDate: invoice.terms.find((itd) => itd.dueDate)?.dueDate,
    purchaseOrder: invoice.purchaseOrder,
    terms: isSound ? terms : undefined,
    memo: relatedNumber && `Refers to ${relatedNumber}`,
    problems,
  }
}
