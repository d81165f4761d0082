import { and, asc, eq, isNull } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { uploads } from '@/db/schema/intake'
import { mailboxItems } from '@/db/schema/mailbox'
import { parties } from '@/db/schema/organizations'
import { accountVersions } from '@/db/schema/partners'
import { holds, payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import type { Side } from '@/lib/core/payment-order'
import type { AccountType, HoldKind } from '@/lib/core/vocabulary'
import { bankNameAt } from '@/lib/directory/bank-facts'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { availableActs, type PaymentAct } from './available-acts'
import { expectedFiling, type ExpectedFiling } from './expected-filing'
import { findPayment, type Payment } from './payment-view'

export interface MaskedAccount {
  /** Null for a bank that the directory does not know. */
  bankName: string | null
  routingNumber: string
  type: AccountType
  lastFour: string
}

export interface OpenHold {
  id: string
  kind: HoldKind
  reason: string
  ownerId: string | null
  ownerName: string | null
}

/** All that a payment's page tells, apart from its lines. */
export interface PaymentStory extends Payment {
  /** Empty for a payment that moves no money. */
  accounts: Partial<Record<Side, MaskedAccount>>
  holds: OpenHold[]
  /** What the actor can do to it now. */
  acts: PaymentAct[]
  events: HistoryEvent[]
  settlementId: string | null
  /** Only while it can still be cancelled. */
  filing?: ExpectedFiling
  uploadName: string | null
  replacedById?: string
  /** The item in the actor's own mailbox that holds its remittance. */
  remittanceItemId?: string
}

export async function describePayment(context: Context, actor: Actor, id: string): Promise<PaymentStory> {
  const { db, clock } = context
  const payment = await findPayment(context, actor, id)
  const [row] = await db
    .select({
      buyerAccountId: payments.buyerAccountVersionId,
      sellerAccountId: payments.sellerAccountVersionId,
      settlementId: payments.settlementId,
      bank: banks,
      uploadName: uploads.name,
    })
    .from(payments)
    .leftJoin(banks, eq(banks.id, payments.bankId))
    .leftJoin(
      uploads,
      and(eq(uploads.id, payments.uploadId), eq(uploads.organizationId, actor.organizationId)),
    )
    .where(eq(payments.id, payment.id))
  const { buyerAccountId, sellerAccountId, settlementId, bank, uploadName } = row!

  const [buyer, seller, openHolds, events, [replacement], remittanceItemId] = await Promise.all([
    loadMaskedAccount(context, buyerAccountId),
    loadMaskedAccount(context, sellerAccountId),
    payment.status === 'pending' ? loadOpenHolds(context, payment.id) : [],
    readHistory(context, actor, payment.id),
    db.select({ id: payments.id }).from(payments).where(eq(payments.replacesId, payment.id)),
    findRemittanceItem(context, actor, payment.id),
  ])
  const isUnfiled = payment.status === 'pending' || payment.status === 'scheduled'
  return {
    ...payment,
    accounts: { buyer, seller },
    holds: openHolds,
    acts: availableActs(actor, {
      ...payment,
      buyerId: payment.buyer.id,
      sellerId: payment.seller.id,
      openHolds,
      isReplaced: replacement !== undefined,
    }),
    events,
    settlementId,
    filing: isUnfiled && bank ? expectedFiling(payment, bank, clock.now()) : undefined,
    uploadName,
    replacedById: replacement?.id,
    remittanceItemId,
  }
}

async function loadMaskedAccount(
  { db }: Context,
  versionId: string | null,
): Promise<MaskedAccount | undefined> {
  if (!versionId) return undefined
  const { routingNumber, type, lastFour } = accountVersions
  const [account] = await db
    .select({ bankName: bankNameAt(routingNumber), routingNumber, type, lastFour })
    .from(accountVersions)
    .where(eq(accountVersions.id, versionId))
  return account
}

async function loadOpenHolds({ db }: Context, paymentId: string): Promise<OpenHold[]> {
  return db
    .select({
      id: holds.id,
      kind: holds.kind,
      reason: holds.reason,
      ownerId: holds.ownerId,
      ownerName: parties.name,
    })
    .from(holds)
    .leftJoin(parties, eq(parties.id, holds.ownerId))
    .where(and(eq(holds.paymentId, paymentId), isNull(holds.clearedAt)))
    .orderBy(asc(holds.id))
}

async function findRemittanceItem(
  { db }: Context,
  actor: Actor,
  paymentId: string,
): Promise<string | undefined> {
  const [item] = await db
    .select({ id: mailboxItems.id })
    .from(mailboxItemPayments)
    .innerJoin(mailboxItems, eq(mailboxItems.id, mailboxItemPayments.itemId))
    .where(
      and(
        eq(mailboxItemPayments.paymentId, paymentId),
        eq(mailboxItems.organizationId, actor.organizationId),
        eq(mailboxItems.kind, 'remittance'),
      ),
    )
    .limit(1)
  return item?.id
}
