import { sql, type SQL } from 'drizzle-orm'
import { bigint, customType, timestamp, type AnyPgColumn } from 'drizzle-orm/pg-core'

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' })

/* eslint-disable @typescript-eslint/explicit-function-return-type -- Drizzle's builder types are inferred */
export const cents = () => bigint({ mode: 'number' })

/** Has no default: every time comes from the clock that a use case is given. */
export const instant = () => timestamp({ withTimezone: true, precision: 3 })
/* eslint-enable @typescript-eslint/explicit-function-return-type */

/** For check constraints and partial indexes, which cannot take bound parameters. */
export function isOneOf(column: AnyPgColumn, words: readonly string[]): SQL {
  return sql`${column} in (${sql.raw(words.map((word) => `'${word}'`).join(', '))})`
}
