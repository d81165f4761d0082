import { integer, pgTable, primaryKey, text } from 'drizzle-orm/pg-core'
import { banks } from './banks'
import { instant } from './columns'

/** A timed cutoff or Same Day window that is still owed because it failed. The row goes when it no longer is. */
export const cutoffFailures = pgTable(
  'cutoff_failures',
  {
    bankId: text()
      .notNull()
      .references(() => banks.id),
    kind: text({ enum: ['next_day', 'same_day'] }).notNull(),
    code: text().notNull(),
    /** Safe to show to the bank. */
    message: text().notNull(),
    attempts: integer().notNull(),
    failedAt: instant().notNull(),
    retryAt: instant().notNull(),
  },
  (t) => [primaryKey({ columns: [t.bankId, t.kind] })],
)
