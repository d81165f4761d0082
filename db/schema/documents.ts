import { sql } from 'drizzle-orm'
import { boolean, check, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { DOCUMENT_STATUSES } from '@/lib/core/vocabulary'
import { instant, isOneOf } from './columns'
import { uploads } from './intake'
import { mailboxItems } from './mailbox'
import { organizations } from './organizations'

/** An X12 interchange that went from one company's upload to a partner's mailbox. */
export const forwardedInterchanges = pgTable(
  'forwarded_interchanges',
  {
    itemId: text()
      .primaryKey()
      .references(() => mailboxItems.id),
    senderId: text()
      .notNull()
      .references(() => organizations.id),
    uploadId: text()
      .notNull()
      .references(() => uploads.id),
    /** SHA-256 of what was forwarded, from its ISA to its IEA. */
    fingerprint: text().notNull(),
    /** ISA13, as nine digits. */
    controlNumber: text().notNull(),
    isTest: boolean().notNull(),
  },
  (t) => [uniqueIndex('forwarded_interchanges_once').on(t.senderId, t.fingerprint)],
)

/** A forwarded transaction set, and its receiver's answer. Acknowledgments get no answer, and so no row. */
export const documents = pgTable(
  'documents',
  {
    id: text().primaryKey(),
    itemId: text()
      .notNull()
      .references(() => forwardedInterchanges.itemId),
    senderId: text()
      .notNull()
      .references(() => organizations.id),
    receiverId: text()
      .notNull()
      .references(() => organizations.id),
    /** ST01. */
    type: text().notNull(),
    /** Its own number, such as the purchase order's. */
    reference: text(),
    /** GS01, GS06 and ST02, by which a 997 names it. */
    functionalId: text().notNull(),
    groupNumber: text().notNull(),
    setNumber: text().notNull(),
    status: text({ enum: DOCUMENT_STATUSES }).notNull(),
    /** What the latest answer said, in words. */
    note: text(),
    /** That answer, in the sender's mailbox. */
    answerItemId: text().references(() => mailboxItems.id),
    createdAt: instant().notNull(),
    answeredAt: instant(),
  },
  (t) => [
    index('documents_sender').on(t.senderId, t.id),
    index('documents_receiver').on(t.receiverId, t.id),
    index('documents_troubled')
      .on(t.senderId, t.createdAt)
      .where(sql`${t.status} <> 'accepted'`),
    check('documents_status', isOneOf(t.status, DOCUMENT_STATUSES)),
  ],
)
