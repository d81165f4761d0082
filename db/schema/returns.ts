import { sql } from 'drizzle-orm'
import { check, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { RETURN_STATUSES } from '@/lib/core/vocabulary'
import { banks } from './banks'
import { cents, instant, isOneOf } from './columns'
import { uploads } from './intake'
import { entries } from './origination'

/** Each return and each notification of change that a bank has reported, and what became of it. */
export const returns = pgTable(
  'returns',
  {
    id: text().primaryKey(),
    bankId: text()
      .notNull()
      .references(() => banks.id),
    kind: text({ enum: ['return', 'change'] }).notNull(),
    code: text().notNull(),
    originalTraceNumber: text().notNull(),
    identification: text().notNull(),
    direction: text({ enum: ['debit', 'credit'] }).notNull(),
    amountCents: cents().notNull(),
    receiverName: text().notNull(),
    lastFour: text().notNull(),
    /** The account number and the addenda's text, encrypted together, in base 64. */
    ciphertext: text().notNull(),
    /** These two are null for one that was keyed. The first is a keyed hash, to know a repeat by. */
    fingerprint: text(),
    uploadId: text().references(() => uploads.id),

    status: text({ enum: RETURN_STATUSES }).notNull(),
    entryId: text().references(() => entries.id),
    /** Why it needed a person, as a code that the queue spells out. */
    queueReason: text(),
    note: text(),
    receivedAt: instant().notNull(),
  },
  (t) => [
    uniqueIndex('returns_fingerprint').on(t.bankId, t.fingerprint),
    uniqueIndex('returns_one_per_entry')
      .on(t.entryId)
      .where(sql`${t.kind} = 'return' and ${t.status} = 'applied'`),
    index('returns_bank').on(t.bankId, t.status, t.id),
    check('returns_status', isOneOf(t.status, RETURN_STATUSES)),
    check('returns_applied_has_entry', sql`${t.status} <> 'applied' or ${t.entryId} is not null`),
  ],
)
