import { sql } from 'drizzle-orm'
import { check, date, index, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { originators } from './banks'
import { instant, isOneOf } from './columns'
import { entries } from './origination'
import { accountVersions, agreements } from './partners'

const PRENOTE_STATUSES = ['queued', 'filed', 'returned'] as const

/** A test of one version of the Receiver's account, under one agreement. */
export const prenotes = pgTable(
  'prenotes',
  {
    id: text().primaryKey(),
    agreementId: text()
      .notNull()
      .references(() => agreements.id),
    originatorId: text()
      .notNull()
      .references(() => originators.id),
    accountVersionId: text()
      .notNull()
      .references(() => accountVersions.id),
    direction: text({ enum: ['debit', 'credit'] }).notNull(),
    status: text({ enum: PRENOTE_STATUSES }).notNull(),
    entryId: text()
      .unique()
      .references(() => entries.id),
    /** The first day on which a live entry may settle. Null until the bank confirms the file, and after a return. */
    liveFrom: date(),
    returnCode: text(),
    createdAt: instant().notNull(),
  },
  (t) => [
    uniqueIndex('prenotes_one_standing')
      .on(t.agreementId, t.accountVersionId)
      .where(sql`${t.status} <> 'returned'`),
    index('prenotes_agreement').on(t.agreementId),
    index('prenotes_queued')
      .on(t.originatorId)
      .where(sql`${t.status} = 'queued'`),
    check('prenotes_status', isOneOf(t.status, PRENOTE_STATUSES)),
    check('prenotes_filed_has_entry', sql`(${t.status} = 'queued') = (${t.entryId} is null)`),
    check('prenotes_live_once_filed', sql`${t.liveFrom} is null or ${t.status} = 'filed'`),
  ],
)
