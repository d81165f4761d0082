import type { ActorStamp } from '@/db/schema/events'
import type { uploadResults } from '@/db/schema/intake'
import type { Transaction } from '@/lib/context'
import type { CancelOrder } from '@/lib/core/cancel-order'
import { groupBy } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { ProblemList } from '@/lib/core/problems'
import { cleanText, shorten } from '@/lib/core/text'
import { markCancelled } from '@/lib/payments/cancel-payments'
import type { Verdict } from '../admission/judge-claim'
import { storableProblems } from '../storable-problems'
import { lockCandidates, unstoredCandidate } from './candidates'
import { judgeCancellation, type CancelVerdict, type Candidate } from './judge-cancellation'

/** Bounds the memory of a rehearsal. Past it, a preview can miss a payment that submitting then finds. */
const UNSTORED_REFERENCES = 100_000
const REASON = 'Requested in an uploaded file.'

export interface Cancellation {
  /** Tells it what admission made of the file's orders, since a later request may name one that was not stored. */
  note(verdicts: readonly Verdict[]): void
  /** One verdict for each request, in order. Accepted live ones have cancelled their payments when it returns. */
  cancel(orders: readonly CancelOrder[]): Promise<CancelVerdict[]>
}

/** What has happened so far in one upload without being stored. */
class Unstored {
  readonly payments = new Map<string, Candidate[]>()
  readonly cancelledIds = new Set<string>()
}

function referenceOf(order: CancelOrder): string {
  return cleanText(order.reference ?? '')
}

/** Cancels for one upload, by the rules of the cancel button. A rehearsal gives the same verdicts and changes nothing. */
export function beginCancellation(
  tx: Transaction,
  actor: ActorStamp & { organizationId: string },
  { isRehearsal }: { isRehearsal: boolean },
): Cancellation {
  // Tests are kept apart, so that one never shadows a live request.
  const [tests, others] = [new Unstored(), new Unstored()]

  return {
    note(verdicts) {
      for (const verdict of verdicts) {
        if (verdict.outcome !== 'accepted' || !(isRehearsal || verdict.order.isTest)) continue
        const { payments } = verdict.order.isTest ? tests : others
        if (payments.size >= UNSTORED_REFERENCES) continue
        const alike = payments.get(verdict.reference) ?? []
        alike.push(unstoredCandidate(actor.organizationId, verdict))
        payments.set(verdict.reference, alike)
      }
    },

    async cancel(orders) {
      const stored = await lockCandidates(tx, actor.organizationId, orders.map(referenceOf))
      const byReference = groupBy(stored, ({ row }) => row.reference)
      const verdicts = orders.map((order) => {
        const { payments, cancelledIds } = order.isTest ? tests : others
        const reference = referenceOf(order)
        const candidates = [...(byReference.get(reference) ?? []), ...(payments.get(reference) ?? [])]
        const verdict = judgeCancellation(
          order,
          candidates.map((one) => (cancelledIds.has(one.id) ? { ...one, isCancelled: true } : one)),
        )
        if (verdict.outcome === 'accepted') cancelledIds.add(verdict.payment!.id)
        return verdict
      })

      const rows = stored
        .filter(({ id, isCancelled }) => !isCancelled && others.cancelledIds.has(id))
        .map(({ row }) => row)
      if (!isRehearsal && rows.length > 0) await markCancelled(tx, actor, rows, REASON)
      return verdicts
    },
  }
}

export function cancellationRow(
  { order, outcome, payment, problems }: CancelVerdict,
  place: { uploadId: string; position: number },
): typeof uploadResults.$inferInsert {
  const list = new ProblemList()
  list.addAll(problems)
  return {
    ...place,
    location: order.location,
    outcome,
    isTest: order.isTest,
    isCancellation: true,
    reference: shorten(referenceOf(order), LIMITS.nameChars) || null,
    counterpartyName: payment?.partner.name ?? null,
    amountCents: order.amountCents ?? 0,
    lineCount: payment?.lineCount ?? 0,
    effectiveDate: payment?.effectiveDate ?? order.date ?? null,
    paymentStatus: null,
    paymentId: payment?.isStored ? payment.id : null,
    problems: problems.length > 0 ? storableProblems(list) : null,
  }
}
