import { errorAt, type Problem, warningAt } from '@/lib/core/problems'
import { quote } from './cell-text'
import { DATE_FIELDS, MONEY_FIELDS } from './columns'
import type { HeadedSheet } from './find-header'
import { type AmountHabits, type DecimalMark, decimalMarkOf } from './read-amount'
import { type DateHabits, type DateOrder, dateOrderOf } from './read-date'
import { locateCell, type Row, type Table, UnreadableTable } from './table'

/** How one file writes amounts and dates. The first value that can be read only one way decides for all. */
export class Habits implements AmountHabits, DateHabits {
  mark?: DecimalMark
  order?: DateOrder
  readonly isCommaSeparated: boolean
  readonly countsFrom1904: boolean
  private readonly doubts = { mark: false, order: false }
  private hasReadAll = false
  private dayFirstProof?: Problem
  private swappableDateAt?: string

  constructor(
    table: Table,
    private readonly sheets: readonly HeadedSheet[],
  ) {
    this.isCommaSeparated = table.delimiter === ','
    this.countsFrom1904 = table.countsFrom1904
  }

  /** Call before reading a batch. Only a value in doubt makes it read ahead, so most files are read once. */
  async learnFrom(sheet: HeadedSheet, rows: readonly Row[]): Promise<void> {
    this.observe(sheet, rows)
    if (!this.isInDoubt || this.hasReadAll) return
    try {
      for (const each of this.sheets) {
        for await (const batch of each.sheet.rows()) {
          this.observe(each, batch)
          if (!this.isInDoubt) return
        }
      }
    } catch (error) {
      // It is reported when the reading itself gets there.
      if (!(error instanceof UnreadableTable)) throw error
    }
    this.hasReadAll = true
  }

  problems(): Problem[] {
    if (!this.dayFirstProof) return []
    if (!this.swappableDateAt) return [this.dayFirstProof]
    const message =
      'Other dates here are text with the day first, so the spreadsheet may have swapped the day and month of this one. Enter them all as year-month-day.'
    return [errorAt(this.swappableDateAt, 'ambiguous_date', message)]
  }

  private get isInDoubt(): boolean {
    return (this.doubts.mark && !this.mark) || (this.doubts.order && !this.order)
  }

  private observe({ indexes, layout }: HeadedSheet, rows: readonly Row[]): void {
    const moneyIndexes = MONEY_FIELDS.flatMap((field) => indexes[field] ?? [])
    const dateFields = DATE_FIELDS.filter((field) => indexes[field] !== undefined)
    for (const { number: row, cells } of rows) {
      if (row <= layout.headerRow) continue
      for (const index of moneyIndexes) {
        const cell = cells[index]
        const mark = !this.mark && cell && typeof cell === 'string' ? decimalMarkOf(cell) : undefined
        if (mark === 'either') this.doubts.mark = true
        else this.mark ??= mark
      }
      for (const field of dateFields) {
        const cell = cells[indexes[field]!] ?? ''
        if (typeof cell === 'object') {
          const [, month, day] = cell.type === 'date' ? cell.text.split('-') : []
          if (Number(day) <= 12 && day !== month) this.swappableDateAt ??= locateCell({ layout, row }, field)
          continue
        }
        const order = this.order ? undefined : dateOrderOf(cell)
        if (order === 'either') this.doubts.order = true
        else this.order ??= order
        if (order !== 'day-first') continue
        const message = `${quote(cell)} can only be day first, so every date in the file was read that way. Check the dates.`
        this.dayFirstProof = warningAt(locateCell({ layout, row }, field), 'dates_day_first', message)
      }
    }
  }
}
