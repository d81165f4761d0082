import type { IsoDate } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import type { DeductionKind } from '@/lib/core/receivables'
import type { Adjustment } from '@/lib/core/remittance'
import { availableCents, earnedCents, offeredDiscounts, type MatchInvoice, type MatchLine } from './evidence'

/** The reasons under which a payer writes its early-payment discount as an adjustment. */
const DISCOUNT_REASONS = new Set(['76', '90', 'L2'])

export interface HeldBack {
  kind: DeductionKind
  amountCents: number
  reason: string | null
  memo: string | null
}

export function heldBackFor(adjustment: Adjustment | undefined, amountCents: number): HeldBack {
  const memo = [adjustment?.reference, adjustment?.memo].filter(Boolean).join(': ') || null
  return { kind: 'deduction', amountCents, reason: adjustment?.reason ?? null, memo }
}

/**
 * Accounts for what a line left unpaid, on an invoice that its cash has already been taken off. A payer that
 * states no discount is taken to have meant one if it left no more than it earned, or just what was once offered.
 */
export function explainDifference(
  line: Pick<MatchLine, 'discountCents' | 'adjustments'>,
  invoice: MatchInvoice & { discountedCents: number },
  date: IsoDate,
): { discountCents: number; heldBack: HeldBack[] } {
  let leftCents = Math.max(availableCents(invoice), 0)
  const take = (cents: number): number => {
    const taken = Math.max(Math.min(cents, leftCents), 0)
    leftCents -= taken
    return taken
  }
  const taken = (line.adjustments ?? []).filter(({ amountCents }) => amountCents < 0)
  const deducted = taken.filter(({ reason }) => !DISCOUNT_REASONS.has(reason))
  const centsOf = (some: readonly Adjustment[]): number => -sumCents(some, ({ amountCents }) => amountCents)
  const earnable = Math.max(earnedCents(invoice, date) - invoice.discountedCents, 0)

  const unexplained = leftCents - centsOf(deducted)
  const isImplied = unexplained <= earnable || offeredDiscounts(invoice).includes(unexplained)
  const stated = (line.discountCents ?? 0) + centsOf(taken) - centsOf(deducted)
  const claimed = stated || (isImplied ? unexplained : 0)

  const discountCents = take(Math.min(claimed, earnable))
  const heldBack: HeldBack[] = [
    ...deducted.map((adjustment) => heldBackFor(adjustment, take(-adjustment.amountCents))),
    { kind: 'unearned_discount', amountCents: take(claimed - discountCents), reason: null, memo: null },
  ]
  return { discountCents, heldBack: heldBack.filter(({ amountCents }) => amountCents > 0) }
}
