import { DAY_MS, daysBetween, formatDate, toEastern } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import { placeOf } from './place-of'
import type { Claim, Precedent, Precedents } from './precedents'

export type Repeat =
  | { kind: 'duplicate'; earlier: Precedent; problem: Problem }
  | { kind: 'reused'; problem: Problem }
  /** It may be right, but a person should look. */
  | { kind: 'doubtful'; code: string; reason: string }

function dayOf({ createdAtMs }: Precedent): string {
  return formatDate(toEastern(new Date(createdAtMs)).date)
}

function duplicateOf({ order }: Claim, earlier: Precedent): Repeat {
  const remedy =
    earlier.status === 'cancelled' || earlier.status === 'returned'
      ? ` That one was ${earlier.status}: use "Pay again" on its page.`
      : order.reference
        ? ''
        : ' If this really is a second payment, give it a reference.'
  const message = `This same payment came in on ${dayOf(earlier)}, so it is not made again.${remedy}`
  return { kind: 'duplicate', earlier, problem: warningAt(placeOf(order, 'reference'), 'duplicate', message) }
}

/** A reference is used once, for ever. Without one, or under a new one, a likely repeat is not paid unseen. */
export function checkRepeat(claim: Claim, sources: readonly Precedents[], now: Date): Repeat | undefined {
  const { order, fingerprint } = claim
  const earlier = sources.map((source) => source.sameIdentity(claim)).findLast(Boolean)

  if (earlier && order.reference) {
    if (earlier.fingerprint === fingerprint) return duplicateOf(claim, earlier)
    const message = `The reference ${order.reference} was used on ${dayOf(earlier)} for a different payment with this partner. Give this one a new reference.`
    return { kind: 'reused', problem: errorAt(placeOf(order, 'reference'), 'reference_reused', message) }
  }
  if (earlier) {
    if (now.getTime() - earlier.createdAtMs <= LIMITS.unreferencedRepeatDays * DAY_MS)
      return duplicateOf(claim, earlier)
    const reason = `An identical payment with no reference came in on ${dayOf(earlier)}.`
    return { kind: 'doubtful', code: 'identical_payment', reason }
  }

  // Counted in calendar days, so that a weekly run passes at any hour.
  const redated = sources.map((source) => source.sameButForDate(claim)).findLast(Boolean)
  if (
    redated &&
    daysBetween(toEastern(new Date(redated.createdAtMs)).date, toEastern(now).date) <
      LIMITS.unreferencedRepeatDays
  ) {
    const reason = `The same payment, with another date and no reference or invoice, came in on ${dayOf(redated)}. Its run may have been exported twice.`
    return { kind: 'doubtful', code: 'redated_payment', reason }
  }

  const paid = sources.map((source) => source.sameInvoice(claim)).find(Boolean)
  if (!paid) return undefined
  const reason = `Invoice ${paid.line.invoice} for ${formatCents(paid.line.paidCents)} is already in payment ${paid.earlier.reference} of ${dayOf(paid.earlier)}.`
  return { kind: 'doubtful', code: 'invoice_already_paid', reason }
}
