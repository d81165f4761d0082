import { parseDecimalCents, sumCents } from '@/lib/core/money'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import type { Remittance, RemittanceLine } from '@/lib/core/remittance'
import { cleanText, toAscii } from '@/lib/core/text'
import { type Field, type Layout, readText, widthOf } from '@/lib/formats/nacha/fields'
import { readDate, writeDate } from '@/lib/formats/x12/values'
import { ADJUSTMENT, LINE, MEMO } from './lockbox-layouts'

/** An overflow record, before it has its place in a batch. */
export interface Overflow {
  layout: Layout
  values: Record<string, string | undefined>
  /** What it adds to its item's amount. */
  paidCents: number
}

/** A sign and then digits. One that is too long is left so, for its field to refuse. */
function writeSigned(cents: number | undefined): string | undefined {
  if (cents === undefined) return undefined
  return (cents < 0 ? '-' : '+') + String(Math.abs(cents)).padStart(widthOf(LINE.fields.paid) - 1, '0')
}

export function plain(text: string | undefined): string {
  return toAscii(text ?? '').trim()
}

/** Each line, then its adjustments. A memo comes straight after what it describes. */
export function* overflowsOf(remittance: Remittance): Generator<Overflow> {
  const memoOf = ({ memo }: { memo?: string }): Overflow[] =>
    memo ? [{ layout: MEMO, values: { memo }, paidCents: 0 }] : []
  yield* memoOf(remittance)
  for (const line of remittance.lines) {
    const values = {
      invoice: plain(line.invoice),
      kind: line.kind === 'item' ? 'I' : 'A',
      qualifier: line.qualifier,
      paid: writeSigned(line.paidCents),
      gross: writeSigned(line.grossCents),
      discount: writeSigned(line.discountCents),
      invoiceDate: line.invoiceDate && writeDate(line.invoiceDate),
      purchaseOrder: plain(line.purchaseOrder),
    }
    yield { layout: LINE, values, paidCents: line.paidCents }
    yield* memoOf(line)
    for (const adjustment of line.adjustments) {
      const { amountCents, reason, reference } = adjustment
      yield {
        layout: ADJUSTMENT,
        values: { amount: writeSigned(amountCents), reason, reference: plain(reference) },
        paidCents: 0,
      }
      yield* memoOf(adjustment)
    }
  }
}

export function textOf(record: string, field: Field): string | undefined {
  return cleanText(readText(record, field)) || undefined
}

/** Adds one of our overflow records to its receipt. */
export function readOverflow(
  record: string,
  layout: Layout,
  receipt: LockboxReceipt,
  onBadAmount: (field: Field) => void,
): void {
  const cents = (field: Field): number | undefined => {
    const text = readText(record, field)
    if (/^[-+]\d+$/.test(text) && text.length === widthOf(field)) return Number(text) || 0
    if (text !== '' || !field.isOptional) onBadAmount(field)
    return undefined
  }
  const line = receipt.lines.at(-1)
  if (layout === MEMO) (line?.adjustments.at(-1) ?? line ?? receipt).memo = textOf(record, MEMO.fields.memo)
  else if (layout === ADJUSTMENT) {
    const { amount, reason, reference } = ADJUSTMENT.fields
    line?.adjustments.push({
      amountCents: cents(amount) ?? 0,
      reason: textOf(record, reason) ?? '',
      reference: textOf(record, reference),
    })
  } else {
    const { fields } = LINE
    receipt.lines.push({
      kind: readText(record, fields.kind) === 'I' ? 'item' : 'adjustment',
      qualifier: textOf(record, fields.qualifier) ?? 'IV',
      invoice: textOf(record, fields.invoice) ?? '',
      paidCents: cents(fields.paid) ?? 0,
      grossCents: cents(fields.gross),
      discountCents: cents(fields.discount),
      invoiceDate: readDate(readText(record, fields.invoiceDate)),
      purchaseOrder: textOf(record, fields.purchaseOrder),
      adjustments: [],
    })
  }
}

/**
 * A bank's overflow text is free, so it gives lines only where no amount has to be guessed: one number
 * alone, or a number and a decimal amount in every record that together make up the payment.
 */
export function linesFromText(texts: readonly string[], amountCents: number): RemittanceLine[] {
  const lines: RemittanceLine[] = []
  for (const text of texts) {
    const [, invoice, amount] = /^(\S{1,30})(?: +(-?\d+\.\d\d))?$/.exec(text) ?? []
    const paidCents = amount ? parseDecimalCents(amount) : texts.length === 1 ? amountCents : undefined
    if (!invoice || !/\d/.test(invoice) || paidCents === undefined) return []
    lines.push({ kind: 'item', qualifier: 'IV', invoice, paidCents, adjustments: [] })
  }
  return sumCents(lines, (line) => line.paidCents) === amountCents ? lines : []
}
