import { LIMITS } from '@/lib/core/limits'
import { MECHANISMS, type Mechanism } from '@/lib/core/mechanisms'
import type { PaymentOrder } from '@/lib/core/payment-order'
import type { Relationship } from './relationships'

type Authorization = Pick<PaymentOrder, 'telephone'>

/** The agreement's mechanism. After a telephone authorization, the seller starts it and gives notice. */
export function mechanismFor({ telephone }: Authorization, { terms }: Relationship): Mechanism {
  const mechanism = MECHANISMS[terms.mechanism]
  return telephone ? { ...mechanism, startedBy: 'seller', waitsFor: 'notice' } : mechanism
}

export function telephoneNoticeDays({ terms }: Relationship): number {
  return Math.max(terms.noticeDays, LIMITS.telephoneNoticeDays)
}

/** The banking days of notice that the buyer is owed. Null if it is owed no debit notice. */
export function noticeDaysFor(order: Authorization, relationship: Relationship): number | null {
  if (order.telephone) return telephoneNoticeDays(relationship)
  return mechanismFor(order, relationship).waitsFor === 'notice' ? relationship.terms.noticeDays : null
}
