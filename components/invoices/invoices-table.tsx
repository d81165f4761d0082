import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { Side } from '@/lib/core/payment-order'
import type { Invoice } from '@/lib/invoices/invoice-view'
import { InvoiceStatusBadge } from './invoice-status-badge'

/** `side` is the reader's own. */
export function InvoicesTable({ invoices, side }: { invoices: readonly Invoice[]; side: Side }): ReactNode {
  return (
    <Table label="Invoices">
      <TableHead>
        <Th>Invoice</Th>
        <Th from="md">{side === 'seller' ? 'Customer' : 'Supplier'}</Th>
        <Th from="xl">Date</Th>
        <Th from="sm">Due</Th>
        <Th from="sm">Status</Th>
        <Th numeric from="lg">
          Amount
        </Th>
        <Th numeric>Open</Th>
      </TableHead>
      <tbody>
        {invoices.map((invoice) => {
          const partner = side === 'seller' ? invoice.buyer : invoice.seller
          const badge = <InvoiceStatusBadge invoice={invoice} />
          return (
            <Tr key={invoice.id}>
              <Td className="wrap-anywhere">
                <RowLink href={`/invoices/${invoice.id}`}>{invoice.number}</RowLink>
                <Subline className="max-md:hidden">{invoice.purchaseOrder}</Subline>
                <Subline className="md:hidden">{partner.name}</Subline>
              </Td>
              <Td from="md" className="wrap-anywhere">
                {partner.name}
              </Td>
              <Td from="xl">
                <Day date={invoice.invoiceDate} />
              </Td>
              <Td from="sm">
                <Day date={invoice.dueDate} />
              </Td>
              <Td from="sm">{badge}</Td>
              <Td numeric from="lg">
                <Money cents={invoice.amountCents} />
              </Td>
              <Td numeric>
                <Money
                  cents={invoice.openCents}
                  className={invoice.openCents === 0 ? 'text-muted' : 'font-medium'}
                />
                <span className="mt-1 block sm:hidden">{badge}</span>
              </Td>
            </Tr>
          )
        })}
      </tbody>
    </Table>
  )
}
