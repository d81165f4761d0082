import { addDays, daysBetween, type IsoDate } from '@/lib/core/dates'
import type { PaymentTerms } from '@/lib/core/receivables'
import type { MatchInvoice, MatchLine } from '@/lib/receivables/matching/evidence'

/** Assumptions, not measurements. Each is drawn on its own. */
export const RATES = {
  droppedPrefix: [0.25, 'of lines drop the prefix and leading zeros'],
  typingSlip: [0.02, 'of lines have one wrong digit, or two swapped'],
  missingNumber: [0.04, 'of lines have no number'],
  shortPayment: [0.06, 'of invoices are paid short'],
  creditMemo: [0.03, 'of documents are credit memos'],
  equalAmount: [0.15, "of invoices repeat the amount of the customer's last"],
  detailed: [0.5, "of customers state each invoice's gross, date and discount"],
  ordering: [0.4, 'of customers quote purchase orders'],
  discounting: [0.25, 'of customers have 2/10 net 30, and take the discount even if late'],
} as const

export const CUSTOMERS = 200
export const WEEKS = 26
const RUNS_PER_WEEK = 400
const FIRST_DAY = '2027-01-04'
const DISCOUNT_TERMS: PaymentTerms = {
  netDays: 30,
  discounts: [{ days: 10, basisPoints: 200 }],
  extraDays: 0,
}

export interface InventedLine extends MatchLine {
  /** The invoice that the payer meant. */
  meantId: string
  /** Its number is right but for its prefix, or it has none and quotes a purchase order. */
  isUsable: boolean
}

export interface Week {
  date: IsoDate
  invoices: (MatchInvoice & { customer: number })[]
  payments: { customer: number; lines: InventedLine[] }[]
}

interface Customer {
  isDetailed: boolean
  isOrdering: boolean
  isDiscounting: boolean
  lastCents?: number
  unpaid: MatchInvoice[]
}

class Dice {
  constructor(private state: number) {}

  /** From 0 up to 1, by a 32-bit linear congruence. */
  next(): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0
    return this.state / 2 ** 32
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit)
  }

  hits(rate: keyof typeof RATES): boolean {
    return this.next() < RATES[rate][0]
  }
}

function mistype(number: string, dice: Dice): string {
  const first = number.search(/\d/)
  const at = first + dice.below(number.length - first)
  const [here, next] = [number[at]!, number[at + 1]]
  if (next && next !== here && dice.below(2) === 0)
    return number.slice(0, at) + next + here + number.slice(at + 2)
  return number.slice(0, at) + ((Number(here) + 1 + dice.below(9)) % 10) + number.slice(at + 1)
}

function writeLine(invoice: MatchInvoice, customer: Customer, dice: Dice): InventedLine {
  const { amountCents } = invoice
  const discountCents = customer.isDiscounting && amountCents > 0 ? Math.round(amountCents / 50) : 0
  const shortCents = amountCents > 0 && dice.hits('shortPayment') ? 1 + dice.below(amountCents / 3) : 0
  const [isMissing, isSlip] = [dice.hits('missingNumber'), dice.hits('typingSlip')]
  const written = dice.hits('droppedPrefix') ? invoice.number.replace(/^\D+0*/, '') : invoice.number
  return {
    meantId: invoice.id,
    isUsable: isMissing ? invoice.purchaseOrder !== null : !isSlip,
    kind: 'item',
    qualifier: 'IV',
    invoice: isMissing ? '' : isSlip ? mistype(written, dice) : written,
    purchaseOrder: invoice.purchaseOrder,
    paidCents: amountCents - discountCents - shortCents,
    ...(customer.isDetailed && { grossCents: amountCents, discountCents, invoiceDate: invoice.invoiceDate }),
  }
}

/**
 * One seller's trade, week by week. Its numbers run in one sequence, a customer often gets several in a row,
 * and a few customers get most of them, so that slips do land on other invoices of the same customer.
 */
export function* inventTrade(seed: number): Generator<Week> {
  const dice = new Dice(seed)
  const customers = Array.from({ length: CUSTOMERS }, (): Customer => ({
    isDetailed: dice.hits('detailed'),
    isOrdering: dice.hits('ordering'),
    isDiscounting: dice.hits('discounting'),
    unpaid: [],
  }))
  let [lastInvoice, lastCredit] = [1000, 1000]

  function issue(index: number, invoiceDate: IsoDate, purchaseOrder: string): Week['invoices'][number] {
    const customer = customers[index]!
    const isCredit = dice.hits('creditMemo')
    const cents = (dice.hits('equalAmount') && customer.lastCents) || Math.round(2000 * 500 ** dice.next())
    if (!isCredit) customer.lastCents = cents
    const number = `${isCredit ? 'CM' : 'INV'}-${String(isCredit ? ++lastCredit : ++lastInvoice).padStart(6, '0')}`
    const amountCents = isCredit ? -Math.ceil(cents / 10) : cents
    const invoice = {
      customer: index,
      id: number,
      number,
      amountCents,
      openCents: amountCents,
      invoiceDate,
      purchaseOrder: customer.isOrdering ? purchaseOrder : null,
      terms: customer.isDiscounting ? DISCOUNT_TERMS : null,
    }
    customer.unpaid.push(invoice)
    return invoice
  }

  for (let week = 0; week < WEEKS; week++) {
    const date = addDays(FIRST_DAY, 7 * week + 4)
    const invoices = Array.from({ length: RUNS_PER_WEEK }, (_, run) => {
      const customer = Math.floor(CUSTOMERS * dice.next() ** 2)
      const invoiceDate = addDays(date, Math.floor((5 * run) / RUNS_PER_WEEK) - 4)
      const purchaseOrder = `PO-${700_000 + dice.below(200_000)}`
      return Array.from({ length: 1 + dice.below(3) }, () => issue(customer, invoiceDate, purchaseOrder))
    }).flat()
    const payments = customers.map((customer, index) => {
      const days = customer.isDiscounting ? 5 : 28
      const due = customer.unpaid.filter(({ invoiceDate }) => daysBetween(invoiceDate, date) >= days)
      customer.unpaid.splice(0, due.length)
      return { customer: index, lines: due.map((invoice) => writeLine(invoice, customer, dice)) }
    })
    yield { date, invoices, payments }
  }
}
