import { hash } from 'node:crypto'
import { LIMITS } from '@/lib/core/limits'
import { readTable } from '@/lib/formats/tabular/read-table'
import { textOf, UnreadableTable, type OpenFile, type Row } from '@/lib/formats/tabular/table'

export interface TopRow extends Row {
  sheet: string
}

/** The first rows of each sheet that is shown, any of which may be its headers. */
export async function readTopRows(open: OpenFile): Promise<TopRow[]> {
  const top: TopRow[] = []
  try {
    for (const sheet of (await readTable(open)).sheets.filter(({ isHidden }) => !isHidden)) {
      const enough = top.length + LIMITS.headerSearchRows
      for await (const rows of sheet.rows()) {
        top.push(...rows.slice(0, enough - top.length).map((row) => ({ ...row, sheet: sheet.name })))
        if (top.length === enough) break
      }
    }
  } catch (error) {
    // Reading the rows meets the same damage, and reports it.
    if (!(error instanceof UnreadableTable)) throw error
  }
  return top
}

/**
 * The same for the same headers in any order, case or spacing. Where one is missing or repeated, only its
 * place tells a column, so then the order counts too.
 */
export function headersKey({ cells }: Row): string {
  const keys = cells.map((cell) => textOf(cell).toLowerCase().replace(/\s/g, ''))
  const headers = keys.slice(0, keys.findLastIndex(Boolean) + 1)
  const isByName = headers.every(Boolean) && new Set(headers).size === headers.length
  return hash('sha256', JSON.stringify([isByName, isByName ? headers.sort() : headers]))
}
