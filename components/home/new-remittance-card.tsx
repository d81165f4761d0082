import { MailOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'

export function NewRemittanceCard({ items }: { items: readonly MailboxItem[] }): ReactNode {
  return (
    <Card
      flush
      title="New remittance"
      description="Not picked up yet"
      actions={
        <LinkButton size="sm" href="/mailbox?kind=remittance">
          All remittance
        </LinkButton>
      }
    >
      {items.length === 0 ? (
        <EmptyState icon={MailOpen} title="No new remittance">
          When a customer pays, the invoices that it covers arrive here, usually before the money.
        </EmptyState>
      ) : (
        <Table label="New remittance">
          <TableHead>
            <Th>Item</Th>
            <Th numeric>Amount</Th>
          </TableHead>
          <tbody>
            {items.map(({ id, title, createdAt, amountCents, paymentCount }) => (
              <Tr key={id}>
                <Td>
                  <RowLink href={`/mailbox/${id}`}>{title}</RowLink>
                  <Subline>
                    <Instant at={createdAt} />
                  </Subline>
                </Td>
                <Td numeric>
                  {amountCents !== null && <Money cents={amountCents} className="font-medium" />}
                  {paymentCount !== null && <Subline>{countOf(paymentCount, 'payment')}</Subline>}
                </Td>
              </Tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  )
}
