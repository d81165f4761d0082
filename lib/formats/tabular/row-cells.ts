import type { IsoDate } from '@/lib/core/dates'
import { errorAt, type Problem } from '@/lib/core/problems'
import { findDamage, readIdentifier, readInvoiceNumber, unmerge } from './cell-text'
import type { HeadedSheet } from './find-header'
import type { Habits } from './habits'
import { readAmount } from './read-amount'
import { readDate } from './read-date'
import type { Field } from '@/lib/core/sheet-columns'
import { type Cell, CellFault, type Layout, locateCell, type Row, textOf } from './table'

/** One row's values by field. What cannot be read is undefined, and is noted in `problems`. */
export class RowCells {
  readonly problems: Problem[] = []
  readonly row: number
  readonly layout: Layout

  constructor(
    readonly source: Row,
    private readonly sheet: HeadedSheet,
    private readonly habits: Habits,
  ) {
    this.row = source.number
    this.layout = sheet.layout
  }

  get partyField(): 'payee' | 'customer' {
    return this.sheet.indexes.payee === undefined ? 'customer' : 'payee'
  }

  /** As it stands, with no check. */
  raw(field: Field): string {
    return textOf(this.cell(field))
  }

  cell(field: Field): Cell | undefined {
    const index = this.sheet.indexes[field]
    return index === undefined ? undefined : this.source.cells[index]
  }

  text(field: Field): string | undefined {
    return this.take(field, findDamage(unmerge(this.cell(field))) ?? this.raw(field)) || undefined
  }

  identifier(field: Field): string | undefined {
    const read = field === 'invoice' ? readInvoiceNumber : readIdentifier
    return this.take(field, read(unmerge(this.cell(field)))) || undefined
  }

  cents(field: Field): number | undefined {
    return this.take(field, readAmount(this.cell(field), this.habits))
  }

  date(field: Field): IsoDate | undefined {
    return this.take(field, readDate(unmerge(this.cell(field)), this.habits))
  }

  require(field: Field, message: string): void {
    if (!this.raw(field)) this.refuse(field, 'missing_value', message)
  }

  refuse(field: Field | undefined, code: string, message: string): void {
    this.problems.push(errorAt(locateCell(this, field), code, message))
  }

  private take<Value>(field: Field, value: Value | CellFault): Value | undefined {
    if (!(value instanceof CellFault)) return value
    this.refuse(field, value.code, value.message)
    return undefined
  }
}
