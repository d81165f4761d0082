import { formatInstant } from '@/lib/core/dates'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import type { Relationship } from './relationships'

/** Why the sender cannot record a telephone authorization under this agreement, if it cannot. */
export function whyNoTelephone({ senderSide, terms, buyer }: Relationship): string | undefined {
  if (senderSide !== 'seller')
    return 'Only the seller records a telephone authorization. Submit this without one.'
  if (MECHANISMS[terms.mechanism].direction !== 'debit')
    return `Under your agreement the bank of ${buyer.name} sends the money, so there is no debit to authorize by telephone. Send this for their approval.`
  if (!terms.allowsTelephone)
    return `Your agreement with ${buyer.name} does not allow telephone authorization. Submit this without one, or amend the agreement.`
  return undefined
}

export function checkTelephone(
  { telephone }: PaymentOrder,
  relationship: Relationship,
  now: Date,
): Problem[] {
  if (!telephone) return []
  const refusal = whyNoTelephone(relationship)
  if (refusal) return [errorAt('telephone', 'telephone_not_allowed', refusal)]
  const givenAt = new Date(telephone.givenAt)
  if (givenAt <= now) return []
  const message = `${formatInstant(givenAt)} is in the future. Give the time at which the call took place.`
  return [errorAt('telephone.givenAt', 'telephone_in_future', message)]
}
