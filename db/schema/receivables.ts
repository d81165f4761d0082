import { sql } from 'drizzle-orm'
import {
  boolean,
  check,
  date,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uniqueIndex,
  type AnyPgColumn,
} from 'drizzle-orm/pg-core'
import {
  DEDUCTION_KINDS,
  DEDUCTION_STATUSES,
  LINE_STATES,
  MATCH_BASES,
  POSTING_KINDS,
  RECEIPT_SOURCES,
  RECEIPT_STATUSES,
} from '@/lib/core/receivables'
import type { Adjustment } from '@/lib/core/remittance'
import { cents, instant, isOneOf } from './columns'
import { invoices } from './invoices'
import { organizations, parties } from './organizations'
import { payments } from './payments'

/** Money that a seller gets or expects, however it travels. */
export const receipts = pgTable(
  'receipts',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    /** Null until the payer of a bank's receipt is known. */
    buyerId: text().references(() => parties.id),
    source: text({ enum: RECEIPT_SOURCES }).notNull(),
    paymentId: text()
      .unique()
      .references(() => payments.id),
    payerName: text().notNull(),
    reference: text().notNull(),
    amountCents: cents().notNull(),
    date: date().notNull(),
    status: text({ enum: RECEIPT_STATUSES }).notNull(),
    /** Its remittance claims more than its amount, so no line of it can be trusted. */
    isOverstated: boolean().notNull().default(false),
    createdAt: instant().notNull(),
  },
  (t) => [
    index('receipts_seller').on(t.sellerId, t.date, t.id),
    index('receipts_customer').on(t.sellerId, t.buyerId, t.id),
    check('receipts_status', isOneOf(t.status, RECEIPT_STATUSES)),
  ],
)

/** A receipt's remittance, with what each line was matched to. Money on account has one line with no invoice. */
export const receiptLines = pgTable(
  'receipt_lines',
  {
    receiptId: text()
      .notNull()
      .references(() => receipts.id),
    position: integer().notNull(),
    sellerId: text().notNull(),
    kind: text({ enum: ['item', 'adjustment'] }).notNull(),
    qualifier: text().notNull(),
    /** As the payer wrote it. */
    invoice: text().notNull(),
    purchaseOrder: text(),
    invoiceDate: date(),
    paidCents: cents().notNull(),
    grossCents: cents(),
    discountCents: cents(),
    adjustments: jsonb().$type<Adjustment[]>(),
    state: text({ enum: LINE_STATES }).notNull(),
    /** The invoice that its reference certainly names, even if the amount does not fit. */
    invoiceId: text().references(() => invoices.id),
    basis: text({ enum: MATCH_BASES }),
    /** The best weaker guess, and its reason in words. */
    suggestion: jsonb().$type<{ invoiceIds: string[]; reason: string }>(),
    isPosted: boolean().notNull().default(false),
    /** A person undid it or decided it, so it is never again matched automatically. */
    needsPerson: boolean().notNull().default(false),
  },
  (t) => [
    primaryKey({ columns: [t.receiptId, t.position] }),
    index('receipt_lines_invoice')
      .on(t.invoiceId)
      .where(sql`${t.invoiceId} is not null`),
    index('receipt_lines_exceptions')
      .on(t.sellerId, t.receiptId, t.position)
      .where(isOneOf(t.state, ['suggested', 'unmatched'])),
    check('receipt_lines_state', isOneOf(t.state, LINE_STATES)),
  ],
)

/** A person's decision on a `resolved` line. It adds up to the line, and outlives a return for the retry's sake. */
export const allocations = pgTable(
  'allocations',
  {
    receiptId: text().notNull(),
    position: integer().notNull(),
    /** Null for what is left on account. */
    invoiceId: text().references(() => invoices.id),
    amountCents: cents().notNull(),
  },
  (t) => [
    foreignKey({
      name: 'allocations_line',
      columns: [t.receiptId, t.position],
      foreignColumns: [receiptLines.receiptId, receiptLines.position],
    }),
    unique('allocations_once').on(t.receiptId, t.position, t.invoiceId).nullsNotDistinct(),
    index('allocations_invoice').on(t.invoiceId),
  ],
)

/** Append-only. An invoice's open amount is its amount less its postings, and a mistake is undone by its opposite. */
export const postings = pgTable(
  'postings',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    receiptId: text().notNull(),
    position: integer().notNull(),
    /** Null for what is left on account. */
    invoiceId: text().references(() => invoices.id),
    kind: text({ enum: POSTING_KINDS }).notNull(),
    amountCents: cents().notNull(),
    reversesId: text().references((): AnyPgColumn => postings.id),
    /** What a write-off writes off. */
    deductionId: text().references((): AnyPgColumn => deductions.id),
    isAutomatic: boolean().notNull(),
    /** The Eastern day on which it was written, so that a past day's posting file never changes. */
    postedOn: date().notNull(),
    createdAt: instant().notNull(),
  },
  (t) => [
    foreignKey({
      name: 'postings_line',
      columns: [t.receiptId, t.position],
      foreignColumns: [receiptLines.receiptId, receiptLines.position],
    }),
    uniqueIndex('postings_reversed_once')
      .on(t.reversesId)
      .where(sql`${t.reversesId} is not null`),
    index('postings_receipt').on(t.receiptId, t.position),
    index('postings_invoice').on(t.invoiceId),
    index('postings_day').on(t.sellerId, t.postedOn, t.id),
    check('postings_kind', isOneOf(t.kind, POSTING_KINDS)),
  ],
)

/** What a buyer held back, for the seller to accept or dispute. */
export const deductions = pgTable(
  'deductions',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    buyerId: text()
      .notNull()
      .references(() => parties.id),
    receiptId: text()
      .notNull()
      .references(() => receipts.id),
    position: integer().notNull(),
    /** Null for a deduction that stands alone. */
    invoiceId: text().references(() => invoices.id),
    kind: text({ enum: DEDUCTION_KINDS }).notNull(),
    /** The buyer's X12 reason code, if it gave one, and its words. */
    reason: text(),
    memo: text(),
    amountCents: cents().notNull(),
    /** The part that later payments have made good. */
    repaidCents: cents().notNull().default(0),
    status: text({ enum: DEDUCTION_STATUSES }).notNull(),
    /** What it was when its receipt came back, and becomes again if a retry brings the money. */
    statusBeforeVoid: text({ enum: DEDUCTION_STATUSES }),
    /** Why the seller disputes it. The buyer reads this. */
    disputeNote: text(),
    createdAt: instant().notNull(),
    decidedAt: instant(),
  },
  (t) => [
    index('deductions_seller').on(t.sellerId, t.status, t.id),
    index('deductions_disputed')
      .on(t.buyerId, t.id)
      .where(sql`${t.status} = 'disputed'`),
    index('deductions_receipt').on(t.receiptId, t.position),
    index('deductions_invoice').on(t.invoiceId),
    check('deductions_status', isOneOf(t.status, DEDUCTION_STATUSES)),
    check('deductions_repaid', sql`${t.repaidCents} between 0 and ${t.amountCents}`),
    check('deductions_positive', sql`${t.amountCents} > 0`),
  ],
)
