import { sql } from 'drizzle-orm'
import { check, date, index, jsonb, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import type { PaymentTerms } from '@/lib/core/receivables'
import { cents, instant } from './columns'
import { uploads } from './intake'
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
