import type { IsoDate } from '@/lib/core/dates'
import { newId, randomCode } from '@/lib/core/ids'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { isError, warningAt, type Problem } from '@/lib/core/problems'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import { checkAccounts } from './check-accounts'
import { checkContent } from './check-content'
import { checkRepeat } from './check-repeat'
import { checkSameDay } from './check-same-day'
import { checkTelephone } from './check-telephone'
import { checkTerms, makesEntry } from './check-terms'
import { chooseDate } from './choose-date'
import { chooseHolds, type NewHold } from './choose-holds'
import { noticeDaysFor } from './mechanism-for'
import type { Claim, Precedents } from './precedents'
import type { Relationship } from './relationships'

export interface Acceptance extends Claim {
  outcome: 'accepted'
  problems: Problem[]
  paymentId: string
  reference: string
  status: Extract<PaymentStatus, 'pending' | 'scheduled' | 'advised'>
  effectiveDate: IsoDate
  /** Null if the buyer is owed no debit notice. */
  noticeDays: number | null
  holds: NewHold[]
}

export type Verdict =
  | Acceptance
  | {
      outcome: 'duplicate'
      order: PaymentOrder
      relationship: Relationship
      problems: Problem[]
      paymentId: string | null
    }
  | { outcome: 'rejected'; order: PaymentOrder; relationship?: Relationship; problems: Problem[] }

/** The facts that every order of one admission is judged against. */
export interface Bench {
  now: Date
  today: IsoDate
  earliestFor(relationship: Relationship, noticeDays: number): IsoDate
  /** The Receiver's account has passed its prenote. */
  isAccountTested(relationship: Relationship): boolean
  hashAccount(number: string): string
}

export function heldWarning(order: PaymentOrder, { reason }: NewHold): Problem {
  return warningAt(
    order.location,
    'held_for_review',
    `${reason} It waits for review: approve or cancel it on its page.`,
  )
}

/** Applies every rule to one order. It reads and writes nothing. */
export function judgeClaim(claim: Claim, precedents: readonly Precedents[], bench: Bench): Verdict {
  const { order, relationship } = claim
  const faults = [
    ...order.problems,
    ...checkContent(order),
    ...checkAccounts(order, relationship, bench.hashAccount),
  ]
  const repeat = checkRepeat(claim, precedents, bench.now)

  // A resent payment stays harmless even if its agreement or its date would no longer pass.
  if (repeat?.kind === 'duplicate' && !faults.some(isError)) {
    return {
      outcome: 'duplicate',
      order,
      relationship,
      problems: [repeat.problem],
      paymentId: repeat.earlier.id,
    }
  }

  const isEntry = makesEntry(order, relationship)
  const noticeDays =
    order.intent === 'pay' && order.amountCents > 0 ? noticeDaysFor(order, relationship) : null
  const earliest = order.sameDay ? bench.today : bench.earliestFor(relationship, noticeDays ?? 0)
  const dating = isEntry
    ? chooseDate(order, { today: bench.today, earliest })
    : { effectiveDate: order.date ?? bench.today, problems: [] }
  const problems = [
    ...faults,
    ...checkTerms(order, relationship),
    ...checkTelephone(order, relationship, bench.now),
    ...checkSameDay(order, relationship, bench.now),
    ...dating.problems,
  ]
  if (repeat?.kind === 'reused') problems.push(repeat.problem)
  if (problems.some(isError)) {
    return {
      outcome: 'rejected',
      order,
      relationship,
      problems: problems.filter(({ code }) => code !== 'date_moved'),
    }
  }

  const holds = isEntry ? chooseHolds(claim, repeat, bench.today, bench.isAccountTested(relationship)) : []
  return {
    ...claim,
    outcome: 'accepted',
    problems: [
      ...problems,
      ...holds.filter(({ kind }) => kind === 'review').map((hold) => heldWarning(order, hold)),
    ],
    paymentId: newId('pay'),
    reference: order.reference ?? `RB${randomCode(10)}`,
    status: !isEntry ? 'advised' : holds.length > 0 ? 'pending' : 'scheduled',
    effectiveDate: dating.effectiveDate,
    noticeDays,
    holds,
  }
}
