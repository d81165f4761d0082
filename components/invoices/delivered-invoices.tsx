import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Pagination } from '@/components/ui/pagination'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { listItemInvoices } from '@/lib/invoices/list-item-invoices'
import { InvoicesTable } from './invoices-table'

interface DeliveredInvoicesProps {
  context: Context
  actor: Actor
  itemId: string
  after?: string
}

/** The invoices that a mailbox item tells of. Any other item gets nothing. */
export async function DeliveredInvoices({
  context,
  actor,
  itemId,
  after,
}: DeliveredInvoicesProps): Promise<ReactNode> {
  const page = await listItemInvoices(context, actor, itemId, { after })
  if (page.data.length === 0) return null
  return (
    <Card
      flush
      title="Invoices"
      description="As they stand now. The file has them as they were sent."
      actions={
        <LinkButton size="sm" href="/to-pay">
          Go to To pay
        </LinkButton>
      }
    >
      <InvoicesTable invoices={page.data} side="buyer" />
      <Pagination path={`/mailbox/${itemId}`} query={{ after }} next={page.next} />
    </Card>
  )
}
