import { sql } from 'drizzle-orm'
import { check, index, integer, pgSequence, pgTable, text } from 'drizzle-orm/pg-core'
import { MAILBOX_KINDS, MAILBOX_STATUSES, WAITING_STATUSES } from '@/lib/core/vocabulary'
import { cents, instant, isOneOf } from './columns'
import { uploads } from './intake'
import { organizations } from './organizations'
import { blobs } from './storage'

export const mailboxItems = pgTable(
  'mailbox_items',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    kind: text({ enum: MAILBOX_KINDS }).notNull(),
    format: text().notNull(),
    /** Why a remittance is not in its owner's standing format. */
    formatNote: text(),
    /** The name that it downloads under. */
    name: text().notNull(),
    /** One line for the list: `Remittance from Wren Bakery`. */
    title: text().notNull(),
    blobId: text()
      .notNull()
      .references(() => blobs.id),
    paymentCount: integer(),
    amountCents: cents(),
    /** The owner's own upload that an acknowledgment answers. */
    uploadId: text().references(() => uploads.id),
    status: text({ enum: MAILBOX_STATUSES }).notNull(),
    createdAt: instant().notNull(),
    confirmedAt: instant(),
  },
  (t) => [
    index('mailbox_items_owner').on(t.organizationId, t.id),
    index('mailbox_items_waiting').on(t.organizationId, t.kind).where(isOneOf(t.status, WAITING_STATUSES)),
    index('mailbox_items_upload')
      .on(t.uploadId)
      .where(sql`${t.uploadId} is not null`),
    check('mailbox_items_status', isOneOf(t.status, MAILBOX_STATUSES)),
  ],
)

/** ISA13 for all that Remitbox writes. A sequence, so that no writer waits for another. */
export const interchangeNumbers = pgSequence('interchange_numbers', { maxValue: 999_999_999, cycle: true })
