import type { Stream } from '@/lib/core/collections'
import type { Remittance } from '@/lib/core/remittance'
import { REMITTANCE_COLUMNS, type RemittanceSettings } from '@/lib/core/remittance-settings'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { CELLS, rowsOf, type Row } from './remittance-rows'

export function writeRemittanceCsv(
  remittances: Stream<Remittance[]>,
  settings?: Pick<RemittanceSettings, 'remittanceColumns'>,
): AsyncGenerator<string> {
  const columns = (settings?.remittanceColumns ?? REMITTANCE_COLUMNS).map((header): CsvColumn<Row> => ({
    header,
    value(row) {
      const cell = CELLS[header](row)
      return typeof cell === 'object' && 'date' in cell ? cell.date : cell
    },
  }))
  return writeCsv(columns, rowsOf(remittances))
}
