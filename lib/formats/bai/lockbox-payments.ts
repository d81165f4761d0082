import { LIMITS } from '@/lib/core/limits'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import { errorAt, type ProblemList, warningAt } from '@/lib/core/problems'
import { type Field, type Layout, readNumber, readRaw, readText } from '@/lib/formats/nacha/fields'
import { readShortDate } from '@/lib/formats/nacha/short-dates'
import { missingRecord, placeOfRecord, RECORDS_PER_PAYMENT, tooManyLines } from './findings'
import { BANK_OVERFLOW, BANK_PAYMENT, MARKS, OVERFLOW_INDICATORS, PAYMENT } from './lockbox-layouts'
import { linesFromText, readOverflow, textOf } from './lockbox-overflow'

interface OpenPayment {
  receipt: LockboxReceipt
  /** The batch and item numbers of its latest payment record. */
  key: string
  sequence: number
  expectsOverflow: boolean
  isContinued: boolean
  overflows: number
  texts: string[]
}

const KINDS: Record<string, LockboxReceipt['kind']> = { A: 'electronic', N: 'no_money' }

function keyOf(record: string): string {
  return readRaw(record, PAYMENT.fields.batch) + readRaw(record, PAYMENT.fields.item)
}

/** Banks fill a number that they do not have with zeros. */
function numberOf(record: string, field: Field): string | undefined {
  const text = textOf(record, field)
  return text && /[^0]/.test(text) ? text : undefined
}

/** Gathers payment records and their overflow records into receipts. */
export class LockboxPayments {
  readonly receipts: LockboxReceipt[] = []
  private open?: OpenPayment

  constructor(private readonly problems: ProblemList) {}

  addPayment(
    record: string,
    number: number,
    layout: Layout,
    deposit: Pick<LockboxReceipt, 'lockbox' | 'date'>,
  ): void {
    const receipt = this.readPayment(record, number, layout === PAYMENT, deposit)
    const isContinued = layout === PAYMENT && readRaw(record, PAYMENT.fields.mark) === MARKS.continued
    const item = { key: keyOf(record), sequence: 0, expectsOverflow: false, isContinued }
    const { open } = this
    if (open?.isContinued && open.receipt.reference === receipt.reference) {
      const [before, more] = [open.receipt.amountCents, receipt.amountCents]
      open.receipt.amountCents = before === undefined || more === undefined ? undefined : before + more
      Object.assign(open, item)
    } else {
      this.finish(receipt.location)
      this.open = { ...item, receipt, overflows: 0, texts: [] }
    }
  }

  addOverflow(record: string, number: number, layout: Layout): void {
    const { open } = this
    const { fields } = BANK_OVERFLOW
    if (open?.key !== keyOf(record)) {
      const message =
        'This overflow record does not follow the payment that has its batch and item numbers, so it was not read. Ask the bank for the file again.'
      return this.problems.add(errorAt(placeOfRecord(number), 'overflow_misplaced', message))
    }
    const sequence = readNumber(record, fields.sequence)
    if (sequence !== open.sequence + 1) {
      const message = `This should be overflow record ${open.sequence + 1} of its payment. Check that none is missing or repeated.`
      this.problems.add(
        warningAt(placeOfRecord(number, fields.sequence.name), 'overflow_out_of_sequence', message),
      )
    }
    open.sequence = sequence || open.sequence + 1
    // Banks differ in what they put in the indicator, so only ours is believed.
    open.expectsOverflow =
      layout !== BANK_OVERFLOW && readRaw(record, fields.indicator) === OVERFLOW_INDICATORS.more
    if (++open.overflows > RECORDS_PER_PAYMENT || open.receipt.lines.length > LIMITS.linesPerPayment) return
    if (layout === BANK_OVERFLOW) open.texts.push(textOf(record, fields.text) ?? '')
    else
      readOverflow(record, layout, open.receipt, ({ name }) => {
        const message = 'This must be a sign and then eleven digits of cents. Correct it.'
        this.problems.add(errorAt(placeOfRecord(number, name), 'invalid_field', message))
      })
  }

  /** For a record that is neither. A payment of several items may go on in the next batch. */
  interrupt(place: string): void {
    if (!this.open?.isContinued) this.finish(place)
  }

  finish(place: string): void {
    if (!this.open) return
    const { receipt, isContinued, expectsOverflow, overflows } = this.open
    const texts = this.open.texts.filter(Boolean)
    this.open = undefined
    if (isContinued || expectsOverflow) this.problems.add(missingRecord(place, 'rest of the payment before'))
    if (overflows > RECORDS_PER_PAYMENT || receipt.lines.length > LIMITS.linesPerPayment)
      this.problems.add(tooManyLines(receipt.location))
    if (texts.length > 0) {
      receipt.memo = texts.join(' ')
      if (receipt.lines.length === 0 && receipt.amountCents !== undefined)
        receipt.lines = linesFromText(texts, receipt.amountCents)
    }
    this.receipts.push(receipt)
  }

  private readPayment(
    record: string,
    number: number,
    isOurs: boolean,
    { lockbox, date }: Pick<LockboxReceipt, 'lockbox' | 'date'>,
  ): LockboxReceipt {
    const { fields } = isOurs ? PAYMENT : BANK_PAYMENT
    const cents = readNumber(record, fields.cents)
    const account = numberOf(record, fields.account)
    const checkNumber = numberOf(record, fields.checkNumber)?.replace(/^0+/, '')
    const mmddyy = numberOf(record, fields.checkDate)
    const checkDate = mmddyy && readShortDate(mmddyy.slice(4) + mmddyy.slice(0, 4))
    if (mmddyy && !checkDate) {
      const message =
        'This is not a real date as MMDDYY, so it was left out. Ask the bank which layout it uses.'
      this.problems.add(warningAt(placeOfRecord(number, fields.checkDate.name), 'invalid_field', message))
    }
    return {
      location: placeOfRecord(number),
      lockbox,
      kind: isOurs ? KINDS[readRaw(record, PAYMENT.fields.method)] : undefined,
      batch: readText(record, fields.batch),
      date,
      amountCents: Number.isNaN(cents) ? undefined : cents,
      payer: textOf(record, fields.payer),
      customerCode: isOurs ? textOf(record, PAYMENT.fields.customerCode) : undefined,
      payerAccount: account
        ? { routingNumber: numberOf(record, fields.routingNumber), number: account }
        : undefined,
      payee: textOf(record, fields.payee),
      checkNumber,
      checkDate,
      reference: isOurs ? textOf(record, PAYMENT.fields.reference) : checkNumber,
      lines: [],
    }
  }
}
