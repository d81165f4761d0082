import writeExcelFile, { type Cell as SheetCell } from 'write-excel-file/node'
import type { Stream } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import type { Remittance } from '@/lib/core/remittance'
import { REMITTANCE_COLUMNS, type RemittanceSettings } from '@/lib/core/remittance-settings'
import { cleanText, countOf } from '@/lib/core/text'
import { DoesNotFit } from './does-not-fit'
import { CELLS, cellText, rowsOf, type Cell } from './remittance-rows'

const CELL_CHARS = 32_767
const WIDEST_COLUMN = 48
/** Excel takes 1900 for a leap year, so its serial numbers are right only from here on. */
const FIRST_DATE = '1900-03-01'

/** Text is always a string cell, which no spreadsheet evaluates or strips of its leading zeros. */
function sheetCell(cell: Cell): SheetCell {
  if (!cell) return null
  if (typeof cell === 'string') {
    // A workbook reads `_x0041_` as the letter A, unless its underscore is itself so spelled.
    const value = cleanText(cell).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    // The library looks strings up in a plain object, where `constructor` would corrupt the workbook. It
    // strips this non-character only after that.
    return { type: String, value: value in Object.prototype ? `${value}\uffff` : value, format: '@' }
  }
  if ('cents' in cell) return { type: Number, value: cell.cents / 100, format: '#,##0.00' }
  if (cell.date < FIRST_DATE) return sheetCell(cell.date)
  return { type: Date, value: new Date(`${cell.date}T00:00:00Z`), format: 'yyyy-mm-dd' }
}

/** The rows and columns of the CSV, on one sheet. */
export async function* writeRemittanceXlsx(
  remittances: Stream<Remittance[]>,
  { remittanceColumns }: Pick<RemittanceSettings, 'remittanceColumns'>,
): AsyncGenerator<Uint8Array> {
  const headers = remittanceColumns ?? REMITTANCE_COLUMNS
  const widths = headers.map((header) => header.length)
  const sheet: SheetCell[][] = [headers.map((value) => ({ type: String, value, fontWeight: 'bold' }))]
  for await (const rows of rowsOf(remittances)) {
    if (sheet.length - 1 + rows.length > LIMITS.remittanceSheetRows)
      throw new DoesNotFit(`It has more than ${countOf(LIMITS.remittanceSheetRows, 'row')}.`)
    for (const row of rows) {
      const cells = headers.map((header, index) => {
        const cell = CELLS[header](row)
        const { length } = cellText(cell)
        if (length > CELL_CHARS)
          throw new DoesNotFit(
            `A line of payment ${row.payment.reference} has more ${header} than a cell holds.`,
          )
        widths[index] = Math.max(widths[index]!, length)
        return sheetCell(cell)
      })
      sheet.push(cells)
    }
  }
  const columns = widths.map((width) => ({ width: Math.min(width + 4, WIDEST_COLUMN) }))
  yield await writeExcelFile(sheet, { sheet: 'Remittance', columns, stickyRowsCount: 1 }).toBuffer()
}
