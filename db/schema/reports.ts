import { date, foreignKey, integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { memberships } from './identity'
import { mailboxItems } from './mailbox'
import { organizations, parties } from './organizations'

/** A seller's closed day. Its file is the mailbox item, which never changes. */
export const postingFiles = pgTable(
  'posting_files',
  {
    sellerId: text()
      .notNull()
      .references(() => organizations.id),
    date: date().notNull(),
    itemId: text()
      .notNull()
      .references(() => mailboxItems.id),
    postingCount: integer().notNull(),
  },
  (t) => [primaryKey({ columns: [t.sellerId, t.date] })],
)

/** The customers that a seller's member follows. The rows go when the membership does. */
export const followedCustomers = pgTable(
  'followed_customers',
  {
    sellerId: text().notNull(),
    userId: text().notNull(),
    buyerId: text()
      .notNull()
      .references(() => parties.id),
  },
  (t) => [
    primaryKey({ columns: [t.sellerId, t.userId, t.buyerId] }),
    foreignKey({
      name: 'followed_customers_member',
      columns: [t.sellerId, t.userId],
      foreignColumns: [memberships.organizationId, memberships.userId],
    }).onDelete('cascade'),
  ],
)
