import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Partner } from '@/lib/partners/list-partners'

/** A seller that keys what only the buyer may start is making a request. */
export function needsBuyersApproval({ side, mechanism }: Partner): boolean {
  return side === 'seller' && MECHANISMS[mechanism].startedBy === 'buyer'
}

export function describeRole({ side, code }: Partner): string {
  return [side === 'buyer' ? 'Supplier' : 'Customer', code].filter(Boolean).join(' ')
}

/** Who moves the money, in the second person. */
export function describeMovement({ side, mechanism, name, ownLastFour }: Partner): string {
  const account = ownLastFour ? `your account ending ${ownLastFour}` : 'your account'
  const isOwnBank = MECHANISMS[mechanism].originator === side
  if (side === 'buyer')
    return isOwnBank
      ? `Your bank sends it from ${account}.`
      : `The bank of ${name} collects it from ${account}.`
  return isOwnBank ? `Your bank collects it into ${account}.` : `The bank of ${name} sends it to ${account}.`
}
