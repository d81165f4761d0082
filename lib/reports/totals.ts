import { sql, type SQL, type SQLWrapper } from 'drizzle-orm'

export function sumOf(cents: SQLWrapper, where: SQL = sql`true`): SQL<number> {
  return sql`coalesce(sum(${cents}) filter (where ${where}), 0)`.mapWith(Number)
}

export function countWhere(where: SQL): SQL<number> {
  return sql`count(*) filter (where ${where})`.mapWith(Number)
}
