import type { IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import { formatCents, parseDecimalCents } from '@/lib/core/money'
import type { NamedAccount } from '@/lib/core/payment-order'
import { errorAt } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { CHECK_METHODS } from './grammar/payment-codes'
import type { Release } from './grammar/rules'
import type { Payment820 } from './payment-820'
import { type ProblemSink, readAmount } from './read-amount'
import { Reader820 } from './reader-820'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

/** A deposit or a batch: what it says that it holds, and what it does. */
interface Section {
  id: string
  date?: IsoDate
  account?: NamedAccount
  controls: Segment[]
  batches: number
  payments: number
  /** NaN once an amount could not be read. */
  cents: number
}

interface OpenPayment {
  location: string
  /** Lines and parties are as in an 820, but in another order, so each has a reader of its own. */
  header: Reader820
  detail: Reader820
  area: 'header' | 'adjustments' | 'parties' | 'items'
  checkNumber?: string
  checkDate?: IsoDate
}

const ENDS_PAYMENT = new Set(['DEP', 'BAT', 'BPR', 'BPS', 'SE'])

/** Reads one 823 into receipts, and checks its totals. It takes segments in any order and never refuses one. */
export class Reader823 {
  private readonly receipts: LockboxReceipt[] = []
  private deposit?: Section
  private batch?: Section
  private payment?: OpenPayment

  constructor(
    private readonly release: Release,
    private readonly problems: ProblemSink,
  ) {}

  segment(segment: Segment): void {
    const { id } = segment
    if (ENDS_PAYMENT.has(id)) this.closePayment()
    if (id === 'DEP') {
      this.closeDeposit()
      this.deposit = { ...sectionOf(valueAt(segment, 1), valueAt(segment, 2)), account: accountOf(segment) }
    } else if (id === 'BAT') {
      this.checkControls(this.batch, '2')
      this.batch = sectionOf(valueAt(segment, 3), valueAt(segment, 1))
      if (this.deposit) this.deposit.batches++
    } else if (id === 'BPR' || id === 'BPS') {
      const header = new Reader820(this.release, this.problems)
      const detail = new Reader820(this.release, this.problems)
      this.payment = { location: placeOf(segment), header, detail, area: 'header' }
      header.segment(segment)
      // A lone line with no amount takes the payment's. The rest of the BPR would only repeat its problems.
      const amount = valueAt(segment, 2)
      detail.segment({
        ...segment,
        elements: [id, '', parseDecimalCents(amount) === undefined ? '' : amount],
      })
    } else if (this.payment) this.readPayment(segment, this.payment)
    else if (id === 'AMT' || id === 'QTY') (this.batch ?? this.deposit)?.controls.push(segment)
  }

  finish(): LockboxReceipt[] {
    this.closePayment()
    this.closeDeposit()
    return this.receipts
  }

  private readPayment(segment: Segment, payment: OpenPayment): void {
    const { id } = segment
    const [type, value] = [valueAt(segment, 1), valueAt(segment, 2)]
    if (id === 'RMR' || id === 'RMT') payment.area = 'items'
    // An N1 under an invoice names a store or a division, and the invoice goes on after it.
    else if (id === 'N1' && payment.area === 'items') return
    else if (id === 'N1') payment.area = 'parties'
    else if (id === 'ADX' && payment.area !== 'items') payment.area = 'adjustments'
    else if (payment.area === 'header' && id === 'REF' && type === 'CK') payment.checkNumber = detach(value)
    else if (payment.area === 'header' && id === 'DTM' && type === '020') payment.checkDate = readDate(value)

    const reader = payment.area === 'header' || payment.area === 'parties' ? payment.header : payment.detail
    const isMemo = id === 'REF' && type === 'ZZ' && value === ''
    reader.segment(isMemo ? { ...segment, id: 'NTE', elements: ['NTE', '', valueAt(segment, 3)] } : segment)
  }

  private closePayment(): void {
    if (!this.payment) return
    const { location, header, detail, checkNumber, checkDate } = this.payment
    this.payment = undefined
    const payment = header.finish()
    const { hasAmount, amountCents, method, reference, date, payer, payee, memo, currency } = payment
    const { lines } = detail.finish()
    const isCheck = Object.hasOwn(CHECK_METHODS, method)
    for (const section of [this.deposit, this.batch]) {
      if (!section) continue
      section.payments++
      section.cents += hasAmount ? amountCents : NaN
    }
    if (currency !== 'USD')
      this.problems.add(
        errorAt(location, 'unsupported_currency', 'This payment is not in US dollars. Apply it by hand.'),
      )
    if (lines.length > LIMITS.linesPerPayment) {
      const message = `A payment can have at most ${countOf(LIMITS.linesPerPayment, 'line')}, and the rest were not read. Split it into several.`
      this.problems.add(errorAt(location, 'too_many_lines', message))
    }
    this.receipts.push({
      location,
      lockbox: this.deposit?.id ?? '',
      depositAccount: this.deposit?.account,
      kind: isCheck ? undefined : kindOf(payment),
      batch: this.batch?.id || undefined,
      date: this.deposit?.date ?? this.batch?.date,
      amountCents: hasAmount ? amountCents : undefined,
      payer: payer.name,
      // The company id of the BPR, where there is one, comes first.
      customerCode: payer.codes.at(-1),
      payerAccount: payer.account,
      payee: payee.name,
      checkNumber: checkNumber ?? (isCheck ? reference : undefined),
      checkDate: checkDate ?? (isCheck ? date : undefined),
      reference,
      memo,
      lines,
    })
  }

  private closeDeposit(): void {
    this.checkControls(this.batch, '2')
    this.checkControls(this.deposit, '3')
    this.deposit = this.batch = undefined
  }

  private checkControls(section: Section | undefined, amountType: string): void {
    if (!section) return
    for (const control of section.controls) {
      const type = `${control.id} ${valueAt(control, 1)}`
      const differs = (code: string, actual: string): void => {
        const message = `What follows comes to ${actual}, which is not what this says. Some of it is missing, repeated or changed. Ask the bank for the file again.`
        this.problems.add(errorAt(placeOf(control, 2), code, message))
      }
      if (type === `AMT ${amountType}`) {
        const stated = readAmount(control, 2, this.problems)
        if (stated !== undefined && !Number.isNaN(section.cents) && stated !== section.cents)
          differs('total_mismatch', formatCents(BigInt(section.cents)))
      } else if (type === 'QTY 42' && Number(valueAt(control, 2)) !== section.payments)
        differs('count_mismatch', countOf(section.payments, 'payment'))
      else if (
        type === 'QTY 41' &&
        section === this.deposit &&
        Number(valueAt(control, 2)) !== section.batches
      )
        differs('count_mismatch', countOf(section.batches, 'batch', 'batches'))
    }
  }
}

function accountOf(deposit: Segment): NamedAccount | undefined {
  const number = detach(valueAt(deposit, 8))
  return number ? { routingNumber: detach(valueAt(deposit, 6)) || undefined, number } : undefined
}

function kindOf({ method, handling, isDebit }: Payment820): LockboxReceipt['kind'] {
  if (method === 'REV') return 'reversal'
  if (method === 'NON' || handling === 'P') return 'no_money'
  if (isDebit) return 'debit'
  return method === '' ? undefined : 'electronic'
}

function sectionOf(id: string, date: string): Section {
  return { id: detach(id), date: readDate(date), controls: [], batches: 0, payments: 0, cents: 0 }
}
