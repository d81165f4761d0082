import { readAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { decimalFromCents } from '@/lib/core/money'
import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import type { RowCells } from './row-cells'

const DISCOUNT_REASON = 'L2'

/** Amount alone decides what is paid. The other figures only explain it. */
export function readLine(cells: RowCells, paidCents: number): RemittanceLine {
  const invoice = cells.identifier('invoice') ?? ''
  const grossCents = cells.cents('gross')
  const discount = Math.abs(cells.cents('discount') ?? 0)
  const deduction = cells.cents('deduction') ?? 0
  const [reason, memo] = [cells.text('reason'), cells.text('memo')]
  const adjust = (amountCents: number): Adjustment => ({ amountCents, ...readAdjustmentReason(reason ?? '') })

  const asAmount = `put ${decimalFromCents(-Math.abs(deduction))} under Amount`
  cells.require(
    'amount',
    deduction
      ? `The row has a deduction and no amount. To take it off the payment, ${asAmount}. If another row's amount already allows for it, put 0.`
      : 'The row has no amount. Give what is paid, or remove the row.',
  )
  if (!grossCents && !discount) {
    const isOnlyDeduction = deduction
      ? paidCents === -Math.abs(deduction)
      : paidCents < 0 && !invoice && reason
    if (isOnlyDeduction) {
      return {
        kind: 'adjustment',
        qualifier: 'IV',
        invoice,
        paidCents,
        adjustments: [adjust(paidCents)],
        memo,
      }
    }
    if (deduction && !invoice && paidCents === Math.abs(deduction)) {
      cells.refuse(
        'amount',
        'ambiguous_deduction',
        `This row is only a deduction, yet its amount would be paid. To take it off the payment, ${asAmount}.`,
      )
    }
  }

  // The discount on a credit memo makes the credit smaller, and a line's discount can only lower it.
  const isCredit = (grossCents ?? paidCents) < 0
  const adjustments: Adjustment[] =
    isCredit && discount ? [{ amountCents: discount, reason: DISCOUNT_REASON }] : []
  const gap =
    grossCents === undefined ? undefined : paidCents - grossCents + (isCredit ? -discount : discount)
  const adjusted = deduction ? signDeduction(cells, deduction, gap) : reason && gap
  if (adjusted) adjustments.push(adjust(adjusted))
  return {
    kind: 'item',
    qualifier: paidCents < 0 ? 'CM' : 'IV',
    invoice,
    paidCents,
    grossCents,
    discountCents: (!isCredit && discount) || undefined,
    adjustments,
    memo: adjusted || !reason ? memo : [reason, memo].filter(Boolean).join('; '),
  }
}

/** People write a deduction as 25 or as -25. The gross settles it; without one, only an Adjustment has a sign. */
function signDeduction(cells: RowCells, written: number, gap: number | undefined): number {
  if (gap !== undefined && Math.abs(gap) === Math.abs(written)) {
    const isSigned = written < 0 || isAdjustmentColumn(cells)
    if (gap < 0 || isSigned || (cells.cents('gross') ?? 0) < 0) return gap
  }
  return isAdjustmentColumn(cells) ? written : -Math.abs(written)
}

function isAdjustmentColumn({ layout }: RowCells): boolean {
  return /^adj/i.test(layout.mapping.deduction ?? '')
}
