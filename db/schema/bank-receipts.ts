import { sql } from 'drizzle-orm'
import { check, date, index, integer, jsonb, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import type { RemittanceLine } from '@/lib/core/remittance'
import { banks } from './banks'
import { cents, instant } from './columns'
import { uploads } from './intake'
import { mailboxItems } from './mailbox'
import { organizations, parties } from './organizations'
import { accountVersions } from './partners'
import { payments } from './payments'
import { receipts } from './receivables'

/** The lockbox numbers that a bank has assigned to its customers. */
export const lockboxes = pgTable(
  'lockboxes',
  {
    bankId: text()
      .notNull()
      .references(() => banks.id),
    /** In upper case, with no leading zeros. */
    number: text().notNull(),
    customerId: text()
      .notNull()
      .references(() => organizations.id),
  },
  (t) => [primaryKey({ columns: [t.bankId, t.number] })],
)

/** Money that a seller's bank reported, once for each item however often it was reported. */
export const bankReceipts = pgTable(
  'bank_receipts',
  {
    id: text().primaryKey(),
    uploadId: text()
      .notNull()
      .references(() => uploads.id),
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    accountVersionId: text()
      .notNull()
      .references(() => accountVersions.id),
    /** Null if the file did not tell. A person can name the payer later, on the receipt. */
    buyerId: text().references(() => parties.id),
    source: text({ enum: ['lockbox', 'ach'] }).notNull(),
    movement: text({ enum: ['check', 'credit'] }).notNull(),
    payerName: text().notNull(),
    customerCode: text(),
    /** A keyed hash. The payer's account number itself is kept only in the upload. */
    payerAccountHash: text(),
    reference: text().notNull(),
    /** Its reference, check number and trace number, in the form in which they are compared. */
    numbers: text().array().notNull(),
    checkNumber: text(),
    traceNumber: text(),
    amountCents: cents().notNull(),
    date: date().notNull(),
    memo: text(),
    lineCount: integer().notNull(),
    lines: jsonb().$type<RemittanceLine[]>().notNull(),
    /** The remittance that told the seller. Null for one of Remitbox's own payments, which had its own. */
    itemId: text().references(() => mailboxItems.id),
    /** What it was applied as, unless it met a payment on arrival. Void once it meets one later. */
    receiptId: text().references(() => receipts.id),
    /** The payment whose money this is: one of Remitbox's own, or remittance that came alone. */
    paymentId: text().references(() => payments.id),
    createdAt: instant().notNull(),
  },
  (t) => [
    index('bank_receipts_amount').on(t.sellerId, t.amountCents),
    index('bank_receipts_day').on(t.sellerId, t.date, t.id),
    index('bank_receipts_item').on(t.itemId, t.id),
    index('bank_receipts_payment').on(t.paymentId),
    check('bank_receipts_positive', sql`${t.amountCents} > 0`),
  ],
)
