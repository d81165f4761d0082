import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Instant } from '@/components/ui/date'
import { UploadStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { UploadSummary } from '@/lib/intake/upload-view'

export function BankUploadsTable({ uploads }: { uploads: readonly UploadSummary[] }): ReactNode {
  return (
    <Table label="Uploads">
      <TableHead>
        <Th>File</Th>
        <Th numeric from="md">
          Accepted
        </Th>
        <Th numeric from="md">
          Not applied
        </Th>
        <Th numeric from="md">
          Repeats
        </Th>
        <Th>Status</Th>
      </TableHead>
      <tbody>
        {uploads.map(({ id, name, createdAt, senderName, accepted, rejected, duplicates, status }) => (
          <Tr key={id}>
            <Td className="wrap-anywhere">
              <RowLink href={`/bank-uploads/${id}`}>{name}</RowLink>
              <Subline>
                <Instant at={createdAt} /> · {senderName}
              </Subline>
            </Td>
            <Td numeric from="md">
              {accepted.toLocaleString('en-US')}
            </Td>
            <Td numeric from="md">
              {rejected.toLocaleString('en-US')}
            </Td>
            <Td numeric from="md">
              {duplicates.toLocaleString('en-US')}
            </Td>
            <Td>
              {/* A sound file whose returns all went to the queue has this status too. */}
              {status === 'rejected' && rejected > 0 ? (
                <Badge tone="warning">Not applied</Badge>
              ) : (
                <UploadStatusBadge status={status} />
              )}
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
