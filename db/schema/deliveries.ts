import { index, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { mailboxItems } from './mailbox'
import { payments } from './payments'

/** The payments that a remittance or a notice is about. */
export const mailboxItemPayments = pgTable(
  'mailbox_item_payments',
  {
    itemId: text()
      .notNull()
      .references(() => mailboxItems.id),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
  },
  (t) => [
    primaryKey({ columns: [t.itemId, t.paymentId] }),
    index('mailbox_item_payments_payment').on(t.paymentId),
  ],
)
