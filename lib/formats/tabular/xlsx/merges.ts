import { LIMITS } from '@/lib/core/limits'
import { type Cell, type Row, textOf } from '../table'
import type { Archive } from './archive'

const MERGE = /[<:]mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']/g
const LONGEST_MERGE_CHARS = 100

interface Merge {
  column: number
  lastRow: number
}

/** `A` is 0. */
export function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1
}

/** The cells that span rows, by their first row. A sheet lists them after its rows, so this scans ahead. */
export async function findMerges(archive: Archive, path: string): Promise<Map<number, Merge[]>> {
  const merges = new Map<number, Merge[]>()
  let window = ''
  for await (const piece of archive.text(path)) {
    const seen = window.slice(-LONGEST_MERGE_CHARS)
    window = seen + piece
    if (!window.includes('mergeCell')) continue
    for (const match of window.matchAll(MERGE)) {
      const [column, firstRow, lastRow] = [columnIndex(match[1]!), Number(match[2]), Number(match[3])]
      if (
        match.index + match[0].length <= seen.length ||
        lastRow <= firstRow ||
        column >= LIMITS.tableColumns
      )
        continue
      if (!merges.has(firstRow)) merges.set(firstRow, [])
      merges.get(firstRow)!.push({ column, lastRow })
    }
  }
  return merges
}

/** Gives each row, in order, the merged cells that reach down into it. */
export function mergeFiller(merges: ReadonlyMap<number, Merge[]>): (row: Row) => void {
  const reaching = new Map<number, { lastRow: number; origin: Cell }>()
  return ({ number, cells }) => {
    for (const [column, { lastRow, origin }] of reaching) {
      if (lastRow < number) {
        reaching.delete(column)
        continue
      }
      while (cells.length < column) cells.push('')
      cells[column] = { type: 'merged', text: textOf(origin), origin }
    }
    for (const { column, lastRow } of merges.get(number) ?? []) {
      const origin = cells[column]
      if (origin) reaching.set(column, { lastRow, origin })
    }
  }
}
