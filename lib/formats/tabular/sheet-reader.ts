import { errorAt, type ProblemList, warningAt } from '@/lib/core/problems'
import { quote } from './cell-text'
import { headerKey, MONEY_FIELDS } from './columns'
import type { HeadedSheet } from './find-header'
import type { Habits } from './habits'
import { looksLikeAmount, notDollars } from './read-amount'
import { RowCells } from './row-cells'
import { locateCell, type Row, type Table, textOf } from './table'
import { Totals } from './totals'

/** Makes one kind's item from a row. What it returns is dropped if the row has a problem. */
export type ReadItem<Item> = (cells: RowCells, amountCents: number) => Item

/** Gives an item that stands for a bad row and carries its problems, or else leaves them with the file. */
export type Salvage<Item> = (cells: RowCells, item: Item) => Item | undefined

/** Rules drawn with dashes, and a row of units. */
const DECORATION = /^(?:[-=_*.` ]*|[[(]?(?:\$|USD|US\$|dollars|[mdy/-]{6,})[\])]?)$/i
const PLAIN_NOTE =
  /^(?:(?:notes?|source):|(?:prepared|approved|reviewed|generated|printed|exported|created)(?::| by\b| on\b| at\b| \d)|page \d|end of )|:$/i
const DOLLARS = /^(?:|USD?|US ?\$|\$|840|(?:U\.?S\.? )?dollars?)$/i

/** Sorts one sheet's rows into items, totals and notes. No row that holds an amount is passed over in silence. */
export class SheetReader<Item> {
  badRows = 0
  private readonly totals = new Totals()
  private readonly currencyIndex: number
  private readonly headedWidth: number

  constructor(
    private readonly sheet: HeadedSheet,
    private readonly file: {
      table: Table
      habits: Habits
      problems: ProblemList
      readItem: ReadItem<Item>
      salvage?: Salvage<Item>
    },
  ) {
    const { headers } = sheet.layout
    this.currencyIndex = headers.findIndex((header) => /^(?:currency(?:code)?|ccy)$/.test(headerKey(header)))
    this.headedWidth = headers.findLastIndex(Boolean) + 1
    for (const row of sheet.above) this.checkAboveHeader(new RowCells(row, sheet, file.habits))
  }

  read(rows: readonly Row[]): Item[] {
    const items: Item[] = []
    for (const row of rows) {
      if (row.number <= this.sheet.layout.headerRow) continue
      const cells = new RowCells(row, this.sheet, this.file.habits)
      const item = this.readRow(cells)
      const isBad = item !== undefined && cells.problems.length > 0
      if (isBad) this.badRows++
      const kept = isBad ? this.file.salvage?.(cells, item) : item
      if (kept === undefined) this.file.problems.addAll(cells.problems)
      else items.push(kept)
    }
    return items
  }

  finish(): void {
    this.file.problems.addAll(this.totals.finish())
  }

  private readRow(cells: RowCells): Item | undefined {
    const hasAmount = looksLikeAmount(cells.cell('amount'))
    if (!hasAmount && this.isFurniture(cells)) return undefined
    if (this.totals.claim(cells) || (!hasAmount && this.isNote(cells))) return undefined

    const isShifted = this.isShifted(cells)
    const cents = cells.cents('amount')
    this.totals.add(cells, isShifted ? undefined : cents)
    const item = this.file.readItem(cells, cents ?? 0)
    if (isShifted) {
      cells.problems.length = 0
      const message = `The cells of this row do not line up with the headers. Put quotes around any value with ${quote(this.file.table.delimiter ?? '')} in it, and give every column a header.`
      cells.refuse(undefined, 'too_many_cells', message)
      return item
    }
    if (cells.source.isHidden) {
      cells.refuse(
        undefined,
        'hidden_row',
        'This row is hidden or filtered out, so it is unclear whether it counts. Show it or delete it.',
      )
    }
    const currency = this.currencyIndex < 0 ? '' : textOf(cells.source.cells[this.currencyIndex])
    if (!DOLLARS.test(currency)) cells.refuse('amount', 'not_dollars', notDollars(currency).message)
    return item
  }

  /** The header again, as on each page of a report, or decoration. */
  private isFurniture(cells: RowCells): boolean {
    const { indexes, layout } = this.sheet
    const texts = cells.source.cells.map(textOf)
    const repeats = (index: number): boolean =>
      headerKey(texts[index] ?? '') === headerKey(layout.headers[index] ?? '')
    return Object.values(indexes).every(repeats) || texts.every((text) => DECORATION.test(text))
  }

  /** Words with no amount. A party and an invoice make it a payment whose amount is missing. */
  private isNote(cells: RowCells): boolean {
    if (MONEY_FIELDS.some((field) => looksLikeAmount(cells.cell(field)))) return false
    const texts = cells.source.cells.map(textOf).filter(Boolean)
    const [first = ''] = texts
    const [party, invoice] = [cells.raw(cells.partyField), cells.raw('invoice')]
    const hasNumber = /\d/.test(invoice) && !(invoice.includes(' ') && this.totals.isAtTotal)
    const isTitle = this.sheet.above.some(
      (row) => row.cells.map(textOf).filter(Boolean).join() === texts.join(),
    )
    const isRemark = /^[#*]/.test(first) && texts.length === 1 && !hasNumber
    if (!cells.raw('amount') && (isRemark || PLAIN_NOTE.test(first))) return true
    if (isTitle || (PLAIN_NOTE.test(first) && !hasNumber)) return true
    const hasDetails = cells.raw('amount') || (party && (cells.raw('reference') || cells.raw('payDate')))
    const hasInvoice = party && invoice && !invoice.includes(' ') && !this.totals.isAtTotal
    if (hasNumber || hasInvoice || (hasDetails && texts.length > 1)) return false
    const message = `${quote(first)} has no amount beside it, and was taken for a note. If it is meant to count, fill in the row.`
    this.file.problems.add(warningAt(locateCell(cells), 'row_skipped', message))
    return true
  }

  /** An unquoted `1,234.56` is two cells, and its first would pass for one dollar. */
  private isShifted(cells: RowCells): boolean {
    const { delimiter } = this.file.table
    if (!delimiter) return false
    const { indexes, layout } = this.sheet
    const row = cells.source.cells
    if (row.length > this.headedWidth && row.slice(this.headedWidth).some(Boolean)) return true
    if (delimiter !== ',' || !/^[-($ ]*\d{1,3}$/.test(cells.raw('amount'))) return false
    const next = indexes.amount! + 1
    if (row.length > layout.headers.length) return /^\d{2,3}(?:\.\d+)?\)?$/.test(textOf(row[next]))
    const holdsText = [indexes.reference, indexes.memo, indexes.reason, indexes.invoice].includes(next)
    return (holdsText || row.length < layout.headers.length) && /^\d{3}\.\d\d\)?$/.test(textOf(row[next]))
  }

  private checkAboveHeader(cells: RowCells): void {
    const party = cells.raw(cells.partyField)
    const isItem = party && /\d/.test(cells.raw('invoice')) && looksLikeAmount(cells.cell('amount'))
    if (!isItem || PLAIN_NOTE.test(party)) return
    const message = `This row has an amount, and stands above the headers in row ${cells.layout.headerRow}. Move it below them, or remove it.`
    this.file.problems.add(errorAt(locateCell(cells), 'row_above_header', message))
  }
}
