import { sql } from 'drizzle-orm'
import { check, index, integer, pgTable, text, unique } from 'drizzle-orm/pg-core'
import { ACH_FORMATS } from '@/lib/core/vocabulary'
import { instant } from './columns'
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
