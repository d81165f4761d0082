import type { Stream } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { errorAt, ProblemList } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { BatchHeader, BatchTotals, FoundPayment } from './batch'
import {
  DEDUCTION,
  HEADER,
  LAYOUTS,
  LINE,
  PAYMENT,
  placeOf,
  RECORD_CHARS,
  ROLES,
  TRAILER,
  USAGES,
  VERSION,
  type Field,
} from './layouts'
import { OpenPayment } from './open-payment'
import { RecordFields } from './record-fields'
import { RecordSplitter, type RawRecord } from './record-splitter'

/** Reads one batch as it streams. Nothing in the bytes makes it throw. */
export class FixedWidthReader {
  /** Of the file as a whole. Each payment has its own. */
  readonly problems = new ProblemList()
  /** Summed from the records, whatever the trailer says. */
  readonly totals: BatchTotals = { payments: 0, lines: 0, deductions: 0, totalCents: 0n }
  /** Set before the first payment is given. */
  header?: BatchHeader
  private payment?: OpenPayment
  private finished: FoundPayment[] = []
  private state: 'reading' | 'closed' | 'stopped' = 'reading'
  private isTotalKnown = true
  private strays = 0
  private lastRecord = 0

  /** Gives the payments that each chunk completes. */
  async *read(content: Stream<Uint8Array>): AsyncGenerator<FoundPayment[]> {
    const splitter = new RecordSplitter((record) => this.readRecord(record))
    for await (const chunk of content) {
      splitter.push(chunk)
      if (this.finished.length > 0) yield this.finished.splice(0)
      if (splitter.endlessRecord || this.state === 'stopped') break
    }
    splitter.end()
    this.finishPayment()
    this.finishFile(splitter.endlessRecord)
    if (this.finished.length > 0) yield this.finished.splice(0)
  }

  private readRecord(record: RawRecord): void {
    if (this.state === 'stopped') return
    this.lastRecord = record.number
    const type = record.text.slice(0, HEADER.type.length)
    if (this.state === 'closed')
      this.stop(
        record,
        'after_trailer',
        'Nothing may follow the trailer. Send each batch as a file of its own.',
      )
    else if (!this.header) this.readHeader(record, type)
    else if (type === PAYMENT.type) this.startPayment(record)
    else if (type === TRAILER.type) this.readTrailer(new RecordFields(record, this.problems))
    else if (type === LINE.type) {
      this.totals.lines++
      this.paymentAbove(record)?.readLine(record)
    } else if (type === DEDUCTION.type) {
      this.totals.deductions++
      this.paymentAbove(record)?.readDeduction(record)
    } else if (type === HEADER.type)
      this.stop(
        record,
        'second_header',
        'A second header comes before the first batch has its trailer. Send each batch whole, as a file of its own.',
      )
    else {
      const types = LAYOUTS.map((layout) => layout.type).join(', ')
      this.stray(
        record,
        'unknown_record',
        `A record starts with one of ${types}. Remove this one, or check that the one before has ${RECORD_CHARS} characters.`,
      )
    }
  }

  private readHeader(record: RawRecord, type: string): void {
    if (type !== HEADER.type)
      return this.stop(
        record,
        'missing_header',
        'The file does not start with a header (HDR). Send the whole file.',
      )
    const fields = new RecordFields(record, this.problems)
    const at = HEADER.fields
    if (fields.readText(at.version) !== VERSION) {
      const message = `This version of the layout is not known here. Write version ${VERSION}.`
      return this.stop(record, 'unknown_version', message, at.version)
    }
    this.header = {
      isTest: fields.readChoice(at.usage, USAGES) !== 'live',
      senderSide: fields.readChoice(at.role, ROLES) ?? 'buyer',
      sender: {
        qualifier: fields.readText(at.senderQualifier) ?? '',
        id: fields.readText(at.senderId) ?? '',
      },
      batchId: fields.readText(at.batchId),
    }
    fields.checkEnd(HEADER)
  }

  private startPayment(record: RawRecord): void {
    this.finishPayment()
    this.payment = new OpenPayment(record)
    this.totals.payments++
    this.totals.totalCents += BigInt(this.payment.statedCents ?? 0)
    this.isTotalKnown &&= this.payment.statedCents !== undefined
  }

  private paymentAbove(record: RawRecord): OpenPayment | undefined {
    if (!this.payment)
      this.stray(
        record,
        'no_payment_above',
        'No payment record (PAY) comes before this one. Put it after its payment.',
      )
    return this.payment
  }

  private finishPayment(): void {
    if (this.payment) this.finished.push(this.payment.close())
    this.payment = undefined
  }

  private readTrailer(fields: RecordFields): void {
    this.state = 'closed'
    const at = TRAILER.fields
    const differs = (field: Field, stated: string, actual: string): void =>
      fields.fault(
        field,
        'control_mismatch',
        `${field.name} is ${stated}, but the records come to ${actual}. Records were lost or changed after it was written, so make the file again.`,
      )
    for (const key of ['payments', 'lines', 'deductions'] as const) {
      const stated = fields.readCount(at[key])
      if (stated !== undefined && stated !== this.totals[key])
        differs(at[key], String(stated), String(this.totals[key]))
    }
    const statedCents = fields.readBigCents(at.total)
    if (statedCents !== undefined && this.isTotalKnown && statedCents !== this.totals.totalCents)
      differs(at.total, formatCents(statedCents), formatCents(this.totals.totalCents))
    fields.checkEnd(TRAILER)
  }

  private finishFile(endlessRecord: number | undefined): void {
    if (this.state === 'stopped') return
    if (endlessRecord) {
      const message = `This record runs on for more than ${countOf(LIMITS.fixedWidthLineChars, 'character')}, so reading stopped here. End every record as the header ends.`
      this.problems.add(errorAt(placeOf(endlessRecord), 'record_too_long', message))
    } else if (this.state === 'reading') {
      const message = 'The file does not end with a trailer (TRL), so it may be cut short. Send it again.'
      this.problems.add(errorAt(placeOf(this.lastRecord || 1), 'missing_trailer', message))
    }
  }

  /** Once no more of them could be listed, reading on would only take time. */
  private stray(record: RawRecord, code: string, message: string): void {
    if (++this.strays === LIMITS.problemsReported) this.stop(record, code, `${message} Reading stopped here.`)
    else this.problems.add(errorAt(placeOf(record.number, HEADER.fields.type), code, message))
  }

  private stop(record: RawRecord, code: string, message: string, field = HEADER.fields.type): void {
    this.state = 'stopped'
    this.problems.add(errorAt(placeOf(record.number, field), code, message))
  }
}
