import { daysBetween, formatDate, type IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { HOLD_KINDS, type HoldKind } from '@/lib/core/vocabulary'
import { PRENOTE_HOLD } from '@/lib/prenotes/prenote-hold'
import type { Repeat } from './check-repeat'
import { mechanismFor } from './mechanism-for'
import type { Claim } from './precedents'

export interface NewHold {
  kind: HoldKind
  ownerId: string | null
  code: string
  reason: string
}

export function inHoldOrder(holds: readonly NewHold[]): NewHold[] {
  return holds.toSorted((a, b) => HOLD_KINDS.indexOf(a.kind) - HOLD_KINDS.indexOf(b.kind))
}

/** What a payment that makes an entry must wait for, apart from its bank's limits. */
export function chooseHolds(
  { order, relationship }: Claim,
  repeat: Repeat | undefined,
  today: IsoDate,
  isAccountTested: boolean,
): NewHold[] {
  const { buyer, seller, senderSide, terms } = relationship
  const mechanism = mechanismFor(order, relationship)
  const holds: NewHold[] = []
  const review = (code: string, reason: string): void => {
    holds.push({ kind: 'review', ownerId: relationship[senderSide].id, code, reason })
  }

  if (senderSide !== mechanism.startedBy) {
    const reason = `${seller.name} keyed this payment, and nothing moves until ${buyer.name} approves it.`
    holds.push({ kind: 'approval', ownerId: buyer.id, code: 'seller_request', reason })
  }
  if (repeat?.kind === 'doubtful') review(repeat.code, repeat.reason)
  if (order.date && daysBetween(order.date, today) > LIMITS.staleDateDays) {
    review(
      'stale_date',
      `It was dated ${formatDate(order.date)}, more than ${LIMITS.staleDateDays} days ago, so it may be from an old file.`,
    )
  }
  if (order.markedDebit && senderSide === 'buyer' && !terms.expectsDebitFlag) {
    review(
      'marked_debit',
      `It was marked as a debit (BPR03 D), which can mean a chargeback. Approved, it pays ${seller.name}.`,
    )
  }
  if (mechanism.waitsFor === 'release') {
    const reason = `${seller.name} reads the remittance and releases the payment before its bank collects.`
    holds.push({ kind: 'release', ownerId: seller.id, code: 'seller_release', reason })
  }
  if (terms.requiresPrenote && !isAccountTested && order.amountCents > 0) holds.push(PRENOTE_HOLD)
  return inHoldOrder(holds)
}
