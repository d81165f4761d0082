import { sql } from 'drizzle-orm'
import { boolean, check, index, integer, pgTable, text, unique } from 'drizzle-orm/pg-core'
import { ACH_FORMATS, DEBIT_LIST_FORMATS, LINE_ENDINGS } from '@/lib/core/vocabulary'
import { cents, instant } from './columns'
import { organizations } from './organizations'

/** A bank on the network. It shares its organization's id. */
export const banks = pgTable('banks', {
  id: text()
    .primaryKey()
    .references(() => organizations.id),
  routingNumber: text().notNull().unique(),
  /** What it originates and receives. */
  formats: text({ enum: ACH_FORMATS }).array().notNull(),
  /** Eastern times, ascending. Empty means on request only. */
  cutoffs: text().array().notNull(),
  /** Eastern times, ascending. Empty means that it does not offer Same Day ACH. */
  sameDayWindows: text().array().notNull().default([]),
  /** The exact ten characters of its file headers. Null means a blank and its routing number. */
  immediateOrigin: text(),
  immediateDestination: text(),
  lineEnding: text({ enum: LINE_ENDINGS }).notNull().default('lf'),
  /** Each batch ends with an offset entry to the Originator's own account. */
  wantsBalancedFiles: boolean().notNull().default(false),
  /** Null means the usual name. */
  fileNamePattern: text(),
  /** How it wants the list of debits that its customers authorized. Null means not at all. */
  debitListFormat: text({ enum: DEBIT_LIST_FORMATS }),
  /** Timed cutoffs up to this moment have run. */
  cutoffsRunUntil: instant(),
  /** And so have Same Day windows. */
  windowsRunUntil: instant(),
  /** The last seven digits of the trace number that it used last. */
  lastTraceSequence: integer().notNull().default(0),
})

/** A company that a bank has accepted as the Originator of ACH entries. */
export const originators = pgTable(
  'originators',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    bankId: text()
      .notNull()
      .references(() => banks.id),
    /** The ten characters of its batch headers. */
    companyId: text().notNull(),
    /** A suspended Originator can start nothing, and what it has scheduled is not filed. */
    isSuspended: boolean().notNull().default(false),
    /** The bank's limits for one payment and for one effective date. Past them, the bank reviews. */
    paymentLimitCents: cents(),
    dailyLimitCents: cents(),
    createdAt: instant().notNull(),
  },
  (t) => [
    unique('originators_company_at_bank').on(t.organizationId, t.bankId),
    // A bank finds the account to settle to from the company id alone.
    unique('originators_company_id').on(t.bankId, t.companyId),
    index('originators_bank').on(t.bankId),
    check('originators_company_id_width', sql`length(${t.companyId}) = 10`),
  ],
)
