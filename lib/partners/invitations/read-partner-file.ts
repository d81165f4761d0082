import { invalid } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import { errorAt, type Problem } from '@/lib/core/problems'
import { countOf, matchKey } from '@/lib/core/text'
import { readTable } from '@/lib/formats/tabular/read-table'
import { textOf, UnreadableTable } from '@/lib/formats/tabular/table'
import { typedTerms } from '../terms-input'
import { identityOf, inviteeFields, type Invitee } from './issue-invitations'

/** Each field's header in the template, then its synonyms. */
const HEADERS = {
  name: [
    'Company',
    'Company Name',
    'Name',
    'Partner',
    'Partner Name',
    'Customer',
    'Customer Name',
    'Vendor',
    'Vendor Name',
    'Supplier',
    'Supplier Name',
    'Payee',
  ],
  email: ['Email', 'Email Address', 'Contact Email', 'Mail'],
  code: [
    'Code',
    'Partner Code',
    ...['Customer', 'Vendor', 'Supplier'].flatMap((who) =>
      ['Code', 'Id', 'Number', 'No'].map((what) => `${who} ${what}`),
    ),
  ],
  kind: ['Relationship', 'Kind', 'Type', 'Role', 'Partner Type'],
  mechanism: ['Mechanism'],
  limit: ['Limit', 'Payment Limit', 'Limit Per Payment', 'Maximum', 'Max Amount'],
  noticeDays: ['Notice Days', 'Notice', 'Days Of Notice'],
}
type Field = keyof typeof HEADERS
const FIELDS = Object.keys(HEADERS) as Field[]

const KINDS = new Map([
  ...['customer', 'client', 'buyer', 'payer'].map((word) => [word, 'customer'] as const),
  ...['supplier', 'vendor', 'seller', 'payee'].map((word) => [word, 'supplier'] as const),
])

export const PARTNER_FILE_TEMPLATE = `${FIELDS.map((field) => HEADERS[field][0]).join(',')}\r\n`

interface TextRow {
  number: number
  cells: string[]
}

function refuse(location: string, code: string, message: string): never {
  throw invalid([errorAt(location, code, message)])
}

/** Reads partners to invite. An empty or missing cell takes its value from `defaults`, the form beside the file. */
export async function readPartnerFile(
  bytes: Uint8Array,
  defaults: Record<string, unknown>,
): Promise<{ invitees: Invitee[]; problems: Problem[] }> {
  if (bytes.length > LIMITS.partnerFileBytes) {
    refuse(
      'file',
      'file_too_large',
      `The file is over ${LIMITS.partnerFileBytes / 1024} KB. Remove other columns, or split it.`,
    )
  }
  const [header, ...rows] = await readTextRows(bytes)
  if (!header || rows.length === 0)
    refuse('file', 'no_rows', 'The file lists no partners. Put one in each row, below the headers.')
  if (rows.length > LIMITS.partnerFileRows) {
    refuse(
      'file',
      'too_many_rows',
      `A file can list ${countOf(LIMITS.partnerFileRows, 'partner')}. Split this one.`,
    )
  }

  const columns = findColumns(header)
  const invitees: Invitee[] = []
  const problems: Problem[] = []
  const firstRows = new Map<string, number>()
  for (const { number, cells } of rows) {
    const place = (field: string): string => {
      const index = columns.get(field as Field)
      return index === undefined ? `row ${number}` : `row ${number}, column ${header.cells[index]!.trim()}`
    }
    if (cells.slice(header.cells.length).some((cell) => cell.trim())) {
      problems.push(
        errorAt(
          `row ${number}`,
          'too_many_cells',
          'It has more cells than there are headers. Put quotes around a value with a comma.',
        ),
      )
      continue
    }
    const values = { ...defaults, name: '', email: '', code: '', ...readCells(cells, columns) }
    const [invitee, terms] = [inviteeFields.safeParse(values), typedTerms.safeParse(values)]
    for (const { path, message } of [...(invitee.error?.issues ?? []), ...(terms.error?.issues ?? [])]) {
      problems.push(errorAt(place(String(path[0])), 'invalid_field', message))
    }
    if (!invitee.success || !terms.success) continue

    const read = { ...invitee.data, terms: terms.data, place }
    const first = firstRows.get(identityOf(read))
    if (first) {
      problems.push(
        errorAt(
          place('name'),
          'repeated_row',
          `Row ${first} already lists ${read.name}. Remove one, or give each its own code.`,
        ),
      )
      continue
    }
    firstRows.set(identityOf(read), number)
    invitees.push(read)
  }
  return { invitees, problems }
}

/** The first visible sheet, up to just past the most rows that a file may have. */
async function readTextRows(bytes: Uint8Array): Promise<TextRow[]> {
  const rows: TextRow[] = []
  try {
    const { sheets } = await readTable(() => [bytes])
    for await (const batch of sheets.find(({ isHidden }) => !isHidden)?.rows() ?? []) {
      for (const { number, cells } of batch) rows.push({ number, cells: cells.map(textOf) })
      if (rows.length > LIMITS.partnerFileRows + 1) break
    }
  } catch (error) {
    throw error instanceof UnreadableTable ? invalid([error.problem]) : error
  }
  return rows
}

/** Where several headers could be one field, the earliest of its synonyms wins. */
function findColumns({ number, cells }: TextRow): Map<Field, number> {
  const keys = cells.map(matchKey)
  const columns = new Map<Field, number>()
  for (const field of FIELDS) {
    const index = HEADERS[field].map((name) => keys.indexOf(matchKey(name))).find((found) => found >= 0)
    if (index !== undefined) columns.set(field, index)
  }
  if (!columns.has('name'))
    refuse(
      `row ${number}`,
      'missing_column',
      'No column is headed Company. Add that header, or start from the template.',
    )
  return columns
}

function readCells(
  cells: readonly string[],
  columns: ReadonlyMap<Field, number>,
): Partial<Record<Field, string>> {
  const values: Partial<Record<Field, string>> = {}
  for (const [field, index] of columns) {
    const text = cells[index]?.trim()
    if (!text) continue
    if (field === 'kind') values.kind = KINDS.get(matchKey(text)) ?? text
    else if (field === 'mechanism')
      values.mechanism = MECHANISM_NAMES.find((name) => matchKey(name) === matchKey(text)) ?? text
    else values[field] = text
  }
  return values
}
