import { sql } from 'drizzle-orm'
import { bigint, integer, pgTable, text } from 'drizzle-orm/pg-core'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import type { Layout } from '@/lib/formats/tabular/table'
import type { SheetRow } from './bad-rows'

const ROWS_PER_FETCH = 5000
const POSITIONS_PER_SHEET = 2 ** 32

/** Temporary, so it is no part of the schema. */
const sheetRows = pgTable('sheet_rows', {
  position: bigint({ mode: 'number' }).notNull(),
  paymentKey: text().notNull(),
  layout: integer().notNull(),
  content: text().notNull(),
})

/** Returns the layouts, which the stored rows point at by index. */
async function storeRows(
  { db }: Transaction,
  batches: AsyncIterable<SheetRow[]>,
  keyOf: (row: SheetRow) => string,
): Promise<Layout[]> {
  const layouts: Layout[] = []
  await db.execute(
    sql`create temporary table ${sheetRows} (position bigint, payment_key text collate "C", layout integer, content text) on commit drop`,
  )
  for await (const rows of batches) {
    const stored = rows.map((row) => {
      const known = layouts.findLastIndex(({ sheet }) => sheet === row.layout.sheet)
      const layout = known >= 0 ? known : layouts.push(row.layout) - 1
      const content = JSON.stringify({ ...row, layout: undefined })
      return { position: layout * POSITIONS_PER_SHEET + row.row, paymentKey: keyOf(row), layout, content }
    })
    await insertMany(db, sheetRows, stored)
  }
  return layouts
}

/**
 * Brings together the rows that share a key, wherever they stand, in the order in which each key first
 * appears. Postgres does the sorting, on disk if need be, so memory holds one fetch and one payment.
 */
export async function* gatherRows(
  tx: Transaction,
  batches: AsyncIterable<SheetRow[]>,
  keyOf: (row: SheetRow) => string,
): AsyncGenerator<SheetRow[][]> {
  const layouts = await storeRows(tx, batches, keyOf)
  await tx.db.execute(sql`
    declare gathered_rows no scroll cursor for
    select min(position) over (partition by payment_key) as payment, layout, content
    from ${sheetRows} order by payment, position`)

  let open: { payment: string; rows: SheetRow[] } | undefined
  for (;;) {
    const fetched = await tx.db.execute<{ payment: string; layout: number; content: string }>(
      sql.raw(`fetch ${ROWS_PER_FETCH} from gathered_rows`),
    )
    const complete: SheetRow[][] = []
    for (const { payment, layout, content } of fetched) {
      if (open?.payment !== payment) {
        if (open) complete.push(open.rows)
        open = { payment, rows: [] }
      }
      // One line past the limit is enough for admission to refuse the payment.
      if (open.rows.length <= LIMITS.linesPerPayment)
        open.rows.push({ ...(JSON.parse(content) as SheetRow), layout: layouts[layout]! })
    }
    if (complete.length > 0) yield complete
    if (fetched.length < ROWS_PER_FETCH) break
  }
  await tx.db.execute(sql`close gathered_rows`)
  await tx.db.execute(sql`drop table ${sheetRows}`)
  if (open) yield [open.rows]
}
