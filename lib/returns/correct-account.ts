import { and, eq, inArray, isNull, not, or, type SQL } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { isDebit } from '@/lib/origination/due-payments'
import type { AccountDetails } from '@/lib/partners/fields'
import { supersedeAccount } from '@/lib/partners/save-account'
import { paymentEvent, paymentPartyColumns } from '@/lib/payments/payment-events'
import { loadCorrections } from './corrected-version'
import type { OwnEntry } from './own-entries'
import { describeCode } from './return-codes'

type Version = typeof accountVersions.$inferSelect

export function unfiledPaymentsOn(versionIds: readonly string[]): SQL {
  return and(
    inArray(payments.status, ['pending', 'scheduled']),
    or(
      isAnyOf(payments.buyerAccountVersionId, versionIds),
      isAnyOf(payments.sellerAccountVersionId, versionIds),
    ),
  )!
}

async function movePayments(
  tx: Transaction,
  actor: ActorStamp,
  from: Version,
  to: Version,
  changeCode: string,
): Promise<number> {
  let movedCount = 0
  for (const side of SIDES) {
    const column = `${side}AccountVersionId` as const
    // A payment that this account originates is tied to its bank, and cannot follow it to another.
    const receives = side === 'buyer' ? isDebit : not(isDebit)
    const moved = await tx.db
      .update(payments)
      .set({ [column]: to.id })
      .where(
        and(
          unfiledPaymentsOn([from.id]),
          eq(payments[column], from.id),
          from.routingNumber === to.routingNumber ? undefined : receives,
        ),
      )
      .returning(paymentPartyColumns)
    const data = { side, changeCode, lastFour: to.lastFour }
    await recordEvents(
      tx,
      actor,
      moved.map((payment) => paymentEvent(payment, 'account_corrected', data)),
    )
    movedCount += moved.length
  }
  return movedCount
}

/** For locked payments that are scheduled again, and so missed any correction made while they were filed. */
export async function catchUpCorrections(
  tx: Transaction,
  actor: ActorStamp,
  paymentIds: readonly string[],
): Promise<void> {
  const pinned = await tx.db
    .selectDistinct({ buyer: payments.buyerAccountVersionId, seller: payments.sellerAccountVersionId })
    .from(payments)
    .where(isAnyOf(payments.id, paymentIds))
  const versionIds = pinned.flatMap(({ buyer, seller }) => [buyer!, seller!])
  for (const { from, to, code } of await loadCorrections(tx, versionIds))
    await movePayments(tx, actor, from, to, code)
}

/** Applies a notification of change to the Receiver's account of this entry. The caller holds the locks. */
export async function correctAccount(
  tx: Transaction,
  actor: ActorStamp,
  { entry, code, corrected }: { entry: OwnEntry; code: string; corrected: AccountDetails },
): Promise<void> {
  const { account: before, receiver, originator, payment } = entry
  await supersedeAccount(tx, actor, { id: before.accountId, partyId: receiver.id }, corrected)
  const isCurrent = and(eq(accountVersions.accountId, before.accountId), isNull(accountVersions.supersededAt))
  const after = (await tx.db.select().from(accountVersions).where(isCurrent))[0]!
  const movedCount = await movePayments(tx, actor, before, after, code)

  const occasion = `${payment ? `payment ${payment.reference}` : 'a prenote'}, dated ${formatDate(entry.effectiveDate)}`
  const inFull = ({ type, lastFour, routingNumber }: Version): string =>
    `${type} account ending ${lastFour}, routing number ${routingNumber}`
  await deliverLetters(tx, actor, [
    {
      to: [receiver.id],
      title: `Your account was corrected: ${describeCode(code)}`,
      paragraphs: [
        `The bank of ${originator.name} reports that your bank corrected your account details, in answer to ${occasion}.`,
        `Before: ${inFull(before)}\nNow: ${inFull(after)}`,
        `New payments use the new details. So will ${countOf(movedCount, 'payment')} not yet filed.`,
        'If you did not expect this, call your bank now and suspend your agreements. Then add the right account in Settings, and amend them to use it.',
      ],
    },
    {
      to: [originator.id],
      title: `The account of ${receiver.name} was corrected: ${describeCode(code)}`,
      paragraphs: [
        `The receiving bank sent a correction in answer to ${occasion}. A correction does not return a payment.`,
        `The account ended ${before.lastFour}, and now ends ${after.lastFour}. Remitbox has applied this, so you need do nothing.`,
      ],
    },
  ])
}
