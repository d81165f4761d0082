import type { ReactNode } from 'react'
import { formatLabel } from '@/components/mailbox/item-words'
import { Card } from '@/components/ui/card'
import { MailboxStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline } from '@/components/ui/table'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'

export function AcknowledgmentsCard({ items }: { items: readonly MailboxItem[] }): ReactNode {
  if (items.length === 0) return null
  return (
    <Card
      flush
      title="Acknowledgments"
      description="This result in EDI form, in your mailbox. You need them only if your accounting system asks for them."
    >
      <ul className="divide-y">
        {items.map((item) => (
          <li
            key={item.id}
            className="relative flex items-center justify-between gap-3 px-4 py-2.5 hover:bg-hover sm:px-5"
          >
            <div className="min-w-0">
              <RowLink href={`/mailbox/${item.id}`}>{item.title}</RowLink>
              <Subline>{formatLabel(item.format)}</Subline>
            </div>
            <MailboxStatusBadge status={item.status} />
          </li>
        ))}
      </ul>
    </Card>
  )
}
