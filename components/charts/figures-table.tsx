import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { Table, TableHead, Td, Th, Tr } from '@/components/ui/table'

interface FiguresTableProps {
  label: string
  /** The first names the rows. */
  headers: readonly string[]
  rows: readonly { name: ReactNode; cells: readonly ReactNode[]; isTotal?: boolean }[]
}

export function FiguresTable({ label, headers, rows }: FiguresTableProps): ReactNode {
  return (
    <Table label={label}>
      <TableHead>
        {headers.map((header, index) => (
          <Th key={header} numeric={index > 0}>
            {header}
          </Th>
        ))}
      </TableHead>
      <tbody className="text-sm">
        {rows.map(({ name, cells, isTotal }, row) => (
          <Tr key={row} className={isTotal ? 'bg-hover font-semibold' : undefined}>
            <th scope="row" className="min-w-32 py-2.5 pr-3 pl-4 text-left font-medium sm:pl-5">
              {name}
            </th>
            {cells.map((cell, column) => (
              <Td key={column} numeric>
                {cell}
              </Td>
            ))}
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}

/** Zeros are quiet, so that the amounts stand out. */
export function amountCells(amounts: readonly number[]): ReactNode[] {
  return amounts.map((cents, index) => (
    <Money key={index} cents={cents} className={cents === 0 ? 'text-muted' : undefined} />
  ))
}
