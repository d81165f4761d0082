import { GENERAL_ADJUSTMENT } from '@/lib/core/adjustment-reasons'
import { LIMITS } from '@/lib/core/limits'
import { ProblemList } from '@/lib/core/problems'
import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import { countOf } from '@/lib/core/text'
import type { FoundPayment } from './batch'
import { DEDUCTION, LINE, PAYMENT, type Field } from './layouts'
import { RecordFields } from './record-fields'
import type { RawRecord } from './record-splitter'

function readCode(fields: RecordFields, field: Field, fallback: string): string {
  const code = fields.readText(field) ?? fallback
  if (/^[0-9A-Z]{2,3}$/.test(code)) return code
  const message = `${field.name} is not an X12 code of capitals and digits, such as ${fallback}. Correct it, or leave it blank.`
  fields.fault(field, 'invalid_code', message)
  return fallback
}

/** A payment whose lines and deductions may still follow. */
export class OpenPayment {
  /** Undefined if it could not be read. */
  readonly statedCents: number | undefined
  private readonly problems = new ProblemList()
  private readonly payment: FoundPayment
  private item?: RemittanceLine
  private isFull = false

  constructor(record: RawRecord) {
    const fields = new RecordFields(record, this.problems)
    const at = PAYMENT.fields
    this.statedCents = fields.readCents(at.amount)
    this.payment = {
      recordNumber: record.number,
      amountCents: this.statedCents ?? 0,
      date: fields.readDate(at.date),
      reference: fields.readText(at.reference),
      partnerCode: fields.readText(at.partnerCode),
      partnerName: fields.readText(at.partnerName),
      memo: fields.readText(at.memo),
      lines: [],
      lineRecords: [],
      problems: [],
    }
    fields.checkEnd(PAYMENT)
  }

  readLine(record: RawRecord): void {
    if (this.isFull) return
    const fields = new RecordFields(record, this.problems)
    const at = LINE.fields
    this.item = {
      kind: 'item',
      paidCents: fields.readCents(at.paid) ?? 0,
      grossCents: fields.readOptionalCents(at.gross),
      discountCents: fields.readOptionalCents(at.discount),
      invoiceDate: fields.readDate(at.invoiceDate),
      qualifier: readCode(fields, at.qualifier, 'IV'),
      invoice: fields.readText(at.invoice) ?? '',
      purchaseOrder: fields.readText(at.purchaseOrder),
      memo: fields.readText(at.memo),
      adjustments: [],
    }
    if ((this.item.discountCents ?? 0) < 0)
      fields.fault(at.discount, 'invalid_amount', 'A discount is the amount taken off. Give it a plus sign.')
    fields.checkEnd(LINE)
    this.addLine(this.item, fields)
  }

  readDeduction(record: RawRecord): void {
    if (this.isFull) return
    const fields = new RecordFields(record, this.problems)
    const at = DEDUCTION.fields
    const adjustment: Adjustment = {
      amountCents: 0 - (fields.readCents(at.amount) ?? 0),
      reason: readCode(fields, at.reason, GENERAL_ADJUSTMENT),
      reference: fields.readText(at.reference),
      memo: fields.readText(at.memo),
    }
    fields.checkEnd(DEDUCTION)
    if (!this.item) {
      const { reference: invoice = '', amountCents: paidCents } = adjustment
      this.addLine(
        { kind: 'adjustment', qualifier: 'CM', invoice, paidCents, adjustments: [adjustment] },
        fields,
      )
    } else if (this.item.adjustments.length < LIMITS.adjustmentsPerLine)
      this.item.adjustments.push(adjustment)
    else {
      const message = `One line may have at most ${countOf(LIMITS.adjustmentsPerLine, 'deduction')}. Combine some of them.`
      this.refuseMore(fields, 'too_many_adjustments', message)
    }
  }

  close(): FoundPayment {
    return { ...this.payment, problems: this.problems.toArray() }
  }

  private addLine(line: RemittanceLine, fields: RecordFields): void {
    if (this.payment.lines.length === LIMITS.linesPerPayment) {
      const message = `A payment can have at most ${countOf(LIMITS.linesPerPayment, 'line')}. Split it into several.`
      return this.refuseMore(fields, 'too_many_lines', message)
    }
    this.payment.lines.push(line)
    this.payment.lineRecords.push(fields.number)
  }

  private refuseMore(fields: RecordFields, code: string, message: string): void {
    this.isFull = true
    fields.fault(undefined, code, message)
  }
}
