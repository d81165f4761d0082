import { addBankingDays } from '@/lib/core/banking-calendar'
import type { EasternTime, IsoDate } from '@/lib/core/dates'
import { discountSteps, type DiscountStep, type TermedInvoice } from '@/lib/core/payment-terms'

/** An invoice or a credit memo, with what is left of it. */
export interface Balance extends TermedInvoice {
  openCents: number
  underWayCents: number
}

/** How soon a payment under one agreement can move, by admission's rules. */
export interface Timing {
  earliestDate: IsoDate
  /** The originating bank's. None means that it files on request. */
  cutoffs: readonly EasternTime[]
  noticeDays: number
}

export interface DiscountOffer extends DiscountStep {
  /** Submit before this time on this day. With no time, the whole day counts. */
  submitBy: { date: IsoDate; time?: EasternTime }
}

/** Why an invoice cannot be ticked. */
export type Obstacle = 'under_way' | 'collected' | 'no_agreement'

/** An open invoice or credit memo, as someone who might pay it or collect it sees it. */
export interface Payable extends Balance {
  id: string
  number: string
  purchaseOrder: string | null
  dueDate: IsoDate
  partner: { id: string; name: string }
  isOverdue: boolean
  /** Where a deduction from it stands, while the seller has not accepted it. */
  deduction: 'open' | 'disputed' | null
  /** The steps of its ladder that can still be reached, best first. */
  offers: DiscountOffer[]
  obstacle: Obstacle | null
}

/** A discount is for paying the whole invoice at once. */
export function stepsOpen(balance: Balance): DiscountStep[] {
  const isUntouched = balance.openCents === balance.amountCents && balance.underWayCents === 0
  return isUntouched ? discountSteps(balance) : []
}

export function offersOn(balance: Balance, { earliestDate, cutoffs, noticeDays }: Timing): DiscountOffer[] {
  return stepsOpen(balance)
    .filter(({ lastDate }) => earliestDate <= lastDate)
    .map((step) => ({
      ...step,
      submitBy: { date: addBankingDays(step.lastDate, -1 - noticeDays), time: cutoffs.toSorted().at(-1) },
    }))
}
