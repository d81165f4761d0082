import type { ReactNode } from 'react'
import { Instant } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { UploadStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { UploadSummary } from '@/lib/intake/upload-view'
import { describeCounts, isAtWork } from './upload-words'

export function UploadsTable({ uploads }: { uploads: readonly UploadSummary[] }): ReactNode {
  return (
    <Table label="Uploads">
      <TableHead>
        <Th>File</Th>
        <Th from="md">Uploaded</Th>
        <Th from="sm">Status</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {uploads.map((upload) => (
          <Tr key={upload.id}>
            <Td className="wrap-anywhere">
              <RowLink href={`/uploads/${upload.id}`}>{upload.name}</RowLink>
              <Subline>{describeCounts(upload)}</Subline>
              <Subline className="md:hidden">
                <Instant at={upload.createdAt} />
              </Subline>
            </Td>
            <Td from="md">
              <Instant at={upload.createdAt} />
              <Subline>{upload.senderName}</Subline>
            </Td>
            <Td from="sm">
              <UploadStatusBadge status={upload.status} />
            </Td>
            <Td numeric>
              {upload.acceptedCents !== 0 && upload.status !== 'discarded' && !isAtWork(upload) && (
                <Money cents={upload.acceptedCents} className="font-medium" />
              )}
              <span className="mt-1 block sm:hidden">
                <UploadStatusBadge status={upload.status} />
              </span>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
