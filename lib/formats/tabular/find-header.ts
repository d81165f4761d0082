import { LIMITS } from '@/lib/core/limits'
import { errorAt, type Problem } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import { columnLetters, COLUMNS, headerKey, isKnownHeader, keysOf, MONEY_FIELDS } from './columns'
import { looksLikeAmount } from './read-amount'
import type { ColumnMapping, Field, ReadOptions, TableKind } from '@/lib/core/sheet-columns'
import {
  type Layout,
  locateCell,
  type Row,
  type Sheet,
  type TablePreview,
  textOf,
  UnreadableTable,
} from './table'

const PREVIEW_ROWS = 8

/** A sheet with its header found. */
export interface HeadedSheet {
  sheet: Sheet
  kind: TableKind
  layout: Layout
  indexes: Partial<Record<Field, number>>
  preview: TablePreview
  /** The rows above the header. */
  above: Row[]
  /** Columns that are missing or claimed twice. */
  problems: Problem[]
}

type Match = Pick<HeadedSheet, 'kind' | 'indexes' | 'problems'> & {
  row: Row
  headers: string[]
  isMapped?: boolean
}

/** Takes the first row that has the needed headers, or else the likeliest. An empty sheet has none. */
export async function findHeader(sheet: Sheet, options: ReadOptions): Promise<HeadedSheet | undefined> {
  const { rows, damage } = await readFirstRows(sheet, LIMITS.headerSearchRows + PREVIEW_ROWS)
  if (damage && rows.length === 0) throw damage
  if (rows.length === 0) return undefined
  const matches = rows.slice(0, LIMITS.headerSearchRows).map((row) => matchRow(row, options))
  const { row, headers, kind, indexes, problems } =
    matches.find(({ isMapped }) => isMapped) ??
    matches.find((match) => match.problems.length === 0) ??
    matches.reduce((best, match) => (likelihood(match.row) > likelihood(best.row) ? match : best))

  const mapping = Object.fromEntries(Object.entries(indexes).map(([field, index]) => [field, headers[index]]))
  const layout = { headerRow: row.number, headers: row.cells.map(textOf), mapping }
  const below = rows.filter(({ number }) => number > row.number).slice(0, PREVIEW_ROWS)
  const shown = below.map(({ number, cells }) => ({
    number,
    cells: headers.map((_, at) => shorten(textOf(cells[at]), 80)),
  }))
  const preview = { headerRow: row.number, headers, rows: shown, mapping }
  if (looksLikeAmount(row.cells[indexes.amount ?? -1])) {
    const message = 'The first row holds an amount where a header should be. Add a row of headers above it.'
    problems.push(errorAt(locateCell({ layout, row: row.number }), 'missing_header', message))
  }
  // A sheet that will be read reports its damage then, along with the problems above it.
  if (damage && (problems.length > 0 || below.length === 0)) throw damage
  return { sheet, kind, layout, indexes, preview, problems, above: rows.slice(0, rows.indexOf(row)) }
}

async function readFirstRows(
  sheet: Sheet,
  count: number,
): Promise<{ rows: Row[]; damage?: UnreadableTable }> {
  let rows: Row[] = []
  try {
    for await (const batch of sheet.rows()) {
      rows = rows.concat(batch.slice(0, count - rows.length))
      if (rows.length === count) break
    }
  } catch (error) {
    if (!(error instanceof UnreadableTable)) throw error
    return { rows, damage: error }
  }
  return { rows }
}

/** Headers are words: known ones count double, and figures count against. */
function likelihood({ cells }: Row): number {
  const texts = cells.map(textOf).filter(Boolean)
  return texts.reduce((sum, text) => sum + (isKnownHeader(text) ? 2 : /^\P{L}*$/u.test(text) ? -1 : 1), 0)
}

function nameColumns({ cells }: Row): string[] {
  const counts = new Map<string, number>()
  const names = cells.map((cell) => shorten(textOf(cell), 80))
  return names.slice(0, names.findLastIndex(Boolean) + 1).map((text, index) => {
    const name = text || `Column ${columnLetters(index)}`
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1
    counts.set(name.toLowerCase(), count)
    return count > 1 ? `${name} (${count})` : name
  })
}

function matchRow(row: Row, options: ReadOptions): Match {
  const headers = nameColumns(row)
  const place = `row ${row.number}`
  const mapped = options.mapping && applyMapping(headers, options.mapping)
  if (mapped) {
    const kind = options.kind ?? (mapped.invoiceDate === undefined ? 'payments' : 'invoices')
    // A person who maps no Invoice column pays on account.
    const missing = findMissing(kind, mapped).filter((name) => kind === 'invoices' || name !== 'Invoice')
    return {
      row,
      headers,
      kind,
      indexes: mapped,
      isMapped: true,
      problems: missing.map((name) => missingColumn(place, name)),
    }
  }

  const keys = row.cells.map((cell) => headerKey(shorten(textOf(cell), 80)))
  const kind = options.kind ?? tellKind(keys)
  const indexes: Match['indexes'] = {}
  const problems: Problem[] = []
  const disputed: Match['indexes'] = {}
  for (const column of COLUMNS[kind]) {
    if (column.field === 'customer' && indexes.payee !== undefined) continue
    const present = keysOf(column).filter((key) => keys.includes(key))
    const rivals = MONEY_FIELDS.includes(column.field) ? present : present.slice(0, 1)
    const found = keys.flatMap((key, index) => (rivals.includes(key) ? [index] : []))
    if (found.length === 1) indexes[column.field] = found[0]
    if (found.length < 2) continue
    disputed[column.field] = found[0]
    const names = found
      .slice(0, 5)
      .map((index) => `"${headers[index]}"`)
      .join(' and ')
    const message = `The columns ${names} could each be the ${column.header} column. Say which one it is, or rename or remove the other.`
    problems.push(errorAt(place, 'ambiguous_column', message))
  }
  problems.push(...findMissing(kind, { ...indexes, ...disputed }).map((name) => missingColumn(place, name)))
  return { row, headers, kind, indexes, problems }
}

function applyMapping(headers: readonly string[], mapping: ColumnMapping): Match['indexes'] | undefined {
  const plain = (header: string): string => header.toLowerCase().replace(/\s/g, '')
  const plainHeaders = headers.map(plain)
  const entries = Object.entries(mapping)
    .filter(([, header]) => header)
    .map(
      ([field, header]) =>
        [
          field,
          headers.includes(header) ? headers.indexOf(header) : plainHeaders.indexOf(plain(header)),
        ] as const,
    )
  return entries.length > 0 && entries.every(([, index]) => index >= 0)
    ? Object.fromEntries(entries)
    : undefined
}

/** A bare `Date` says nothing either way. */
function tellKind(keys: readonly string[]): TableKind {
  const has = (kind: TableKind, field: Field): boolean =>
    COLUMNS[kind].some(
      (each) => each.field === field && keysOf(each).some((key) => key !== 'date' && keys.includes(key)),
    )
  const paysSomething = (['payee', 'payDate', 'reference'] as const).some((field) => has('payments', field))
  return has('invoices', 'customer') && has('invoices', 'invoiceDate') && !paysSomething
    ? 'invoices'
    : 'payments'
}

function findMissing(kind: TableKind, indexes: Match['indexes']): string[] {
  const missing = COLUMNS[kind].filter(({ field, isRequired }) => isRequired && indexes[field] === undefined)
  const lacksParty = kind === 'payments' && (indexes.payee ?? indexes.customer) === undefined
  return [...(lacksParty ? ['Payee (or Customer)'] : []), ...missing.map(({ header }) => header)]
}

function missingColumn(place: string, name: string): Problem {
  return errorAt(
    place,
    'missing_column',
    `No column is headed ${name}. Say which column it is, or give it that header.`,
  )
}
