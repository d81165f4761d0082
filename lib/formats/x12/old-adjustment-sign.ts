import { sumCents } from '@/lib/core/money'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { Release } from './grammar/rules'
import type { Payment820 } from './payment-820'

/** The one release in which a positive ADX01 lowers the payment. Some senders kept the habit. */
export const OLD_SIGN_RELEASE = 3030

/** Gives the lines as they read under the old sign. Undefined if they were read that way already. */
export function oldSignReading(payment: Payment820, release: Release): (() => RemittanceLine[]) | undefined {
  if (release === OLD_SIGN_RELEASE) return undefined
  return () =>
    payment.lines.map((line, index) => {
      const firstAdx = payment.linesWithOwnAdjustment?.has(index) ? 1 : 0
      const adjustments = line.adjustments.map((adjustment, position) =>
        position < firstAdx ? adjustment : { ...adjustment, amountCents: 0 - adjustment.amountCents },
      )
      const followsAdjustments = line.kind === 'adjustment' || payment.linesWorkedOut?.has(index)
      const changeCents = followsAdjustments
        ? 2 * sumCents(adjustments.slice(firstAdx), ({ amountCents }) => amountCents)
        : 0
      return { ...line, adjustments, paidCents: line.paidCents + changeCents }
    })
}
