import type { ReactNode } from 'react'
import { DocumentsTable } from '@/components/documents/documents-table'
import { Card } from '@/components/ui/card'
import { Pagination } from '@/components/ui/pagination'
import type { Context } from '@/lib/context'
import { listDocuments } from '@/lib/documents/list-documents'
import type { Actor } from '@/lib/identity/actor'

interface ForwardedViewProps {
  context: Context
  actor: Actor
  itemId: string
  after?: string
}

/** The documents that a partner's interchange holds, or that its acknowledgment answers. */
export async function ForwardedView({
  context,
  actor,
  itemId,
  after,
}: ForwardedViewProps): Promise<ReactNode> {
  const page = await listDocuments(context, actor, { itemId, after })
  if (page.data.length === 0) return null
  const isAnswer = page.data[0]!.direction === 'sent'
  const awaitsAnswer = page.data.some(({ status }) => status === 'unacknowledged')
  return (
    <Card
      flush
      title={isAnswer ? 'What it answers' : 'What it holds'}
      description={
        isAnswer
          ? 'Your partner sent this about documents of yours.'
          : awaitsAnswer
            ? 'Download it for your EDI software, and upload the 997 that answers it.'
            : undefined
      }
    >
      <DocumentsTable documents={page.data} />
      <Pagination path={`/mailbox/${itemId}`} query={{ after }} next={page.next} />
    </Card>
  )
}
