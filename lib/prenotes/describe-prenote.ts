import { and, desc, eq, or } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { accountVersions, agreements } from '@/db/schema/partners'
import { prenotes } from '@/db/schema/prenotes'
import type { Context } from '@/lib/context'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { findAccountsToTest, type AccountToTest } from './tested-accounts'

export interface PrenoteStanding {
  /** `filed` is in a file that the bank has not confirmed, and `waiting` is the time in which a return would come. */
  stage: 'queued' | 'filed' | 'waiting' | 'passed' | 'returned'
  lastFour: string
  effectiveDate: IsoDate | null
  liveFrom: IsoDate | null
  returnCode: string | null
  canResend: boolean
}

/** The account that one of the actor's own agreements wants tested, if it does. */
export async function findOwnAccountToTest(
  context: Context,
  actor: Actor,
  agreementId: string,
): Promise<AccountToTest | undefined> {
  const isOwn = or(
    eq(agreements.buyerId, actor.organizationId),
    eq(agreements.sellerId, actor.organizationId),
  )
  return (await findAccountsToTest(context, and(eq(agreements.id, cleanText(agreementId)), isOwn)))[0]
}

/** How far the test of an agreement's present account has come. Undefined if there is nothing to test. */
export async function describePrenote(
  context: Context,
  actor: Actor,
  agreementId: string,
): Promise<PrenoteStanding | undefined> {
  const account = await findOwnAccountToTest(context, actor, agreementId)
  if (!account) return undefined
  const [row] = await context.db
    .select({
      lastFour: accountVersions.lastFour,
      status: prenotes.status,
      liveFrom: prenotes.liveFrom,
      returnCode: prenotes.returnCode,
      entryStatus: entries.status,
      effectiveDate: entries.effectiveDate,
    })
    .from(accountVersions)
    .leftJoin(
      prenotes,
      and(eq(prenotes.accountVersionId, accountVersions.id), eq(prenotes.agreementId, account.agreementId)),
    )
    .leftJoin(entries, eq(entries.id, prenotes.entryId))
    .where(eq(accountVersions.id, account.accountVersionId))
    .orderBy(desc(prenotes.id))
    .limit(1)
  const { status, entryStatus, ...facts } = row!
  const hasPassed = facts.liveFrom !== null && facts.liveFrom <= toEastern(context.clock.now()).date
  const stage = hasPassed
    ? 'passed'
    : status === 'filed' && entryStatus === 'sent'
      ? 'waiting'
      : (status ?? 'queued')
  return { ...facts, stage, canResend: stage === 'returned' && can(actor, 'approve') }
}
