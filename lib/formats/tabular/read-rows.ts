import { errorAt, ProblemList } from '@/lib/core/problems'
import { matchKey } from '@/lib/core/text'
import { chooseSheets } from './choose-sheets'
import type { HeadedSheet } from './find-header'
import { Habits } from './habits'
import { readTable } from './read-table'
import { type ReadItem, type Salvage, SheetReader } from './sheet-reader'
import type { ReadOptions, TableKind } from '@/lib/core/sheet-columns'
import { locateCell, type OpenFile, type RowReading, type Table, UnreadableTable } from './table'

/** Reads a table of the wanted kind. One of the other kind gives its kind and its preview, and no rows. */
export async function readRows<Item>(
  open: OpenFile,
  options: ReadOptions,
  wanted: TableKind,
  readItem: ReadItem<Item>,
  salvage?: Salvage<Item>,
): Promise<RowReading<Item>> {
  const problems = new ProblemList()
  const readers: SheetReader<Item>[] = []
  const report = (error: unknown): undefined => {
    if (!(error instanceof UnreadableTable)) throw error
    problems.putFirst([error.problem])
  }
  const table = await readTable(open).catch(report)
  const choice = table && (await chooseSheets(table, options).catch(report))
  problems.addAll(choice?.problems ?? [])
  const kind = choice?.first?.kind ?? options.kind ?? wanted

  async function* readSheets(from: Table, sheets: HeadedSheet[]): AsyncGenerator<Item[]> {
    const habits = new Habits(from, sheets)
    const file = {
      table: from,
      habits,
      problems,
      salvage,
      readItem: sheets.length > 1 ? refusingCopies(readItem) : readItem,
    }
    for (const sheet of sheets) {
      const reader = new SheetReader(sheet, file)
      readers.push(reader)
      for await (const rows of sheet.sheet.rows()) {
        await habits.learnFrom(sheet, rows)
        yield reader.read(rows)
      }
      reader.finish()
    }
    problems.addAll(habits.problems())
  }

  async function* batches(): AsyncGenerator<Item[]> {
    if (!table || !choice || kind !== wanted) return
    let isEmpty = true
    try {
      for await (const items of readSheets(table, choice.chosen)) {
        isEmpty &&= items.length === 0
        if (items.length > 0) yield items
      }
    } catch (error) {
      report(error)
    }
    if (!isEmpty || problems.hasErrors) return
    problems.add(
      errorAt(
        'file',
        'no_rows',
        `The file lists no ${kind}. Put one invoice in each row, below the headers.`,
      ),
    )
  }

  return {
    format: table?.format,
    kind,
    preview: choice?.first?.preview,
    needsMapping: choice?.first?.problems.some(({ code }) => code.endsWith('_column')) ?? false,
    batches: batches(),
    problems: () => problems.toArray(),
    badRows: () => readers.reduce((count, reader) => count + reader.badRows, 0),
  }
}

/** A sheet that shares an invoice with another is likely its draft or its copy, and both would be paid. */
function refusingCopies<Item>(readItem: ReadItem<Item>): ReadItem<Item> {
  const firstSeen = new Map<string, Parameters<typeof locateCell>[0]>()
  return (cells, amountCents) => {
    const [party, invoice] = [matchKey(cells.raw(cells.partyField)), matchKey(cells.raw('invoice'))]
    const keys = invoice ? [`${party} ${invoice}`, `${invoice}=${amountCents}`] : [`${party}:${amountCents}`]
    const twin = keys.map((key) => firstSeen.get(key)).find((seen) => seen && seen.layout !== cells.layout)
    if (twin) {
      const message = `This is also in ${locateCell(twin)}, so one sheet may be a copy of the other. Keep only the sheet that counts.`
      cells.refuse(undefined, 'sheets_overlap', message)
    } else for (const key of keys) firstSeen.set(key, { layout: cells.layout, row: cells.row })
    return readItem(cells, amountCents)
  }
}
