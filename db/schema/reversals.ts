import { sql } from 'drizzle-orm'
import { check, date, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { REVERSAL_GROUND_NAMES } from '@/lib/core/reversal-grounds'
import { instant, isOneOf } from './columns'
import { entries } from './origination'
import { payments } from './payments'

/** `dropped` is one that could no longer be filed: its time ran out, or its entry came back first. */
const REVERSAL_STATUSES = ['requested', 'filed', 'returned', 'withdrawn', 'dropped'] as const

/** An Originator's request to take back an entry that was sent. */
export const reversals = pgTable(
  'reversals',
  {
    id: text().primaryKey(),
    paymentId: text()
      .notNull()
      .references(() => payments.id),
    originalEntryId: text()
      .notNull()
      .references(() => entries.id),
    ground: text({ enum: REVERSAL_GROUND_NAMES }).notNull(),
    status: text({ enum: REVERSAL_STATUSES }).notNull(),
    /** The last effective date that its entry may have. */
    lastDate: date().notNull(),
    entryId: text()
      .unique()
      .references(() => entries.id),
    returnCode: text(),
    createdAt: instant().notNull(),
  },
  (t) => [
    uniqueIndex('reversals_once')
      .on(t.paymentId)
      .where(isOneOf(t.status, ['requested', 'filed', 'returned'])),
    index('reversals_payment').on(t.paymentId),
    index('reversals_original').on(t.originalEntryId),
    index('reversals_requested')
      .on(t.lastDate)
      .where(sql`${t.status} = 'requested'`),
    check('reversals_status', isOneOf(t.status, REVERSAL_STATUSES)),
    check(
      'reversals_filed_has_entry',
      sql`(${isOneOf(t.status, ['filed', 'returned'])}) = (${t.entryId} is not null)`,
    ),
  ],
)
