import { LIMITS } from '@/lib/core/limits'
import { type Cell, type Row, UnreadableTable } from '../table'
import { type Archive, damagedWorkbook } from './archive'
import { columnIndex, findMerges, mergeFiller } from './merges'
import { numberCell, type NumberFormat } from './number-cell'
import { RichText } from './rich-text'

export interface Workbook {
  archive: Archive
  strings: string[]
  formats: NumberFormat[]
  countsFrom1904: boolean
  /** Programs that write formulas without working them out store 0, and ask for a calculation on opening. */
  awaitsCalculation: boolean
}

interface StoredCell {
  type?: string
  style?: string
  hasFormula?: boolean
}

export async function* readSheetRows(workbook: Workbook, path: string): AsyncGenerator<Row[]> {
  const fillMerged = mergeFiller(await findMerges(workbook.archive, path))
  const content = new RichText()
  let rows: Row[] = []
  let row: Row = { number: 0, cells: [] }
  let column = -1
  let stored: StoredCell = {}

  const steps = workbook.archive.walk(path, {
    open(name, attributes) {
      content.open(name)
      if (name === 'row') {
        const number = Number(attributes.r ?? row.number + 1)
        if (!Number.isSafeInteger(number) || number <= row.number) throw damagedWorkbook()
        const isHidden = /^(?:1|true)$/.test(attributes.hidden ?? '') || attributes.ht === '0'
        row = { number, cells: [], isHidden }
        column = -1
      } else if (name === 'c') {
        const index = attributes.r ? columnIndex(attributes.r.replace(/\d+$/, '')) : column + 1
        if (index <= column) throw damagedWorkbook()
        column = index
        stored = { type: attributes.t, style: attributes.s }
        content.take()
      } else if (name === 'f') stored.hasFormula = true
    },
    text: (text) => content.text(text),
    close(name) {
      content.close(name)
      if (name === 'c') place(row, column, toCell(content.take(), stored, workbook))
      if (name !== 'row' || row.cells.length === 0) return
      fillMerged(row)
      rows.push(row)
    },
  })
  while (!(await steps.next()).done) {
    if (rows.length > 0) yield rows
    rows = []
  }
}

function place({ number, cells }: Row, column: number, cell: Cell): void {
  if (cell === '') return
  if (column >= LIMITS.tableColumns) {
    const message = `A sheet can have ${LIMITS.tableColumns.toLocaleString('en-US')} columns. Remove those that are not needed.`
    throw new UnreadableTable(`row ${number}`, 'row_too_long', message)
  }
  while (cells.length < column) cells.push('')
  cells.push(cell)
}

function toCell(text: string, { type = 'n', style, hasFormula }: StoredCell, workbook: Workbook): Cell {
  const lacksResult = text === '' ? type !== 'str' : text === '0' && workbook.awaitsCalculation
  if (hasFormula && lacksResult) return { type: 'formula', text: '=' }
  if (text === '') return ''
  if (type === 'n')
    return numberCell(text, workbook.formats[Number(style ?? 0)] ?? {}, workbook.countsFrom1904)
  if (type === 'd') return { type: 'date', text: text.slice(0, 10) }
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE'
  if (type !== 's') return text
  const shared = workbook.strings[Number(text)]
  if (shared === undefined) throw damagedWorkbook()
  return shared
}
