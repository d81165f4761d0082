import { and, eq, inArray, isNull, lte, ne, notExists, or } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles, entries } from '@/db/schema/origination'
import { agreements, agreementVersions } from '@/db/schema/partners'
import { holds, payments } from '@/db/schema/payments'
import { prenotes } from '@/db/schema/prenotes'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { addBankingDays } from '@/lib/core/banking-calendar'
import { groupBy } from '@/lib/core/collections'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import { SYSTEM } from '@/lib/identity/actor'
import { advancePayments } from '@/lib/payments/advance-payments'
import { isOpenPrenoteHold, testsPayment } from './hold-for-prenotes'
import { queuePrenotes } from './queue-prenotes'
import { findAccountsToTest } from './tested-accounts'

const WAITING_BANKING_DAYS = 3

/** A file that was confirmed late may have been sent late, so its prenotes count as settled the day after. */
function firstLiveDay(effectiveDate: IsoDate, confirmedAt: Date): IsoDate {
  const dayAfter = addBankingDays(toEastern(confirmedAt).date, 1)
  return addBankingDays(dayAfter > effectiveDate ? dayAfter : effectiveDate, WAITING_BANKING_DAYS)
}

async function startWaitingPeriods({ db }: Transaction): Promise<void> {
  const sent = await db
    .select({ id: prenotes.id, effectiveDate: entries.effectiveDate, confirmedAt: mailboxItems.confirmedAt })
    .from(prenotes)
    .innerJoin(entries, eq(entries.id, prenotes.entryId))
    .innerJoin(bankFiles, eq(bankFiles.id, entries.bankFileId))
    .innerJoin(mailboxItems, eq(mailboxItems.id, bankFiles.mailboxItemId))
    .where(and(eq(prenotes.status, 'filed'), isNull(prenotes.liveFrom), eq(entries.status, 'sent')))
    .for('no key update', { of: prenotes, skipLocked: true })
  for (const [liveFrom, alike] of groupBy(sent, (row) => firstLiveDay(row.effectiveDate, row.confirmedAt!)))
    await db
      .update(prenotes)
      .set({ liveFrom })
      .where(
        isAnyOf(
          prenotes.id,
          alike.map(({ id }) => id),
        ),
      )
}

const isStanding = and(testsPayment, ne(prenotes.status, 'returned'))

/** A payment whose account failed its test takes the corrected one, and waits for that one's prenote. */
async function followCorrections(tx: Transaction): Promise<void> {
  const { db } = tx
  const stranded = await db
    .select({ id: payments.id, agreementId: payments.agreementId, mechanism: payments.mechanism })
    .from(payments)
    .where(
      and(
        eq(payments.status, 'pending'),
        inArray(payments.id, db.select({ id: holds.paymentId }).from(holds).where(isOpenPrenoteHold)),
        notExists(db.select({ id: prenotes.id }).from(prenotes).where(isStanding)),
      ),
    )
    .orderBy(payments.id)
    .for('no key update')
  const byAgreement = groupBy(stranded, ({ agreementId }) => agreementId)

  for (const account of await findAccountsToTest(tx, isAnyOf(agreements.id, [...byAgreement.keys()]))) {
    const { originator } = MECHANISMS[account.mechanism]
    const column = `${otherSide(originator)}AccountVersionId` as const
    const ids = byAgreement
      .get(account.agreementId)!
      .filter(({ mechanism }) => MECHANISMS[mechanism].originator === originator)
      .map(({ id }) => id)
    await db
      .update(payments)
      .set({ [column]: account.accountVersionId })
      .where(and(isAnyOf(payments.id, ids), ne(payments[column], account.accountVersionId)))
  }
}

/** A payment goes on the banking day before it may settle, since that is when its file is made. */
async function clearHolds(tx: Transaction): Promise<number> {
  const { db } = tx
  const now = tx.clock.now()
  const findReady = (): PromiseLike<{ id: string; liveFrom: IsoDate | null }[]> =>
    db
      .select({ id: payments.id, liveFrom: prenotes.liveFrom })
      .from(payments)
      .innerJoin(holds, and(eq(holds.paymentId, payments.id), isOpenPrenoteHold))
      .innerJoin(agreements, eq(agreements.id, payments.agreementId))
      .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
      .leftJoin(prenotes, isStanding)
      .where(
        and(
          eq(payments.status, 'pending'),
          or(
            lte(prenotes.liveFrom, addBankingDays(toEastern(now).date, 1)),
            eq(agreementVersions.requiresPrenote, false),
          ),
        ),
      )
      .orderBy(payments.id)
      .for('no key update', { of: payments })
  // Asked again once the locks are held, to see a prenote that was returned while this waited for them.
  if ((await findReady()).length === 0) return 0
  const ready = await findReady()

  // Any ordinary date is late enough, but today is not.
  const tooSoon = ready.filter(({ liveFrom }) => liveFrom !== null && liveFrom > toEastern(now).date)
  await db
    .update(payments)
    .set({ isSameDay: false })
    .where(
      and(
        isAnyOf(
          payments.id,
          tooSoon.map(({ id }) => id),
        ),
        eq(payments.isSameDay, true),
      ),
    )
  const ids = ready.map(({ id }) => id)
  await db
    .update(holds)
    .set({ clearedAt: now })
    .where(and(isAnyOf(holds.paymentId, ids), isOpenPrenoteHold))
  await advancePayments(tx, SYSTEM, ids)
  return ids.length
}

/** Moves every prenote on as far as time allows, and gives the count of payments that stopped waiting. */
export async function clearPrenoteHolds(context: Context): Promise<number> {
  for (const step of [queuePrenotes, startWaitingPeriods, followCorrections])
    await inTransaction(context, (tx) => step(tx))
  return inTransaction(context, clearHolds)
}
