import type { ReactNode } from 'react'
import { Instant } from '@/components/ui/date'
import { MailboxStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { BankFile } from '@/lib/origination/list-files'
import { SideCells, SideHeads } from './side-totals'

export function FilesTable({ label, files }: { label: string; files: BankFile[] }): ReactNode {
  return (
    <Table label={label}>
      <TableHead>
        <Th>File</Th>
        <Th from="md">Status</Th>
        <Th numeric from="lg">
          Entries
        </Th>
        <SideHeads />
      </TableHead>
      <tbody>
        {files.map((file) => (
          <Tr key={file.id}>
            <Td>
              <RowLink href={`/files/${file.id}`}>{file.item.title}</RowLink>
              <Subline>
                <Instant at={file.createdAt} />
              </Subline>
              <div className="mt-1 md:hidden">
                <MailboxStatusBadge status={file.item.status} />
              </div>
            </Td>
            <Td from="md">
              <MailboxStatusBadge status={file.item.status} />
            </Td>
            <Td numeric from="lg">
              {file.entryCount.toLocaleString('en-US')}
            </Td>
            <SideCells {...file} />
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
