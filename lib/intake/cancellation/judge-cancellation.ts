import type { CancelOrder } from '@/lib/core/cancel-order'
import { formatDate, type IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { errorAt, isError, warningAt, type Problem } from '@/lib/core/problems'
import { matchKey } from '@/lib/core/text'
import type { Outcome } from '@/lib/core/vocabulary'
import type { AppError } from '@/lib/core/app-error'

const CANDIDATES_NAMED = 5

/** One of the sender's payments that has the reference asked for. */
export interface Candidate {
  id: string
  /** False for one that a preview or a test interchange would have made. */
  isStored: boolean
  partner: { name: string; ediId: string | null; code: string | null }
  amountCents: number
  lineCount: number
  effectiveDate: IsoDate
  requestedDate: IsoDate | null
  isCancelled: boolean
  /** What the cancel button would answer, if not yes. */
  refusal: AppError | undefined
}

export interface CancelVerdict {
  order: CancelOrder
  outcome: Outcome
  /** The payment that it is about, if that is clear. */
  payment?: Candidate
  problems: Problem[]
}

function describe(candidates: readonly Candidate[]): string {
  const named = candidates
    .slice(0, CANDIDATES_NAMED)
    .map(
      (one) => `${formatCents(one.amountCents)} with ${one.partner.name} on ${formatDate(one.effectiveDate)}`,
    )
  const more = candidates.length - named.length
  return named.join('; ') + (more > 0 ? `; and ${more} more` : '')
}

/** Narrows the candidates if any passes, and otherwise leaves them all. */
function prefer(candidates: Candidate[], passes: (candidate: Candidate) => boolean): Candidate[] {
  return candidates.some(passes) ? candidates.filter(passes) : candidates
}

/** A cancelled payment stays a candidate, so that sending a file twice never reaches a second payment. */
function findPayment(order: CancelOrder, candidates: readonly Candidate[]): Candidate | Problem {
  const { partnerCode, places, location } = order
  const named = candidates.filter(
    ({ partner }) => !partnerCode || matchKey(partner.code ?? '') === matchKey(partnerCode),
  )
  if (named.length === 0) {
    const message = `You have no payment with this reference${partnerCode ? ' and this partner code' : ''}, so nothing was cancelled. Check it against your list of payments.`
    return errorAt(places.reference ?? location, 'payment_not_found', message)
  }
  const ofAmount = named.filter(({ amountCents }) => amountCents === order.amountCents)
  if (ofAmount.length === 0) {
    const message = `The amount is not that of the payment with this reference (${describe(named)}), so it was not cancelled. Give its whole amount: a payment cannot be cancelled in part.`
    return errorAt(places.amount ?? location, 'amount_mismatch', message)
  }
  const ofDate = ofAmount.filter(
    (one) => order.date === one.effectiveDate || order.date === one.requestedDate,
  )
  if (ofDate.length === 0) {
    const message = `The date is not that of the payment with this reference (${describe(ofAmount)}), so it was not cancelled. Give that date, or the one in its order.`
    return errorAt(places.date ?? location, 'date_mismatch', message)
  }
  const addressee = order.addressee?.toUpperCase()
  const addressed = prefer(ofDate, ({ partner }) => partner.ediId?.slice(3).toUpperCase() === addressee)
  const found = prefer(addressed, ({ refusal }) => refusal?.kind !== 'forbidden')
  if (found.length === 1) return found[0]!
  const message = `Several payments fit (${describe(found)}), so none was cancelled. Name the partner by its code in a REF*IA or REF*IT, or cancel the payment on its page.`
  return errorAt(places.reference ?? location, 'ambiguous_payment', message)
}

/** Decides one request, from the sender's payments that have its reference. */
export function judgeCancellation(order: CancelOrder, candidates: readonly Candidate[]): CancelVerdict {
  if (order.problems.some(isError)) return { order, outcome: 'rejected', problems: order.problems }
  const payment = findPayment(order, candidates)
  if ('severity' in payment) return { order, outcome: 'rejected', problems: [...order.problems, payment] }

  const answer = (outcome: Outcome, ...more: Problem[]): CancelVerdict => ({
    order,
    outcome,
    payment,
    problems: [...order.problems, ...more],
  })
  const { refusal } = payment
  if (refusal?.kind === 'forbidden')
    return answer('rejected', errorAt(order.location, 'not_your_side', refusal.message))
  if (payment.isCancelled)
    return answer('duplicate', warningAt(order.location, 'duplicate', 'This payment was already cancelled.'))
  if (!refusal) return answer('accepted')
  const message = `${refusal.message} Its page shows what can still be done.`
  return answer('rejected', errorAt(order.location, 'too_late_to_cancel', message))
}
