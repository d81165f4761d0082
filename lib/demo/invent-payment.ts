import { hash } from 'node:crypto'
import { addDays, type IsoDate } from '@/lib/core/dates'
import { discountEarnedCents } from '@/lib/core/payment-terms'
import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import type { OrderToPay } from '@/lib/formats/x12/write-orders-820'
import type { Bill } from './billing'
import { COMPANIES, type CompanyKey } from './cast'

const DEDUCTIONS = [
  { reason: '04', memo: 'Two cases crushed in transit' },
  { reason: '01', memo: 'Billed above the contract price' },
  { reason: '06', memo: 'Delivery was one pallet short' },
  { reason: '54', memo: 'Freight was agreed as prepaid' },
  { reason: 'A8', memo: 'Share of the store promotion' },
]

export interface PaymentSketch {
  buyer: CompanyKey
  seller: CompanyKey
  /** Decides every number in the payment. No two serials share a reference or an invoice. */
  serial: number
  /** At most nine. */
  invoices: number
  today: IsoDate
  /** The earliest date, unless given. */
  date?: IsoDate
  /** What its first lines pay. Any others quote invoices that the seller never loaded. */
  bills?: Bill[]
}

/** A whole number in the range, that looks random and is the same for the same words. */
export function pick(words: string, least: number, most: number): number {
  return least + (hash('sha256', words, 'buffer').readUInt32BE() % (most - least + 1))
}

/** The first invoice earns 2% for being paid early, the second is paid short, and the rest vary. */
function inventLine({ seller, serial, today }: PaymentSketch, index: number): RemittanceLine {
  const number = 40_000 + serial * 10 + index
  const grossCents = pick(`gross ${number}`, 18_000, 640_000)
  const isEarly = index === 0 || pick(`early ${number}`, 1, 3) === 1
  const discountCents = isEarly ? Math.round(grossCents / 50) : 0
  const isShort = index === 1 || pick(`short ${number}`, 1, 10) === 1
  const adjustments = isShort ? [inventDeduction(number, grossCents)] : []
  return {
    kind: 'item',
    qualifier: 'IV',
    invoice: `${COMPANIES[seller].initials}-${number}`,
    invoiceDate: addDays(today, -(isEarly ? pick(`age ${number}`, 3, 6) : pick(`age ${number}`, 20, 28))),
    purchaseOrder: `PO-${pick(`order ${number}`, 70_000, 79_999)}`,
    grossCents,
    discountCents: discountCents || undefined,
    adjustments,
    paidCents: grossCents - discountCents + (adjustments[0]?.amountCents ?? 0),
  }
}

/** Now and then the buyer drops the prefix, pays short, or takes a discount that has run out. */
function payBill(bill: Bill, payDate: IsoDate): RemittanceLine {
  const { number, invoiceDate, purchaseOrder, amountCents: grossCents } = bill
  const happens = (what: string, oneIn: number): boolean => pick(`${what} ${number}`, 1, oneIn) === 1
  const digits = number.replace(/\D/g, '')
  const discountCents = discountEarnedCents(bill, happens('unearned', 8) ? invoiceDate : payDate)
  const adjustments = happens('short', 7) ? [inventDeduction(Number(digits), grossCents)] : []
  return {
    kind: 'item',
    qualifier: 'IV',
    invoice: happens('bare', 6) ? digits : number,
    invoiceDate,
    purchaseOrder,
    grossCents,
    discountCents: discountCents || undefined,
    adjustments,
    paidCents: grossCents - discountCents + (adjustments[0]?.amountCents ?? 0),
  }
}

function inventDeduction(number: number, grossCents: number): Adjustment {
  const amountCents = -Math.round((grossCents * pick(`share ${number}`, 3, 12)) / 100)
  return {
    amountCents,
    reference: `DM-${number}`,
    ...DEDUCTIONS[pick(`reason ${number}`, 0, DEDUCTIONS.length - 1)]!,
  }
}

export function inventPayment(sketch: PaymentSketch): OrderToPay {
  const [buyer, seller] = [COMPANIES[sketch.buyer], COMPANIES[sketch.seller]]
  const lines = Array.from({ length: sketch.invoices }, (_, index) => {
    const bill = sketch.bills?.[index]
    return bill ? payBill(bill, sketch.date ?? sketch.today) : inventLine(sketch, index)
  })
  return {
    reference: `${buyer.initials}-PAY-${2000 + sketch.serial}`,
    amountCents: lines.reduce((sum, { paidCents }) => sum + paidCents, 0),
    effectiveDate: sketch.date,
    buyer,
    seller,
    buyerAccount: buyer.account,
    lines,
  }
}
