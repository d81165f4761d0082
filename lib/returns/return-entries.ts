import { eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { entries } from '@/db/schema/origination'
import { agreements, agreementVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { directionOf } from '@/lib/formats/nacha/codes'
import { markSuspended } from '@/lib/partners/suspend-agreement'
import { failPrenotes } from '@/lib/prenotes/fail-prenotes'
import { followPayments } from '@/lib/receivables/follow-payments'
import { noteReturnedOriginals } from '@/lib/reversals/note-returned-originals'
import { noteReturnedReversals } from '@/lib/reversals/undo-reversals'
import type { Applied } from './judge-reports'
import { markReturned } from './mark-returned'
import type { OwnEntry } from './own-entries'
import { causeOf, describeCode } from './return-codes'

const idsOf = (list: readonly OwnEntry[]): string[] => list.map(({ id }) => id)

/** A fault in an account suspends only an agreement that still uses those very details. */
async function suspendAgreements(
  tx: Transaction,
  actor: ActorStamp,
  returned: OwnEntry[],
  code: string,
): Promise<void> {
  const cause = causeOf(code)
  if (cause !== 'account' && cause !== 'unauthorized') return
  const bySettlement = new Map(returned.map((entry) => [entry.settlementId!, entry]))
  const rows = await tx.db
    .select({
      id: agreements.id,
      settlementId: payments.settlementId,
      buyerAccountId: agreementVersions.buyerAccountId,
      sellerAccountId: agreementVersions.sellerAccountId,
    })
    .from(payments)
    .innerJoin(agreements, eq(agreements.id, payments.agreementId))
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(isAnyOf(payments.settlementId, [...bySettlement.keys()]))
  const affected = rows.filter(({ settlementId, buyerAccountId, sellerAccountId }) => {
    const { accountId, supersededAt } = bySettlement.get(settlementId!)!.account
    return (
      cause === 'unauthorized' || (!supersededAt && [buyerAccountId, sellerAccountId].includes(accountId))
    )
  })
  const agreementIds = [...new Set(affected.map(({ id }) => id))]
  if (agreementIds.length > 0)
    await markSuspended(tx, actor, { agreementIds, reason: `A payment was returned: ${describeCode(code)}.` })
}

/** Marks entries returned, and hands each kind to its own step. The caller holds the locks. */
export async function returnEntries(
  tx: Transaction,
  actor: ActorStamp,
  applied: readonly Applied[],
): Promise<void> {
  for (const [code, group] of groupBy(applied, ({ report }) => report.code)) {
    const returned = group.map(({ entry }) => entry)
    await tx.db
      .update(entries)
      .set({ status: 'returned' })
      .where(isAnyOf(entries.id, idsOf(returned)))

    const {
      prenote,
      reversal,
      payment = [],
    } = Object.fromEntries(
      groupBy(returned, ({ kind }) => (kind === 'original' || kind === 'retry' ? 'payment' : kind)),
    )
    if (prenote) await failPrenotes(tx, actor, idsOf(prenote), code)
    for (const [direction, alike] of groupBy(payment, (entry) => directionOf(entry.transactionCode))) {
      await markReturned(tx, actor, {
        settlementIds: alike.map((entry) => entry.settlementId!),
        code,
        direction,
      })
    }
    await noteReturnedOriginals(tx, actor, idsOf(payment))
    await suspendAgreements(tx, actor, payment, code)
    if (reversal) await noteReturnedReversals(tx, actor, idsOf(reversal), code)
  }
  // Once for all the codes, so that the sellers' books are locked in order.
  await followPayments(tx, actor, { settlementIds: applied.flatMap(({ entry }) => entry.settlementId ?? []) })
}
