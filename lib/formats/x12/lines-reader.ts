import { GENERAL_ADJUSTMENT } from '@/lib/core/adjustment-reasons'
import { LIMITS } from '@/lib/core/limits'
import { sumCents } from '@/lib/core/money'
import { errorAt, warningAt } from '@/lib/core/problems'
import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import { shorten } from '@/lib/core/text'
import type { Release } from './grammar/rules'
import { OLD_SIGN_RELEASE } from './old-adjustment-sign'
import { locateIn820, type Payment820 } from './payment-820'
import { type ProblemSink, readAmount } from './read-amount'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

const ITEM_POSITIONS = {
  RMR: { paid: 4, gross: 5, discount: 6, reason: 7, adjustment: 8 },
  RMT: { paid: 3, gross: 4, discount: 7, reason: 9, adjustment: 8 },
}
const INVOICE_TYPES = ['IV', 'IK', 'OI']

/** Reads the detail of an 820 into remittance lines. */
export class LinesReader {
  /** The RMR that an ADX would belong to. Only a new ENT ends it. */
  private item?: RemittanceLine
  /** What a REF, a DTM or an NTE would describe. */
  private line?: RemittanceLine
  private adjustment?: Adjustment
  /** In 003010, an RMT under `N1*LI` itemizes the invoice before it and pays nothing itself. */
  private isItemizing = false
  private withoutAmount?: number[]

  constructor(
    private readonly payment: Payment820,
    private readonly release: Release,
    private readonly problems: ProblemSink,
  ) {}

  segment(segment: Segment): void {
    switch (segment.id) {
      case 'RMR':
      case 'RMT':
        return this.isItemizing ? undefined : this.readItem(segment, segment.id)
      case 'ADX':
        return this.readAdjustment(segment)
      case 'REF':
        return this.readReference(valueAt(segment, 1), valueAt(segment, 2) || valueAt(segment, 3))
      case 'DTM':
        if (this.line && valueAt(segment, 1) === '003')
          this.line.invoiceDate ??= readDate(valueAt(segment, 2))
        return
      case 'NTE': {
        const described = this.adjustment ?? this.line
        if (described) described.memo = extendMemo(described.memo, valueAt(segment, 2))
        return
      }
      case 'N1':
        this.isItemizing =
          this.payment.instruction?.id === 'BPS' && valueAt(segment, 1) === 'LI' && !!this.item
        break
      case 'ENT':
        this.item = undefined
    }
    this.line = this.adjustment = undefined
  }

  /** The amount paid is optional in X12. Where it is left out, it is worked out if it can be. */
  finish(): void {
    const { payment } = this
    for (const index of this.withoutAmount ?? []) {
      const line = payment.lines[index]
      if (!line) continue
      let outcome = 'so it counts as zero'
      if (line.grossCents !== undefined) {
        line.paidCents =
          line.grossCents - (line.discountCents ?? 0) + sumCents(line.adjustments, (each) => each.amountCents)
        ;(payment.linesWorkedOut ??= new Set()).add(index)
        outcome = 'so that was worked out from the gross amount'
      } else if (payment.lines.length === 1) {
        line.paidCents = payment.amountCents
        outcome = 'so it takes the whole payment'
      }
      const message = `This line does not say how much it pays, ${outcome}. Fill in the amount paid.`
      this.problems.add(warningAt(locateIn820(payment, { line: index })!, 'line_amount_missing', message))
    }
  }

  private readItem(segment: Segment, id: keyof typeof ITEM_POSITIONS): void {
    const at = ITEM_POSITIONS[id]
    const discountCents = readAmount(segment, at.discount, this.problems)
    const adjustmentCents = readAmount(segment, at.adjustment, this.problems)
    const line: RemittanceLine = {
      kind: 'item',
      qualifier: qualifierOr('IV', valueAt(segment, 1)),
      invoice: detach(valueAt(segment, 2)),
      paidCents: readAmount(segment, at.paid, this.problems) ?? 0,
      // Some senders put a zero in as filler.
      grossCents: readAmount(segment, at.gross, this.problems) || undefined,
      discountCents: discountCents ? Math.abs(discountCents) : undefined,
      adjustments: adjustmentCents
        ? [{ amountCents: adjustmentCents, reason: reasonFrom(segment, at.reason) }]
        : [],
    }
    if (id === 'RMT') line.memo = extendMemo(undefined, valueAt(segment, 10))
    if (adjustmentCents) (this.payment.linesWithOwnAdjustment ??= new Set()).add(this.payment.lines.length)
    if (this.addLine(line, segment) && valueAt(segment, at.paid) === '') {
      ;(this.withoutAmount ??= []).push(this.payment.lines.length - 1)
    }
    this.item = line
    this.adjustment = undefined
  }

  private readAdjustment(segment: Segment): void {
    const cents = readAmount(segment, 1, this.problems) ?? 0
    const amountCents = this.release === OLD_SIGN_RELEASE ? 0 - cents : cents
    const reference = detach(valueAt(segment, 4))
    const adjustment = { amountCents, reason: reasonFrom(segment, 2), reference: reference || undefined }
    this.adjustment = adjustment
    if (!this.item) {
      const qualifier = qualifierOr('CM', valueAt(segment, 3))
      this.addLine(
        {
          kind: 'adjustment',
          qualifier,
          invoice: reference,
          paidCents: amountCents,
          adjustments: [adjustment],
        },
        segment,
      )
    } else if (this.item.adjustments.length < LIMITS.adjustmentsPerLine) {
      // It is already inside the line's amount paid, so it adds nothing to the total.
      this.item.adjustments.push(adjustment)
    } else {
      const message = `One line may have at most ${LIMITS.adjustmentsPerLine.toLocaleString('en-US')} adjustments. Combine some of them.`
      this.problems.add(errorAt(placeOf(segment), 'too_many_adjustments', message))
    }
  }

  private readReference(type: string, value: string): void {
    const { line, adjustment } = this
    if (!value) return
    if (line?.kind === 'adjustment' && INVOICE_TYPES.includes(type)) {
      line.qualifier = type
      line.invoice = detach(value)
    } else if (line && type === 'PO') line.purchaseOrder ??= detach(value)
    else if (adjustment && (type === 'CM' || type === 'DB')) adjustment.reference ??= detach(value)
  }

  private addLine(line: RemittanceLine, segment: Segment): boolean {
    this.line = line
    if (this.payment.lines.length > LIMITS.linesPerPayment) return false
    this.payment.lines.push(line)
    this.payment.lineSegments.push(segment.number)
    return true
  }
}

export function extendMemo(memo: string | undefined, text: string): string | undefined {
  return detach(shorten(memo && text ? `${memo} ${text}` : (memo ?? text), LIMITS.memoChars)) || undefined
}

// A malformed code has had its warning. It is replaced so that the remittance can still be written.
function qualifierOr(fallback: string, text: string): string {
  if (text === 'IV' || text === '') return text || fallback
  return /^[0-9A-Z]{2,3}$/i.test(text) ? text.toUpperCase() : 'ZZ'
}

function reasonFrom(segment: Segment, position: number): string {
  const text = valueAt(segment, position)
  return /^(?:[0-9A-Z]{2}|\d)$/i.test(text) ? text.toUpperCase().padStart(2, '0') : GENERAL_ADJUSTMENT
}
