import { count, or } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { agreements } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import type { Actor } from '@/lib/identity/actor'
import { lockBank } from '@/lib/origination/lock-bank'
import { lockParties } from '@/lib/partners/lock-parties'
import { correctAccount, unfiledPaymentsOn } from './correct-account'
import { judgeReports, type Applied, type Judgment } from './judge-reports'
import type { Match } from './match-reports'
import type { OwnEntry } from './own-entries'
import { QUEUE_REASONS, type Report } from './report'
import { returnEntries } from './return-entries'

/** Takes every lock at the start, in the usual order: parties, bank, payments. */
async function lockAllTouched(tx: Transaction, bankId: string, matches: readonly Match[]): Promise<void> {
  const { db } = tx
  const matched = matches.flatMap(({ entry }) => entry ?? [])
  const changed = matches.flatMap(({ report, entry }) => (report.kind === 'change' && entry ? entry : []))
  const ownerIds = changed.map(({ receiver }) => receiver.id)
  // Any partner of an account's owner could be admitting a payment on the old details.
  const pairs = await db
    .select({ buyerId: agreements.buyerId, sellerId: agreements.sellerId })
    .from(agreements)
    .where(or(isAnyOf(agreements.buyerId, ownerIds), isAnyOf(agreements.sellerId, ownerIds)))
  await lockParties(tx, [
    ...matched.flatMap(({ originator, receiver }) => [originator.id, receiver.id]),
    ...pairs.flatMap(({ buyerId, sellerId }) => [buyerId, sellerId]),
  ])
  await lockBank(tx, bankId)

  const settlementIds = matched.flatMap(({ settlementId }) => settlementId ?? [])
  const versionIds = [...changed, ...matched.filter(({ kind }) => kind === 'prenote')].map(
    ({ account }) => account.id,
  )
  const locked = db
    .select({ id: payments.id })
    .from(payments)
    .where(
      or(
        isAnyOf(payments.settlementId, settlementIds),
        versionIds.length > 0 ? unfiledPaymentsOn(versionIds) : undefined,
      ),
    )
    .orderBy(payments.id)
    .for('no key update')
  await db.select({ count: count() }).from(locked.as('locked'))
}

/** The one step at which files, keyed reports and the queue meet. The caller stores the reports themselves. */
export async function applyReports(
  tx: Transaction,
  actor: ActorStamp,
  bankId: string,
  matches: readonly Match[],
): Promise<Judgment[]> {
  await lockAllTouched(tx, bankId, matches)
  const judgments = await judgeReports(tx, bankId, matches)
  const applied = judgments.filter((judgment) => judgment.outcome === 'applied')
  await returnEntries(
    tx,
    actor,
    applied.filter(({ report }) => report.kind === 'return'),
  )
  for (const { report, entry, corrected } of applied) {
    if (corrected) await correctAccount(tx, actor, { entry, code: report.code, corrected })
  }
  return judgments
}

/** For a report that a person is looking at: what would go to the queue is refused instead. */
export async function applyByHand(
  tx: Transaction,
  actor: Actor,
  report: Report,
  entry: OwnEntry,
): Promise<Applied> {
  const judgment = (await applyReports(tx, actor, actor.organizationId, [{ report, entry }]))[0]!
  if (judgment.outcome === 'applied') return judgment
  if (judgment.outcome === 'queued') throw conflict(judgment.reason, QUEUE_REASONS[judgment.reason].cause)
  throw conflict(
    'already_applied',
    report.kind === 'return'
      ? 'That entry has already been returned for this reason.'
      : 'The account already has these details.',
  )
}
