import { sql } from 'drizzle-orm'
import { boolean, check, date, integer, pgTable, primaryKey, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { mailboxItems } from './mailbox'
import { accountVersions } from './partners'
import { payments } from './payments'

/** Each line of each authorized-debit list, as the buyer's bank was told it, since a delete must repeat its add. */
export const debitListLines = pgTable(
  'debit_list_lines',
  {
    itemId: text()
      .notNull()
      .references(() => mailboxItems.id),
    /** From 0, in the order of the file. */
    position: integer().notNull(),
    action: text({ enum: ['add', 'delete'] }).notNull(),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    accountVersionId: text()
      .notNull()
      .references(() => accountVersions.id),
    originatorName: text().notNull(),
    companyId: text().notNull(),
    firstDate: date().notNull(),
    lastDate: date().notNull(),
    /** How often the payment had been returned by then. A retry needs a line of its own. */
    returnCount: integer().notNull(),
    /** An add that has not been deleted, used or outlived. */
    isOpen: boolean().notNull(),
  },
  (t) => [
    primaryKey({ columns: [t.itemId, t.position] }),
    uniqueIndex('debit_list_lines_open')
      .on(t.paymentId)
      .where(sql`${t.isOpen}`),
    check('debit_list_lines_open_is_add', sql`${t.action} = 'add' or not ${t.isOpen}`),
  ],
)
