import type { Transaction } from '@/lib/context'
import { warningAt } from '@/lib/core/problems'
import { DailyTotals, LIMIT_HOLDS, type Draw } from '@/lib/payments/daily-totals'
import { inHoldOrder } from './choose-holds'
import type { Acceptance, Verdict } from './judge-claim'
import type { Relationship } from './relationships'

interface LimitOptions {
  isRehearsal: boolean
  /** All that later batches could use. Leave it out if there is only one batch. */
  relationships?: readonly Relationship[]
}

function goesToBank(verdict: Verdict): verdict is Acceptance {
  return verdict.outcome === 'accepted' && verdict.status !== 'advised'
}

function drawOf({ relationship, effectiveDate, order }: Acceptance): Draw {
  return {
    originatorId: relationship.origination!.originatorId,
    effectiveDate,
    amountCents: order.amountCents,
  }
}

function dailyLimited(relationships: readonly Relationship[]): string[] {
  return relationships.flatMap(({ origination }) =>
    origination && origination.dailyLimitCents !== null ? [origination.originatorId] : [],
  )
}

function heldForBank(accepted: Acceptance, code: keyof typeof LIMIT_HOLDS): Acceptance {
  const reason = LIMIT_HOLDS[code]
  const ownerId = accepted.relationship.origination!.bankId
  return {
    ...accepted,
    status: 'pending',
    holds: inHoldOrder([...accepted.holds, { kind: 'review', ownerId, code, reason }]),
    problems: [
      ...accepted.problems,
      warningAt(accepted.order.location, 'held_for_bank', `${reason} It waits for that bank's review.`),
    ],
  }
}

/**
 * Gives the step that holds, batch by batch, what goes past a bank's limits for its Originator. Nothing is
 * locked until a payment meets a daily limit. Then every such Originator that the admission could go on to
 * meet is locked at once, since two uploads that took them one by one could deadlock.
 */
export function watchBankLimits(
  tx: Transaction,
  { isRehearsal, relationships }: LimitOptions,
): (verdicts: readonly Verdict[]) => Promise<Verdict[]> {
  let totals: DailyTotals | undefined

  function judge(accepted: Acceptance): Acceptance {
    const draw = drawOf(accepted)
    const { paymentLimitCents } = accepted.relationship.origination!
    if (draw.amountCents > (paymentLimitCents ?? Infinity)) return heldForBank(accepted, 'over_payment_limit')
    if (totals && !totals.hasRoomFor(draw)) return heldForBank(accepted, 'over_daily_limit')
    if (!accepted.order.isTest) totals?.add(draw)
    return accepted
  }

  return async (verdicts) => {
    const accepted = verdicts.filter(goesToBank)
    const met = dailyLimited(accepted.map(({ relationship }) => relationship))
    if (met.length > 0) {
      totals ??= await DailyTotals.open(tx, relationships ? dailyLimited(relationships) : met, {
        locks: !isRehearsal,
      })
      await totals.load(accepted.map(drawOf))
    }
    return verdicts.map((verdict) => (goesToBank(verdict) ? judge(verdict) : verdict))
  }
}
