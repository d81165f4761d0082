import type { Transaction } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { memoize } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { hashAccountNumber } from '@/lib/partners/account-numbers'
import { lockParties } from '@/lib/partners/lock-parties'
import { loadTestedAccounts } from '@/lib/prenotes/tested-accounts'
import { applyAdjustmentSign } from './apply-adjustment-sign'
import { watchBankLimits } from './bank-limits'
import { checkContent } from './check-content'
import { findRelationship, type Sender } from './find-relationship'
import { judgeClaim, type Acceptance, type Bench, type Verdict } from './judge-claim'
import { loadSender } from './load-sender'
import { watchOpenInvoices } from './open-invoices'
import { claimOf, loadPrecedents, Precedents, type Claim } from './precedents'
import { loadRelationships, type Relationship } from './relationships'
import { storePayments, type Origin } from './store-payments'
import { tidyOrder } from './tidy-order'

/** Bounds the memory of a rehearsal. Past it, a preview can miss a repeat that submitting then finds. */
const REHEARSED_KEYS = 500_000

export interface Admission {
  /** One verdict for each order, in order. Accepted live orders are payments when it returns. */
  admit(orders: readonly PaymentOrder[]): Promise<Verdict[]>
}

async function benchFor(tx: Transaction, relationships: readonly Relationship[]): Promise<Bench> {
  const isTested = await loadTestedAccounts(
    tx,
    relationships.filter(({ terms }) => terms.requiresPrenote).map(({ agreementId }) => agreementId),
  )
  const now = tx.clock.now()
  const earliestUnder = memoize(({ origination }: Relationship) =>
    memoize((noticeDays: number) =>
      addBankingDays(earliestDate(now, origination?.cutoffs ?? []), noticeDays),
    ),
  )
  return {
    now,
    today: toEastern(now).date,
    isAccountTested: memoize((one: Relationship) =>
      isTested(one.agreementId, one[otherSide(MECHANISMS[one.terms.mechanism].originator)].account?.id),
    ),
    hashAccount: memoize((number: string) => hashAccountNumber(tx.vault, number)),
    earliestFor: (relationship, noticeDays) => earliestUnder(relationship)(noticeDays),
  }
}

function identify(order: PaymentOrder, sender: Sender): Claim | Verdict {
  const found = findRelationship(order, sender)
  if ('terms' in found) return claimOf(applyAdjustmentSign(order, found), found)
  return { outcome: 'rejected', order, problems: [...order.problems, found, ...checkContent(order)] }
}

/**
 * The one door through which an order becomes a payment. A rehearsal gives the same verdicts, but takes no
 * lock and stores nothing. Once all batches are in, the caller delivers the remittance.
 */
export async function beginAdmission(
  tx: Transaction,
  origin: Origin,
  { isRehearsal = false, isOneBatch = false } = {},
): Promise<Admission> {
  if (!isRehearsal) await lockParties(tx, [origin.actor.organizationId])
  const relationships = await loadRelationships(tx, origin.actor.organizationId)
  const bench = await benchFor(tx, relationships)
  const sender = await loadSender(tx, origin.actor.organizationId, relationships)
  const scope = { isRehearsal, relationships: isOneBatch ? undefined : relationships }
  const holdOverOpen = watchOpenInvoices(tx, scope)
  const holdOverLimits = watchBankLimits(tx, scope)
  // Unstored orders are remembered here instead. Tests are kept apart, so that one never shadows a live order.
  const unstored = { tests: new Precedents(), rehearsed: new Precedents() }

  return {
    async admit(orders) {
      const identified = orders.map((order) => identify(tidyOrder(order), sender))
      const stored = await loadPrecedents(
        tx,
        identified.filter((one): one is Claim => !('outcome' in one)),
      )

      const judged = identified.map((claim) => {
        if ('outcome' in claim) return claim
        const memory = claim.order.isTest ? unstored.tests : isRehearsal ? unstored.rehearsed : stored
        const verdict = judgeClaim(claim, memory === stored ? [stored] : [stored, memory], bench)
        if (verdict.outcome !== 'accepted') return verdict

        const isLive = memory === stored
        if (isLive || memory.size < REHEARSED_KEYS) {
          const { paymentId, reference, fingerprint, status } = verdict
          memory.remember(claim, {
            id: isLive ? paymentId : null,
            reference,
            fingerprint,
            status,
            createdAtMs: bench.now.getTime(),
          })
        }
        return verdict
      })

      const verdicts = await holdOverLimits(await holdOverOpen(judged))
      const toStore = verdicts.filter(
        (one): one is Acceptance => one.outcome === 'accepted' && !one.order.isTest && !isRehearsal,
      )
      await storePayments(tx, origin, toStore)
      return verdicts
    },
  }
}
