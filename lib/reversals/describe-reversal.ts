import { and, desc, eq, ne } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { banks, originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import type { Context } from '@/lib/context'
import { conflict, forbidden, type AppError } from '@/lib/core/app-error'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { formatDate, type EasternTime, type IsoDate } from '@/lib/core/dates'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { REVERSAL_BANKING_DAYS, type ReversalGround } from '@/lib/core/reversal-grounds'
import { can, type Actor } from '@/lib/identity/actor'
import { findPayment, type Payment } from '@/lib/payments/payment-view'

export interface Reversal {
  status: (typeof reversals.$inferSelect)['status']
  ground: ReversalGround
  lastDate: IsoDate
  /** The day on which the money moves back, once it is filed. */
  effectiveDate: IsoDate | null
  returnCode: string | null
  /** The Receiver's bank also returned the entry that this reverses. */
  isOriginalReturned: boolean
}

export interface Opening {
  originalEntryId: string
  lastDate: IsoDate
  /** The bank's last chance to file it. The time is missing for a bank that makes its files on request. */
  fileBy: { date: IsoDate; time?: EasternTime }
}

export interface ReversalStanding {
  latest: Reversal | undefined
  /** Present if the actor can ask for a reversal now. */
  opening: Opening | undefined
  canWithdraw: boolean
}

const originals = alias(entries, 'originals')

export function mayReverse({ role, mechanism }: Payment): boolean {
  return role === 'bank' || role === MECHANISMS[mechanism].originator
}

export async function findLatestReversal({ db }: Context, paymentId: string): Promise<Reversal | undefined> {
  const [row] = await db
    .select({
      status: reversals.status,
      ground: reversals.ground,
      lastDate: reversals.lastDate,
      effectiveDate: entries.effectiveDate,
      returnCode: reversals.returnCode,
      originalStatus: originals.status,
    })
    .from(reversals)
    .innerJoin(originals, eq(originals.id, reversals.originalEntryId))
    .leftJoin(entries, eq(entries.id, reversals.entryId))
    .where(and(eq(reversals.paymentId, paymentId), ne(reversals.status, 'withdrawn')))
    .orderBy(desc(reversals.id))
    .limit(1)
  if (!row) return undefined
  const { originalStatus, ...reversal } = row
  return { ...reversal, isOriginalReturned: originalStatus === 'returned' }
}

/** The chance to reverse a payment, or why there is none. The use case and the page both ask here. */
export async function findOpening(
  { db, clock }: Context,
  payment: Payment,
  latest: Reversal | undefined,
): Promise<Opening | AppError> {
  if (!mayReverse(payment))
    return forbidden(
      `Only the ${MECHANISMS[payment.mechanism].originator}, which originated this payment, or its bank can reverse it.`,
    )
  if (latest && latest.status !== 'dropped')
    return conflict(
      'already_reversed',
      'A reversal has already been asked for, and a payment can be reversed only once.',
    )
  const [sent] = await db
    .select({
      id: entries.id,
      effectiveDate: entries.effectiveDate,
      isSuspended: originators.isSuspended,
      cutoffs: banks.cutoffs,
    })
    .from(payments)
    .innerJoin(entries, eq(entries.settlementId, payments.settlementId))
    .innerJoin(originators, eq(originators.id, entries.originatorId))
    .innerJoin(banks, eq(banks.id, originators.bankId))
    .where(and(eq(payments.id, payment.id), eq(entries.status, 'sent'), ne(entries.kind, 'reversal')))
  if (!sent || (payment.status !== 'sent' && payment.status !== 'settled'))
    return conflict(
      'not_reversible',
      `This payment is ${payment.status}. Only one that is sent or settled can be reversed.`,
    )
  if (payment.amountCents === 0)
    return conflict('not_reversible', 'This payment moved no money, so there is nothing to reverse.')
  if (sent.isSuspended)
    return conflict(
      'originator_suspended',
      'The bank has suspended this Originator, and files nothing for it until it lifts that.',
    )

  const lastDate = addBankingDays(sent.effectiveDate, REVERSAL_BANKING_DAYS)
  if (earliestDate(clock.now(), sent.cutoffs) > lastDate) {
    const message = `A reversal would have to reach the other bank by ${formatDate(lastDate)}, and no longer can. Ask the other party to pay the money back.`
    return conflict('too_late_to_reverse', message)
  }
  return {
    originalEntryId: sent.id,
    lastDate,
    fileBy: { date: addBankingDays(lastDate, -1), time: sent.cutoffs.at(-1) },
  }
}

export async function describeReversal(
  context: Context,
  actor: Actor,
  paymentId: string,
): Promise<ReversalStanding> {
  const payment = await findPayment(context, actor, paymentId)
  const latest = await findLatestReversal(context, payment.id)
  const mayAct = can(actor, 'reverse') && mayReverse(payment)
  const opening = mayAct ? await findOpening(context, payment, latest) : undefined
  return {
    latest,
    opening: opening instanceof Error ? undefined : opening,
    canWithdraw: mayAct && latest?.status === 'requested',
  }
}
