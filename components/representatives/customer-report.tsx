import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { daysBetween, type IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { standingOf, STANDINGS } from '@/lib/representatives/invoice-standings'
import type { PaidAndNotPaid, ReportedInvoice } from '@/lib/representatives/report-paid-and-not-paid'
import { STANDING_LOOKS } from './standing-looks'

interface CustomerReportProps {
  customer: PaidAndNotPaid['customers'][number]
  invoices: ReportedInvoice[]
  today: IsoDate
}

export function CustomerReport({ customer, invoices, today }: CustomerReportProps): ReactNode {
  const summary = STANDINGS.filter(({ key }) => customer[key] > 0).map(
    ({ key, label }) => `${label} ${formatCents(customer[key])}`,
  )
  if (customer.creditCents < 0) summary.push(`Unused credit ${formatCents(-customer.creditCents)}`)
  return (
    <Card
      flush
      title={customer.name}
      description={summary.join(' · ')}
      className="[&>header]:break-after-avoid"
    >
      <Table label={`Invoices of ${customer.name}`}>
        <TableHead>
          <Th className="sm:w-1/5">Invoice</Th>
          <Th from="lg" className="w-1/7">
            Dated
          </Th>
          <Th from="sm" className="w-1/7">
            Due
          </Th>
          <Th from="sm">Standing</Th>
          <Th numeric from="sm" className="w-1/7">
            Amount
          </Th>
          <Th numeric className="w-1/7">
            Not paid
          </Th>
        </TableHead>
        <tbody className="print:text-sm print:[&_td]:py-1">
          {invoices.map((invoice) => (
            <InvoiceRow key={invoice.id} invoice={invoice} today={today} />
          ))}
        </tbody>
      </Table>
    </Card>
  )
}

function InvoiceRow({ invoice, today }: { invoice: ReportedInvoice; today: IsoDate }): ReactNode {
  const { key, label } = standingOf(invoice)
  const notPaidCents = invoice.amountCents - invoice.paidCents
  const detail =
    key === 'overdueCents'
      ? countOf(daysBetween(invoice.dueDate, today), 'day')
      : key !== 'paidCents' && invoice[key] < notPaidCents && formatCents(invoice[key])
  const standing = (
    <span className="flex flex-wrap items-center gap-x-2">
      <Badge tone={STANDING_LOOKS[key].tone}>{label}</Badge>
      {detail && <span className="text-sm text-muted tabular-nums">{detail}</span>}
    </span>
  )
  return (
    <Tr className="break-inside-avoid">
      <Td className="wrap-anywhere">
        <RowLink href={`/invoices/${invoice.id}`}>{invoice.number}</RowLink>
        <Subline className="mt-0.5 sm:hidden">{standing}</Subline>
      </Td>
      <Td from="lg">
        <Day date={invoice.invoiceDate} />
      </Td>
      <Td from="sm">
        <Day date={invoice.dueDate} />
      </Td>
      <Td from="sm">{standing}</Td>
      <Td numeric from="sm">
        <Money cents={invoice.amountCents} />
      </Td>
      <Td numeric>
        <Money cents={notPaidCents} className={notPaidCents > 0 ? 'font-medium' : 'text-muted'} />
        <Subline className="sm:hidden">of {formatCents(invoice.amountCents)}</Subline>
      </Td>
    </Tr>
  )
}
