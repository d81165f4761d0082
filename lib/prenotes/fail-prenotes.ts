import { and, eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import { accounts, accountVersions, agreements } from '@/db/schema/partners'
import { prenotes } from '@/db/schema/prenotes'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { nameReturn } from '@/lib/formats/nacha/name-return'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { holdForPrenotes } from './hold-for-prenotes'

/** These entries came back. Those that are prenotes keep their payments waiting, and both sides are told. */
export async function failPrenotes(
  tx: Transaction,
  actor: ActorStamp,
  entryIds: readonly string[],
  returnCode: string,
): Promise<void> {
  const failed = await tx.db
    .update(prenotes)
    .set({ status: 'returned', liveFrom: null, returnCode })
    .where(and(isAnyOf(prenotes.entryId, entryIds), eq(prenotes.status, 'filed')))
    .returning({ id: prenotes.id })
  if (failed.length === 0) return
  const ids = failed.map(({ id }) => id)
  await holdForPrenotes(tx, actor, ids)

  const rows = await tx.db
    .select({
      id: prenotes.id,
      agreement: agreements,
      sender: entries.companyName,
      receiver: parties.name,
      lastFour: accountVersions.lastFour,
    })
    .from(prenotes)
    .innerJoin(agreements, eq(agreements.id, prenotes.agreementId))
    .innerJoin(entries, eq(entries.id, prenotes.entryId))
    .innerJoin(accountVersions, eq(accountVersions.id, prenotes.accountVersionId))
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .innerJoin(parties, eq(parties.id, accounts.partyId))
    .where(isAnyOf(prenotes.id, ids))
  await recordEvents(
    tx,
    actor,
    rows.map(({ id, agreement }) => ({
      type: 'prenote.returned',
      subjectId: id,
      audience: [agreement.buyerId, agreement.sellerId],
      data: { agreementId: agreement.id, returnCode },
    })),
  )
  await deliverLetters(
    tx,
    actor,
    rows.map(({ agreement, sender, receiver, lastFour }) => ({
      to: [agreement.buyerId, agreement.sellerId],
      title: `The prenote to ${receiver} was returned`,
      paragraphs: [
        `${sender} sent a prenote to test the account ending ${lastFour}, and its bank returned it: ${nameReturn(returnCode)}. A prenote moves no money.`,
        `Payments under the agreement keep waiting. If the account is wrong, ${receiver} adds the right one in Settings and amends the agreement to use it. A new prenote follows, and the waiting payments are cancelled and can be paid again. If the account is right and its bank has removed the cause, send another from the agreement's page.`,
      ],
    })),
  )
}
