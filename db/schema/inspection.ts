import { bigint, index, integer, pgTable, text } from 'drizzle-orm/pg-core'
import { bytes, instant } from './columns'
import { organizations } from './organizations'
import { blobs } from './storage'

/** A file dropped in only to be read. It submits nothing, and is erased within a day. */
export const droppedFiles = pgTable('dropped_files', {
  id: text().primaryKey(),
  organizationId: text()
    .notNull()
    .references(() => organizations.id),
  /** The one person who can open it. */
  actorId: text().notNull(),
  name: text().notNull(),
  blobId: text()
    .notNull()
    .references(() => blobs.id),
  createdAt: instant().notNull(),
})

/** The whole-file check of a large file. With no report yet, the row waits for the worker. */
export const fileChecks = pgTable(
  'file_checks',
  {
    blobId: text()
      .primaryKey()
      .references(() => blobs.id, { onDelete: 'cascade' }),
    attempts: integer().notNull().default(0),
    /** Over all passes through the file. */
    bytesRead: bigint({ mode: 'number' }).notNull().default(0),
    /** A worker renews this as it reads. Once it is past, another may start over. */
    leasedUntil: instant(),
    /** Encrypted JSON. */
    report: bytes(),
    createdAt: instant().notNull(),
  },
  (t) => [index('file_checks_created').on(t.createdAt)],
)
