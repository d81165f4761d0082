import Link from 'next/link'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Instant } from '@/components/ui/date'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { documentName } from '@/lib/documents/document-names'
import type { ForwardedDocument } from '@/lib/documents/list-documents'
import { DOCUMENT_STATUS_WORDS, nextStepFor } from './document-words'

export function DocumentsTable({ documents }: { documents: readonly ForwardedDocument[] }): ReactNode {
  return (
    <Table label="EDI documents">
      <TableHead>
        <Th>Document</Th>
        <Th from="md">Partner</Th>
        <Th from="lg">Forwarded</Th>
        <Th>Acknowledgment</Th>
      </TableHead>
      <tbody>
        {documents.map((document) => (
          <DocumentRow key={document.id} document={document} />
        ))}
      </tbody>
    </Table>
  )
}

function DocumentRow({ document }: { document: ForwardedDocument }): ReactNode {
  const { type, reference, isTest, itemId, note } = document
  const isSent = document.direction === 'sent'
  const partner = `${isSent ? 'To' : 'From'} ${document.partner.name}`
  const { label, tone } = DOCUMENT_STATUS_WORDS[document.isOverdue ? 'overdue' : document.status]
  const remark = note ?? nextStepFor(document)
  return (
    <Tr>
      <Td className="wrap-anywhere">
        <RowLink href={isSent ? `/uploads/${document.uploadId}` : `/mailbox/${itemId}`}>
          {reference ?? `Set ${document.setNumber}`}
        </RowLink>{' '}
        {isTest && <Badge tone="neutral">Test</Badge>}
        <Subline>{documentName(type)}</Subline>
        <Subline className="md:hidden">{partner}</Subline>
        <Subline className="lg:hidden">
          <Instant at={document.createdAt} />
        </Subline>
      </Td>
      <Td from="md">{partner}</Td>
      <Td from="lg">
        <Instant at={document.createdAt} />
        <Subline>
          Interchange {document.interchangeNumber}, group {document.groupNumber}
        </Subline>
      </Td>
      <Td className="max-w-40 sm:max-w-80">
        <Badge tone={tone}>{label}</Badge>
        {remark && <Subline className="mt-1">{remark}</Subline>}
        {isSent && itemId && (
          <Link
            href={`/mailbox/${itemId}`}
            prefetch={false}
            className="relative mt-1 block w-fit text-sm link"
          >
            Their answer
          </Link>
        )}
      </Td>
    </Tr>
  )
}
