import { jsonb, pgTable, text, unique } from 'drizzle-orm/pg-core'
import type { ColumnMapping, TableKind } from '@/lib/core/sheet-columns'
import { instant } from './columns'
import type { ActorStamp } from './events'
import { organizations } from './organizations'

/** Which column is which, in an organization's spreadsheets that have one set of headers. */
export const columnMappings = pgTable(
  'column_mappings',
  {
    id: text().primaryKey(),
    organizationId: text()
      .notNull()
      .references(() => organizations.id),
    headersKey: text().notNull(),
    kind: text().$type<TableKind>().notNull(),
    mapping: jsonb().$type<ColumnMapping>().notNull(),
    /** The file that it was made for. */
    fileName: text().notNull(),
    savedBy: jsonb().$type<ActorStamp>().notNull(),
    savedAt: instant().notNull(),
  },
  (t) => [unique('column_mappings_headers').on(t.organizationId, t.headersKey)],
)
