import clsx from 'clsx'
import type { ReactNode } from 'react'
import { Tick } from '@/components/bulk-acts/ticks'
import { Instant } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { MailboxStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import { formatLabel, KIND_LABELS } from './item-words'

export function ItemsTable({ items }: { items: readonly MailboxItem[] }): ReactNode {
  return (
    <Table label="Mailbox items">
      <TableHead>
        <Th className="w-0 print:hidden">
          <Tick label="Select every item on this page" />
        </Th>
        <Th>Item</Th>
        <Th from="md">Delivered</Th>
        <Th from="sm">Status</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {items.map((item) => (
          <Tr key={item.id}>
            <Td className="print:hidden">
              <Tick id={item.id} label={`Select ${item.title}`} />
            </Td>
            <Td className="wrap-anywhere">
              <RowLink
                href={`/mailbox/${item.id}`}
                className={clsx(item.status === 'new' && 'font-semibold')}
              >
                {item.title}
              </RowLink>
              <Subline>
                {KIND_LABELS[item.kind]} · {formatLabel(item.format)}
                {item.paymentCount !== null && ` · ${countOf(item.paymentCount, 'payment')}`}
              </Subline>
              <Subline className="md:hidden">
                <Instant at={item.createdAt} />
              </Subline>
            </Td>
            <Td from="md" className="whitespace-nowrap text-muted">
              <Instant at={item.createdAt} />
            </Td>
            <Td from="sm">
              <MailboxStatusBadge status={item.status} />
            </Td>
            <Td numeric>
              {item.amountCents !== null && <Money cents={item.amountCents} className="font-medium" />}
              <span className="mt-1 block sm:hidden">
                <MailboxStatusBadge status={item.status} />
              </span>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
