import { MECHANISMS } from '@/lib/core/mechanisms'
import { formatCents } from '@/lib/core/money'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { placeOf } from './place-of'
import { counterpartyOf, type Relationship } from './relationships'

/** Otherwise it is remittance alone. */
export function makesEntry(order: PaymentOrder, { terms }: Relationship): boolean {
  return order.intent === 'pay' && (order.amountCents !== 0 || terms.sendsZeroDollarEntries)
}

/** Whether the agreement allows this payment today. */
export function checkTerms(order: PaymentOrder, relationship: Relationship): Problem[] {
  const { status, terms, senderSide, origination } = relationship
  const mechanism = MECHANISMS[terms.mechanism]
  const partner = counterpartyOf(relationship).name
  const atPartner = (code: string, message: string): Problem =>
    errorAt(placeOf(order, senderSide === 'buyer' ? 'payee' : 'payer'), code, message)

  if (status !== 'active') {
    const remedy = status === 'ended' ? 'has ended. Propose a new one' : 'is suspended. See why'
    return [
      atPartner('agreement_not_active', `Your agreement with ${partner} ${remedy} on the Partners page.`),
    ]
  }
  if (!makesEntry(order, relationship)) return []

  const problems: Problem[] = []
  if (mechanism.startedBy === 'seller' && senderSide === 'buyer') {
    const message = `Under your agreement ${partner} collects what you owe, so paying as well could pay twice. Ask them to collect this, or amend the agreement.`
    problems.push(atPartner('not_your_side', message))
  }
  const { name, account } = relationship[mechanism.originator]
  if (!origination || !relationship.buyer.account || !relationship.seller.account) {
    const message = `No bank on this network has accepted ${name} as an Originator for the account in your agreement. ${name} must ask its bank to do so.`
    problems.push(atPartner('no_originator', message))
  }
  if (origination && account && account.standing !== 'accepted') {
    const verdict = account.standing === 'declined' ? 'has declined' : 'has not yet accepted'
    const message = `The bank of ${name} ${verdict} its account ending in ${account.lastFour}, so no payment can start from it. ${name} must ask its bank to accept that account, or amend the agreement to use another.`
    problems.push(atPartner('account_not_accepted', message))
  }
  if (origination?.isSuspended) {
    const message = `The bank of ${name} has suspended it as an Originator, so no payment can start there. ${name} must ask its bank to lift the suspension.`
    problems.push(atPartner('originator_suspended', message))
  }
  if (terms.limitCents !== null && order.amountCents > terms.limitCents) {
    const message = `${formatCents(order.amountCents)} is above the limit of ${formatCents(terms.limitCents)} for one payment in your agreement with ${partner}. Pay less, or agree a higher limit.`
    problems.push(errorAt(placeOf(order, 'amount'), 'over_limit', message))
  }
  return problems
}
