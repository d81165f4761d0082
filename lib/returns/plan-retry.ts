import { and, eq, isNull, ne } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { accountVersions, agreements, agreementVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { returns } from '@/db/schema/returns'
import type { Context } from '@/lib/context'
import { conflict, forbidden, type AppError } from '@/lib/core/app-error'
import { earliestDate } from '@/lib/core/banking-calendar'
import { daysBetween, type IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Actor } from '@/lib/identity/actor'
import { isUnauthorizedBy } from '@/lib/partners/lost-authorization'
import { findLaterPayment } from './find-later-payment'
import { isRetryable, retryInstead } from './return-codes'

type PaymentRow = typeof payments.$inferSelect

export interface RetryPlan {
  /** From 1. */
  attempt: number
  effectiveDate: IsoDate
  buyerAccountVersionId: string
}

/** Oldest first. Retries are counted from these, which nothing can take back. */
function loadReturnedAttempts(
  { db }: Context,
  settlementId: string,
): Promise<{ effectiveDate: IsoDate; code: string; returnedAt: Date }[]> {
  return db
    .select({ effectiveDate: entries.effectiveDate, code: returns.code, returnedAt: returns.receivedAt })
    .from(entries)
    .innerJoin(
      returns,
      and(eq(returns.entryId, entries.id), eq(returns.kind, 'return'), eq(returns.status, 'applied')),
    )
    .where(and(eq(entries.settlementId, settlementId), ne(entries.kind, 'reversal')))
    .orderBy(entries.effectiveDate)
}

/** Asks the entries, since a payment whose retry was cancelled no longer shows its return. */
export async function refuseFreshDebit(context: Context, actor: Actor, payment: PaymentRow): Promise<void> {
  if (actor.organizationId !== payment.sellerId || !payment.settlementId) return
  const attempts = await loadReturnedAttempts(context, payment.settlementId)
  if (attempts.some(({ code }) => isRetryable(code))) throw retryInstead()
}

/** The retry that this organization could order now, or why it cannot. The use case and the button both ask here. */
export async function planRetry(
  context: Context,
  organizationId: string,
  payment: PaymentRow,
): Promise<{ plan: RetryPlan; refusal?: undefined } | { plan?: undefined; refusal: AppError }> {
  const { db, clock } = context
  const refuse = (code: string, message: string): { refusal: AppError } => ({
    refusal: conflict(code, message),
  })
  if (organizationId !== payment.sellerId || MECHANISMS[payment.mechanism].direction !== 'debit')
    return { refusal: forbidden('Only the seller of a debit can retry it.') }
  if (payment.status !== 'returned' || !isRetryable(payment.returnCode))
    return refuse(
      'not_retryable',
      'Only a debit that was returned for lack of funds (R01 or R09) can be retried.',
    )
  if ((await db.$count(payments, eq(payments.replacesId, payment.id))) > 0)
    return refuse('already_paid_again', 'This payment has been paid again, so it cannot be retried.')

  const attempts = await loadReturnedAttempts(context, payment.settlementId!)
  const later = await findLaterPayment(context, payment, attempts[0]!.returnedAt)
  if (later)
    return refuse(
      'already_paid_again',
      `Invoice ${later.invoice} is now in payment ${later.reference}, so a retry would collect it twice. Ask the buyer to pay whatever is left.`,
    )
  if (attempts.length > LIMITS.retries)
    return refuse(
      'no_retries_left',
      `It has been retried ${LIMITS.retries} times, which is all that Nacha's rules allow. Ask the buyer to pay it.`,
    )

  const [terms] = await db
    .select({
      status: agreements.status,
      versionId: agreementVersions.id,
      mechanism: agreementVersions.mechanism,
      buyerAccountVersionId: accountVersions.id,
      cutoffs: banks.cutoffs,
      isSuspended: originators.isSuspended,
    })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .innerJoin(
      accountVersions,
      and(
        eq(accountVersions.accountId, agreementVersions.buyerAccountId),
        isNull(accountVersions.supersededAt),
      ),
    )
    .innerJoin(originators, eq(originators.id, payment.originatorId!))
    .innerJoin(banks, eq(banks.id, originators.bankId))
    .where(eq(agreements.id, payment.agreementId))
  if (terms?.status !== 'active' || MECHANISMS[terms.mechanism].direction !== 'debit')
    return refuse('agreement_not_active', 'A retry needs an active agreement that allows debits.')
  // A retry takes the buyer's present account, so a change of that one is no obstacle.
  const isRevoked = and(eq(payments.id, payment.id), isUnauthorizedBy(terms.versionId, ['seller']))
  if ((await db.$count(payments, isRevoked)) > 0)
    return refuse(
      'no_longer_authorized',
      'The agreement has been amended, and no longer authorizes this debit.',
    )
  if (terms.isSuspended)
    return refuse('originator_suspended', 'Your bank has suspended your ACH entries. Ask it why.')

  const effectiveDate = earliestDate(clock.now(), terms.cutoffs)
  if (daysBetween(attempts[0]!.effectiveDate, effectiveDate) > LIMITS.retryDays)
    return refuse(
      'too_late_to_retry',
      `A retry must settle within ${LIMITS.retryDays} days of the first attempt. Ask the buyer to pay it.`,
    )
  return {
    plan: { attempt: attempts.length, effectiveDate, buyerAccountVersionId: terms.buyerAccountVersionId },
  }
}
