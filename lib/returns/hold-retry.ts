import { and, eq, isNull } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { agreements } from '@/db/schema/partners'
import { holds, type payments } from '@/db/schema/payments'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { HOLD_KINDS, type HoldKind } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { holdOverDailyLimit } from '@/lib/payments/hold-over-daily-limit'
import { paymentEvent } from '@/lib/payments/payment-events'
import { PRENOTE_HOLD } from '@/lib/prenotes/prenote-hold'
import { findAccountsToTest, loadTestedAccounts } from '@/lib/prenotes/tested-accounts'
import type { RetryPlan } from './plan-retry'

async function needsPrenote(tx: Transaction, agreementId: string): Promise<boolean> {
  const [account] = await findAccountsToTest(tx, eq(agreements.id, agreementId))
  if (!account) return false
  const isTested = await loadTestedAccounts(tx, [agreementId])
  return !isTested(agreementId, account.accountVersionId)
}

/**
 * A retry has a new date and perhaps a new account, so it meets the daily limit and the prenote afresh.
 * Call it while the locked payment is still `returned`, and so counts in no day. Gives its first hold, if any.
 */
export async function holdRetry(
  tx: Transaction,
  actor: ActorStamp,
  payment: typeof payments.$inferSelect,
  { effectiveDate }: RetryPlan,
): Promise<HoldKind | null> {
  await holdOverDailyLimit(tx, actor, [{ ...payment, originatorId: payment.originatorId!, effectiveDate }])
  if (await needsPrenote(tx, payment.agreementId)) {
    const { kind, reason } = PRENOTE_HOLD
    await tx.db
      .insert(holds)
      .values({ id: newId('hold'), paymentId: payment.id, ...PRENOTE_HOLD, createdAt: tx.clock.now() })
    await recordEvents(tx, actor, [paymentEvent(payment, 'held', { kind, reason })])
  }
  const open = await tx.db
    .select({ kind: holds.kind })
    .from(holds)
    .where(and(eq(holds.paymentId, payment.id), isNull(holds.clearedAt)))
  return HOLD_KINDS.find((kind) => open.some((hold) => hold.kind === kind)) ?? null
}
