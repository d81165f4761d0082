import type { ReactNode } from 'react'
import type { FormAction } from '@/components/ui/action-form'
import { Badge } from '@/components/ui/badge'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { DirectoryBank } from '@/lib/directory/list-directory'
import { BankRecordDialog } from './bank-record-dialog'
import { SOURCE_LABELS } from './directory-words'

interface DirectoryTableProps {
  banks: readonly DirectoryBank[]
  save: FormAction<void>
}

export function DirectoryTable({ banks, save }: DirectoryTableProps): ReactNode {
  return (
    <Table label="Banks">
      <TableHead>
        <Th>Bank</Th>
        <Th from="sm">Receives</Th>
        <Th from="md">Source</Th>
        <Th numeric>
          <span className="sr-only">Edit</span>
        </Th>
      </TableHead>
      <tbody>
        {banks.map((bank) => {
          const receives = bank.formats?.join(', ') ?? <span className="text-muted">CCD+, assumed</span>
          return (
            <Tr key={bank.routingNumber}>
              <Td className="wrap-anywhere">
                <span className="mr-2 font-medium">{bank.name ?? 'Not named'}</span>
                {bank.newRoutingNumber && <Badge tone="warning">Replaced by {bank.newRoutingNumber}</Badge>}
                <Subline>
                  {bank.routingNumber}
                  {bank.city && ` · ${[bank.city, bank.state].filter(Boolean).join(', ')}`}
                </Subline>
                <Subline className="sm:hidden">{receives}</Subline>
              </Td>
              <Td from="sm">{receives}</Td>
              <Td from="md" className="text-muted">
                {SOURCE_LABELS[bank.source]}
              </Td>
              <Td numeric>{bank.source !== 'network' && <BankRecordDialog bank={bank} save={save} />}</Td>
            </Tr>
          )
        })}
      </tbody>
    </Table>
  )
}
