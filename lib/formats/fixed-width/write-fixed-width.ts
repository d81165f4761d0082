import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import { toAscii } from '@/lib/core/text'
import type { BatchHeader, BatchPayment } from './batch'
import {
  DEDUCTION,
  HEADER,
  LINE,
  PAYMENT,
  ROLES,
  SIGNATURE,
  TRAILER,
  USAGES,
  VERSION,
  widthOf,
  type Field,
  type Layout,
} from './layouts'

type Value = string | number | bigint | undefined

function spell(field: Field, value: Value): string {
  const width = widthOf(field)
  if (value === undefined) return ''
  if (typeof value !== 'string') {
    const digits = String(value).replace('-', '')
    return field.kind === 'count'
      ? digits.padStart(width, '0')
      : (value < 0 ? '-' : '+') + digits.padStart(width - 1, '0')
  }
  if (field.kind === 'date') return value.replaceAll('-', '')
  return field.kind === 'prose' ? toAscii(value).slice(0, width) : toAscii(value)
}

function writeRecord<Key extends string>(
  layout: Layout<Key>,
  values: Partial<Record<NoInfer<Key>, Value>>,
): string {
  const all: Record<string, Value> = { ...values, type: layout.type }
  const texts = Object.entries<Field>(layout.fields).map(([key, field]) => {
    const text = spell(field, all[key])
    if (text.length > widthOf(field))
      throw new RangeError(`${field.name} does not fit its ${widthOf(field)} positions.`)
    return text.padEnd(widthOf(field))
  })
  return texts.join('')
}

function writeDeduction(adjustment: Adjustment): string {
  return writeRecord(DEDUCTION, { ...adjustment, amount: 0 - adjustment.amountCents })
}

function writeLine(line: RemittanceLine): string[] {
  const deductions = line.adjustments.map(writeDeduction)
  if (line.kind === 'adjustment') return deductions
  const amounts = { paid: line.paidCents, gross: line.grossCents, discount: line.discountCents }
  return [writeRecord(LINE, { ...line, ...amounts }), ...deductions]
}

function writePayment(payment: BatchPayment): string[] {
  // After a line, a deduction would be read as that line's.
  const lines = payment.lines.toSorted((a, b) => Number(a.kind === 'item') - Number(b.kind === 'item'))
  return [writeRecord(PAYMENT, { ...payment, amount: payment.amountCents }), ...lines.flatMap(writeLine)]
}

/** A batch's records, in ASCII and without line ends. */
export function writeFixedWidth(header: BatchHeader, payments: readonly BatchPayment[]): string[] {
  const body = payments.flatMap(writePayment)
  const count = ({ type }: Layout): number => body.filter((record) => record.startsWith(type)).length
  return [
    writeRecord(HEADER, {
      signature: SIGNATURE,
      version: VERSION,
      usage: header.isTest ? USAGES.test : USAGES.live,
      role: ROLES[header.senderSide],
      senderQualifier: header.sender.qualifier,
      senderId: header.sender.id,
      batchId: header.batchId,
    }),
    ...body,
    writeRecord(TRAILER, {
      payments: payments.length,
      lines: count(LINE),
      deductions: count(DEDUCTION),
      total: payments.reduce((total, { amountCents }) => total + BigInt(amountCents), 0n),
    }),
  ]
}
