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
} from 'drizzle-orm/pg-core'
import { INVOICE_CHANGES, type InvoiceContent } from '@/lib/core/invoice-order'
import type { Problem } from '@/lib/core/problems'
import type { PaymentTerms } from '@/lib/core/receivables'
import { OUTCOMES } from '@/lib/core/vocabulary'
import { cents, instant } from './columns'
import { uploads } from './intake'
import { mailboxItems } from './mailbox'
import { organizations, parties } from './organizations'

/** An invoice, or with a negative amount, a credit memo. */
export const invoices = pgTable(
  'invoices',
  {
    id: text().primaryKey(),
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    buyerId: text()
      .notNull()
      .references(() => parties.id),
    number: text().notNull(),
    /** The number without its prefix, punctuation and leading zeros. */
    numberKey: text().notNull(),
    purchaseOrder: text(),
    amountCents: cents().notNull(),
    /** The amount less its postings. */
    openCents: cents().notNull(),
    invoiceDate: date().notNull(),
    dueDate: date().notNull(),
    /** Its own, or its agreement's as they stood when it came in. */
    terms: jsonb().$type<PaymentTerms>(),
    memo: text(),
    /** What it said before each correction, so that an old file does not undo one. */
    earlierVersions: jsonb().$type<InvoiceContent[]>(),
    uploadId: text().references(() => uploads.id),
    createdAt: instant().notNull(),
    cancelledAt: instant(),
  },
  (t) => [
    uniqueIndex('invoices_number').on(t.number, t.sellerId, t.buyerId),
    index('invoices_number_key').on(t.numberKey, t.sellerId, t.buyerId),
    index('invoices_purchase_order')
      .on(t.purchaseOrder, t.sellerId)
      .where(sql`${t.purchaseOrder} is not null`),
    index('invoices_open_amount')
      .on(t.openCents, t.sellerId, t.buyerId)
      .where(sql`${t.openCents} <> 0 and ${t.cancelledAt} is null`),
    // As two columns, it would tempt Postgres away from the indexes above whenever it has no statistics.
    index('invoices_pair').on(sql`(${t.sellerId} || ${t.buyerId})`),
    index('invoices_seller').on(t.sellerId, t.id),
    index('invoices_buyer').on(t.buyerId, t.id),
    index('invoices_open')
      .on(t.sellerId, t.buyerId, t.dueDate)
      .where(sql`${t.openCents} <> 0 and ${t.cancelledAt} is null`),
    check(
      'invoices_not_over_applied',
      sql`${t.openCents} between least(${t.amountCents}, 0) and greatest(${t.amountCents}, 0)`,
    ),
  ],
)

/** What became of each invoice in an upload, or for a draft, what would. */
export const invoiceResults = pgTable(
  'invoice_results',
  {
    uploadId: text()
      .notNull()
      .references(() => uploads.id),
    /** From 0, in the order of the file. */
    position: integer().notNull(),
    location: text().notNull(),
    outcome: text({ enum: OUTCOMES }).notNull(),
    change: text({ enum: INVOICE_CHANGES }),
    isTest: boolean().notNull(),
    number: text().notNull(),
    customerName: text(),
    amountCents: cents().notNull(),
    dueDate: date(),
    invoiceId: text(),
    problems: jsonb().$type<Problem[]>(),
  },
  (t) => [primaryKey({ columns: [t.uploadId, t.position] })],
)

/** The invoices that an item in a buyer's mailbox tells of. */
export const mailboxItemInvoices = pgTable(
  'mailbox_item_invoices',
  {
    itemId: text()
      .notNull()
      .references(() => mailboxItems.id),
    invoiceId: text()
      .notNull()
      .references(() => invoices.id),
    change: text({ enum: INVOICE_CHANGES }).notNull(),
  },
  (t) => [primaryKey({ columns: [t.itemId, t.invoiceId] })],
)
