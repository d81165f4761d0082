import { sql } from 'drizzle-orm'
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  type AnyPgColumn,
} from 'drizzle-orm/pg-core'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import type { Adjustment } from '@/lib/core/remittance'
import { CHANNELS, HOLD_KINDS, PAYMENT_STATUSES, SIDES } from '@/lib/core/vocabulary'
import { banks, originators } from './banks'
import { cents, instant, isOneOf } from './columns'
import { uploads } from './intake'
import { organizations, parties } from './organizations'
import { settlements } from './origination'
import { accountVersions, agreementVersions, agreements } from './partners'

export const payments = pgTable(
  'payments',
  {
    id: text().primaryKey(),
    buyerId: text()
      .notNull()
      .references(() => parties.id),
    sellerId: text()
      .notNull()
      .references(() => parties.id),
    startedBy: text({ enum: SIDES }).notNull(),
    /** The sender's own, or one made up for it. */
    reference: text().notNull(),
    /** A hash of the fields as submitted, to tell a repeat from a reused reference. */
    fingerprint: text().notNull(),
    amountCents: cents().notNull(),
    lineCount: integer().notNull(),
    memo: text(),
    requestedDate: date(),
    effectiveDate: date().notNull(),
    status: text({ enum: PAYMENT_STATUSES }).notNull(),
    pendingReason: text({ enum: HOLD_KINDS }),
    returnCode: text(),
    isSameDay: boolean().notNull().default(false),
    /** Who authorized it by telephone, and when. */
    telephone: jsonb().$type<{ givenBy: string; givenAt: string }>(),
    /** The banking days of notice that the buyer is owed. Null when it needs no debit notice. */
    noticeDays: integer(),

    agreementId: text()
      .notNull()
      .references(() => agreements.id),
    agreementVersionId: text()
      .notNull()
      .references(() => agreementVersions.id),
    mechanism: text({ enum: MECHANISM_NAMES }).notNull(),
    /** These four are fixed at admission, and null for a payment that moves no money. */
    bankId: text().references(() => banks.id),
    originatorId: text().references(() => originators.id),
    buyerAccountVersionId: text().references(() => accountVersions.id),
    sellerAccountVersionId: text().references(() => accountVersions.id),

    /** Set at its first cutoff, and kept through a refiling or a retry. */
    settlementId: text().references(() => settlements.id),
    /** The cancelled or returned payment that this one pays again. */
    replacesId: text().references((): AnyPgColumn => payments.id),

    channel: text({ enum: CHANNELS }).notNull(),
    uploadId: text().references(() => uploads.id),
    /** The id of the user or the API key. */
    createdBy: text().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [
    uniqueIndex('payments_reference').on(t.reference, t.buyerId, t.sellerId, t.startedBy),
    uniqueIndex('payments_replaces')
      .on(t.replacesId)
      .where(sql`${t.replacesId} is not null`),
    index('payments_fingerprint').on(t.fingerprint),
    index('payments_buyer').on(t.buyerId, t.id),
    index('payments_seller').on(t.sellerId, t.id),
    index('payments_bank').on(t.bankId, t.id),
    index('payments_upload')
      .on(t.uploadId, t.id)
      .where(sql`${t.uploadId} is not null`),
    index('payments_settlement')
      .on(t.settlementId)
      .where(sql`${t.settlementId} is not null`),
    index('payments_open')
      .on(t.status, t.bankId, t.effectiveDate)
      .where(isOneOf(t.status, ['pending', 'scheduled', 'filed', 'sent'])),
    index('payments_received')
      .on(t.sellerId, t.effectiveDate, t.id)
      .where(isOneOf(t.status, ['sent', 'settled', 'returned', 'reversed'])),
    check('payments_status', isOneOf(t.status, PAYMENT_STATUSES)),
    check('payments_pending_has_reason', sql`(${t.status} = 'pending') = (${t.pendingReason} is not null)`),
    check(
      'payments_filed_has_settlement',
      sql`not ${isOneOf(t.status, ['filed', 'sent', 'settled'])} or ${t.settlementId} is not null`,
    ),
  ],
)

export const paymentLines = pgTable(
  'payment_lines',
  {
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    /** From 0. */
    position: integer().notNull(),
    kind: text({ enum: ['item', 'adjustment'] }).notNull(),
    qualifier: text().notNull(),
    invoice: text().notNull(),
    paidCents: cents().notNull(),
    grossCents: cents(),
    discountCents: cents(),
    adjustments: jsonb().$type<Adjustment[]>(),
    purchaseOrder: text(),
    invoiceDate: date(),
    memo: text(),
  },
  (t) => [
    primaryKey({ columns: [t.paymentId, t.position] }),
    index('payment_lines_invoice').on(t.invoice, t.paidCents),
  ],
)

export const holds = pgTable(
  'holds',
  {
    id: text().primaryKey(),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    kind: text({ enum: HOLD_KINDS }).notNull(),
    /** Who can clear it. Null when only time does. */
    ownerId: text().references(() => organizations.id),
    code: text().notNull(),
    /** Why, in plain words. Every party to the payment can read it. */
    reason: text().notNull(),
    createdAt: instant().notNull(),
    clearedAt: instant(),
  },
  (t) => [
    index('holds_payment').on(t.paymentId),
    index('holds_open')
      .on(t.ownerId, t.paymentId)
      .where(sql`${t.clearedAt} is null`),
    check('holds_kind', isOneOf(t.kind, HOLD_KINDS)),
  ],
)
