import type { Stream } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import { formatCents } from '@/lib/core/money'
import { errorAt, ProblemList } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { type Field, type Layout, patternOf, readNumber, readRaw } from '@/lib/formats/nacha/fields'
import { readShortDate } from '@/lib/formats/nacha/short-dates'
import { controlMismatch, missingRecord, overlongRecord, placeOfRecord } from './findings'
import { headText, LineSplitter } from './line-splitter'
import {
  BATCH_TOTAL,
  FILE_HEADER,
  FILE_TRAILER,
  LOCKBOX_HEADER,
  LOCKBOX_RECORD_CHARS,
  LOCKBOX_TOTAL,
  lockboxLayoutOf,
  PAYMENT,
} from './lockbox-layouts'
import { textOf } from './lockbox-overflow'
import { LockboxPayments } from './lockbox-payments'

interface Totals {
  count: number
  /** NaN once an amount could not be read. */
  cents: number
}

/** A lockbox header to its total. */
export interface LockboxDeposit extends Totals {
  lockbox: string
  date?: IsoDate
}

/** A NACHA file starts much the same, but its header goes on after the time, and it has no record of type 2. */
export function looksLikeLockbox(head: Uint8Array): boolean {
  return /^1\d\d[ -~]{20}\d{10}(?: *[\r\n]+[259]|[^\r\n]*[\r\n]+2)/.test(headText(head))
}

/** Reads a BAI lockbox file a chunk at a time. Bad input never makes it throw. */
export class LockboxReader {
  readonly problems = new ProblemList()
  private readonly payments = new LockboxPayments(this.problems)
  private number = 0
  /** The number of the open file's header. Several files may follow one another. */
  private fileStart?: number
  private deposit?: LockboxDeposit
  private batch?: Totals

  /** A deposit is told at its header, and its totals grow as it is read. */
  constructor(private readonly onDeposit?: (deposit: LockboxDeposit) => void) {}

  /** `problems` is complete once this has ended. */
  async *read(chunks: Stream<Uint8Array>): AsyncGenerator<LockboxReceipt[]> {
    const { receipts } = this.payments
    const splitter = new LineSplitter((line, isOverlong) =>
      this.add(line.padEnd(LOCKBOX_RECORD_CHARS), isOverlong),
    )
    for await (const chunk of chunks) {
      splitter.push(chunk)
      if (receipts.length > 0) yield receipts.splice(0)
    }
    splitter.end()
    if (this.number === 0) this.problems.add(missingRecord('file', FILE_HEADER.name))
    this.payments.finish('end of file')
    this.abandonFile('end of file')
    yield receipts.splice(0)
  }

  private add(record: string, isOverlong: boolean): void {
    const place = placeOfRecord(++this.number)
    const layout = lockboxLayoutOf(record)
    if (isOverlong) this.problems.add(overlongRecord(place))
    if (!layout) {
      const message =
        'This is not a lockbox record, which starts with 1, 2 or 4 to 9. Remove it, or join it to the line before.'
      return this.problems.add(errorAt(place, 'unknown_record', message))
    }
    this.checkFields(record, layout)
    if (layout === FILE_HEADER) this.abandonFile(place)
    else if (this.fileStart === undefined) this.problems.add(missingRecord(place, FILE_HEADER.name))
    this.fileStart ??= this.number

    if (record[0] === '4') return this.payments.addOverflow(record, this.number, layout)
    if (record[0] === '6') return this.addPayment(record, layout)
    this.payments.interrupt(place)
    if (layout === LOCKBOX_HEADER) this.openDeposit(record)
    else if (layout === BATCH_TOTAL) {
      this.checkTotals(record, BATCH_TOTAL, this.batch ?? { count: 0, cents: 0 })
      this.batch = undefined
    } else if (layout === LOCKBOX_TOTAL) {
      this.abandonBatch(place)
      this.checkTotals(record, LOCKBOX_TOTAL, this.requireDeposit())
      this.deposit = undefined
    } else if (layout === FILE_TRAILER) this.closeFile(record)
  }

  private checkFields(record: string, layout: Layout): void {
    const refuse = ({ name, from, to }: Field, expected: string): void => {
      const message = `Positions ${from} to ${to} must be ${expected}. Correct them, or ask the bank which layout it uses.`
      this.problems.add(errorAt(placeOfRecord(this.number, name), 'invalid_field', message))
    }
    const { date } = layout.fields
    if (date && !readShortDate(readRaw(record, date))) refuse(date, 'a real date')
    if (layout.pattern.test(record.slice(0, layout.inOrder.at(-1)![1].to))) return
    for (const [, field] of layout.inOrder)
      if (field !== date && !new RegExp(`^${patternOf(field)}$`).test(readRaw(record, field)))
        refuse(field, 'digits')
  }

  private openDeposit(record: string): void {
    // Some banks repeat the header before each batch of one deposit.
    const { fields } = LOCKBOX_HEADER
    const lockbox = textOf(record, fields.lockbox) ?? ''
    const date = readShortDate(readRaw(record, fields.date))
    if (this.deposit?.lockbox === lockbox && this.deposit.date === date)
      return this.abandonBatch(placeOfRecord(this.number))
    this.abandonDeposit(placeOfRecord(this.number))
    this.deposit = { lockbox, date, count: 0, cents: 0 }
    this.onDeposit?.(this.deposit)
  }

  private requireDeposit(): LockboxDeposit {
    if (!this.deposit) this.problems.add(missingRecord(placeOfRecord(this.number), LOCKBOX_HEADER.name))
    return (this.deposit ??= { lockbox: '', count: 0, cents: 0 })
  }

  private addPayment(record: string, layout: Layout): void {
    const deposit = this.requireDeposit()
    for (const totals of [deposit, (this.batch ??= { count: 0, cents: 0 })]) {
      totals.count++
      totals.cents += readNumber(record, PAYMENT.fields.cents)
    }
    this.payments.addPayment(record, this.number, layout, deposit)
  }

  private checkTotals(record: string, { fields }: typeof BATCH_TOTAL, { count, cents }: Totals): void {
    if (differs(readNumber(record, fields.count), count))
      this.problems.add(
        controlMismatch(
          placeOfRecord(this.number, fields.count.name),
          'count_mismatch',
          countOf(count, 'payment'),
        ),
      )
    if (differs(readNumber(record, fields.cents), cents))
      this.problems.add(
        controlMismatch(
          placeOfRecord(this.number, fields.cents.name),
          'total_mismatch',
          formatCents(BigInt(cents)),
        ),
      )
  }

  private closeFile(record: string): void {
    const field = FILE_TRAILER.fields.count
    const count = this.number - this.fileStart! + 1
    this.abandonDeposit(placeOfRecord(this.number))
    if (differs(readNumber(record, field), count))
      this.problems.add(
        controlMismatch(
          placeOfRecord(this.number, field.name),
          'count_mismatch',
          `${countOf(count, 'record')} with this one`,
        ),
      )
    this.fileStart = undefined
  }

  private abandonBatch(place: string): void {
    if (this.batch) this.problems.add(missingRecord(place, BATCH_TOTAL.name))
    this.batch = undefined
  }

  private abandonDeposit(place: string): void {
    this.abandonBatch(place)
    if (this.deposit) this.problems.add(missingRecord(place, LOCKBOX_TOTAL.name))
    this.deposit = undefined
  }

  private abandonFile(place: string): void {
    this.abandonDeposit(place)
    if (this.fileStart !== undefined) this.problems.add(missingRecord(place, FILE_TRAILER.name))
    this.fileStart = undefined
  }
}

/** What could not be read has had its own error. */
function differs(stated: number, actual: number): boolean {
  return !Number.isNaN(stated + actual) && stated !== actual
}
