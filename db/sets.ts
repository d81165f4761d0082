import { getTableColumns, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import { toSnakeCase } from 'drizzle-orm/casing'
import type { PgTable } from 'drizzle-orm/pg-core'
import { slices } from '@/lib/core/collections'
import type { Database } from './client'

const ROWS_PER_STATEMENT = 10_000
const ROWS_WORTH_NEW_PLANS = 100

/** A list as one bound parameter, however long it is. */
export function textArray(values: readonly string[]): SQL {
  return sql`${sql.param(values)}::text[]`
}

export function isAnyOf(column: SQLWrapper, values: readonly string[]): SQL {
  return sql`${column} = any(${textArray(values)})`
}

/**
 * Inserts any number of rows, sent as one JSON parameter instead of one parameter for each value. The
 * first row's keys name the columns, so every row must have the same keys. It cannot carry `bytea`.
 */
export async function insertMany<Table extends PgTable>(
  db: Database,
  table: Table,
  rows: readonly Table['$inferInsert'][],
): Promise<void> {
  const [first] = rows
  if (!first) return
  const columns = Object.entries(getTableColumns(table)).filter(([key]) => key in first)
  const names = sql.raw(columns.map(([key]) => `"${toSnakeCase(key)}"`).join(', '))
  const shape = sql.raw(columns.map(([key, column]) => `"${key}" ${column.getSQLType()}`).join(', '))
  // A connection keeps the plans of its foreign-key checks. One made while a table was small would scan
  // it whole for each new row that points at it.
  if (rows.length >= ROWS_WORTH_NEW_PLANS) await db.execute(sql`discard plans`)
  for (const slice of slices(rows, ROWS_PER_STATEMENT)) {
    await db.execute(
      sql`insert into ${table} (${names}) select * from json_to_recordset(${JSON.stringify(slice)}::text::json) as r(${shape})`,
    )
  }
}
