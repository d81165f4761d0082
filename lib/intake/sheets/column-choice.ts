import { z } from 'zod'
import { uploads } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import { conflict, invalid, notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt, type Problem } from '@/lib/core/problems'
import { COLUMNS } from '@/lib/formats/tabular/columns'
import { findHeader, type HeadedSheet } from '@/lib/formats/tabular/find-header'
import { looksLikeAmount } from '@/lib/formats/tabular/read-amount'
import { readPaymentRows } from '@/lib/formats/tabular/read-payment-rows'
import type { ColumnMapping, TableKind } from '@/lib/core/sheet-columns'
import type { OpenFile, RowReading } from '@/lib/formats/tabular/table'
import { authorize, type Actor } from '@/lib/identity/actor'
import { readBlob } from '@/lib/storage/blobs'
import type { UploadRow } from '../upload-queue'
import { uploadsVisibleTo } from '../upload-view'
import { readTopRows, type TopRow } from './header-rows'
import { canBeMapped } from './sheet-status'

const columnChoice = z.object({
  /** Which of the top rows holds the headers, from 0. By default, the one that the file was read by. */
  headerAt: z.int().min(0).optional(),
  /** By default, what the file was read as. */
  kind: z.enum(['payments', 'invoices']).optional(),
  /** By default, the columns that are recognized. */
  mapping: z
    .partialRecord(
      z.enum([...COLUMNS.payments, ...COLUMNS.invoices].map(({ field }) => field)),
      z.string().optional(),
    )
    .optional(),
})

export type ColumnChoice = z.input<typeof columnChoice>

export interface ChosenColumns {
  upload: UploadRow
  kind: TableKind
  topRows: TopRow[]
  header: TopRow
  /** The name that a mapping knows each column by. */
  headers: string[]
  mapping: ColumnMapping
}

async function matchHeaders(
  header: TopRow,
  kind: TableKind,
  mapping: ColumnMapping | undefined,
): Promise<HeadedSheet> {
  async function* rows(): AsyncGenerator<TopRow[]> {
    yield [header]
  }
  return (await findHeader({ name: header.sheet, isHidden: false, rows }, { kind, mapping }))!
}

async function findHeaderAt({ kind, preview }: RowReading<unknown>, topRows: TopRow[]): Promise<number> {
  for (const [index, row] of topRows.entries()) {
    if (row.number !== preview?.headerRow) continue
    if ((await matchHeaders(row, kind, undefined)).preview.headers.join() === preview.headers.join())
      return index
  }
  return 0
}

/** Opens a spreadsheet for someone who may map it, and fills in what the choice leaves open. */
export async function chooseColumns(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<ChosenColumns> {
  authorize(actor, 'submit')
  const choice = parseInput(columnChoice, input)
  const [upload] = await context.db.select().from(uploads).where(uploadsVisibleTo(actor, id))
  if (!upload) throw notFound('upload')
  if (!canBeMapped(upload)) {
    const message = 'Columns can be matched only in a spreadsheet that is a draft or was rejected.'
    throw conflict('cannot_be_mapped', message)
  }
  const open: OpenFile = () => readBlob(context, upload.blobId)
  const topRows = await readTopRows(open)
  const asRead = await readPaymentRows(open, upload.readOptions ?? {})
  const kind = choice.kind ?? asRead.kind
  const header = topRows[choice.headerAt ?? (await findHeaderAt(asRead, topRows))]
  if (!header)
    throw invalid([errorAt('headerAt', 'invalid_field', 'Choose one of the rows that are listed.')])

  const { preview } = await matchHeaders(
    header,
    kind,
    kind === asRead.kind ? upload.readOptions?.mapping : undefined,
  )
  const chosen = Object.entries(choice.mapping ?? preview.mapping).filter(
    ([field, name]) => name && COLUMNS[kind].some((column) => column.field === field),
  )
  return { upload, kind, topRows, header, headers: preview.headers, mapping: Object.fromEntries(chosen) }
}

/** Each problem's location is its field. */
export function checkColumns({ kind, header, headers, mapping }: ChosenColumns): Problem[] {
  const party = mapping.customer && !mapping.payee ? 'customer' : 'payee'
  const problems: Problem[] = []
  const refuse = (field: string, message: string): number =>
    problems.push(errorAt(field, 'invalid_field', message))
  const taken = new Map<string, string>()
  for (const { field, header: label, isRequired } of COLUMNS[kind]) {
    const [name, meaning] = [mapping[field], label.toLowerCase()]
    if (name === undefined ? isRequired || field === party : !headers.includes(name))
      refuse(field, `Choose the column that holds the ${meaning}.`)
    else if (name && field === 'customer' && party === 'payee')
      refuse(field, 'A file either pays or collects. Choose a payee or a customer, not both.')
    else if (name && taken.has(name))
      refuse(field, `This column is already the ${taken.get(name)}. Choose another.`)
    if (name && !taken.has(name)) taken.set(name, meaning)
  }
  if (looksLikeAmount(header.cells[headers.indexOf(mapping.amount ?? '')]))
    refuse(
      'headerAt',
      'This row holds an amount, which would be left out. Choose the headers, or add a row of them to the file.',
    )
  return problems
}
