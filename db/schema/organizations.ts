import { sql } from 'drizzle-orm'
import { check, pgTable, text, uniqueIndex } from 'drizzle-orm/pg-core'
import { REMITTANCE_COLUMNS, REMITTANCE_VERSIONS } from '@/lib/core/remittance-settings'
import { ORGANIZATION_KINDS, REMITTANCE_FORMATS } from '@/lib/core/vocabulary'
import { instant, isOneOf } from './columns'

/** Anyone who can be a side of a payment, with a mailbox or without. */
export const parties = pgTable('parties', {
  id: text().primaryKey(),
  name: text().notNull(),
  createdAt: instant().notNull(),
})

/** A party with a mailbox and members. It shares its party's id. */
export const organizations = pgTable(
  'organizations',
  {
    id: text()
      .primaryKey()
      .references(() => parties.id),
    kind: text({ enum: ORGANIZATION_KINDS }).notNull(),
    /** Its `key` in a provisioning file. */
    provisionKey: text().unique(),
    /** `ZZ:ACME`. One is made up for an organization that brings none. */
    ediId: text().notNull(),
    remittanceFormat: text({ enum: REMITTANCE_FORMATS }).notNull().default('x12-820'),
    remittanceVersion: text({ enum: REMITTANCE_VERSIONS }).notNull().default('004010'),
    remittanceColumns: text({ enum: REMITTANCE_COLUMNS }).array(),
    lockboxNumber: text().notNull().default('1'),
  },
  (t) => [
    check('organizations_kind', isOneOf(t.kind, ORGANIZATION_KINDS)),
    uniqueIndex('organizations_edi_id').on(sql`upper(${t.ediId})`),
  ],
)
