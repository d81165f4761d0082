import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Money } from '@/components/ui/money'
import { Stat, Stats } from '@/components/ui/stat'
import { daysBetween, formatDate, type IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { describeTerms, discountSteps, formatRate } from '@/lib/core/payment-terms'
import { countOf } from '@/lib/core/text'
import type { Invoice } from '@/lib/invoices/invoice-view'

interface InvoiceFactsProps {
  invoice: Invoice
  today: IsoDate
}

function dueHint({ dueDate, openCents }: Invoice, today: IsoDate): string | undefined {
  if (openCents <= 0) return undefined
  const days = daysBetween(today, dueDate)
  if (days === 0) return 'Today'
  return days > 0 ? `In ${countOf(days, 'day')}` : `${countOf(-days, 'day')} overdue`
}

export function InvoiceFigures({ invoice, today }: InvoiceFactsProps): ReactNode {
  const { amountCents, openCents, underWayCents, dueDate, status } = invoice
  return (
    <Stats>
      <Stat label="Amount" value={<Money cents={amountCents} />} />
      <Stat label="Applied" value={<Money cents={status === 'cancelled' ? 0 : amountCents - openCents} />} />
      <Stat
        label="Open"
        value={<Money cents={openCents} />}
        hint={underWayCents !== 0 && `${formatCents(underWayCents)} is under way`}
      />
      <Stat label="Due" value={<Day date={dueDate} />} hint={dueHint(invoice, today)} />
    </Stats>
  )
}

export function InvoiceFacts({ invoice, today }: InvoiceFactsProps): ReactNode {
  const { seller, buyer, invoiceDate, purchaseOrder, terms, memo } = invoice
  return (
    <Card title="Details">
      <DescriptionList>
        <Detail label="From">{seller.name}</Detail>
        <Detail label="To">{buyer.name}</Detail>
        <Detail label="Invoice date">
          <Day date={invoiceDate} />
        </Detail>
        <Detail label="Purchase order">{purchaseOrder}</Detail>
        <Detail label="Terms">{terms && describeTerms(terms)}</Detail>
        {discountSteps(invoice).map(({ basisPoints, discountCents, lastDate }) => (
          <Detail key={lastDate} label={`${formatRate(basisPoints)} discount`}>
            <span className={lastDate < today ? 'text-muted' : undefined}>
              {formatCents(discountCents)}, for money that {lastDate < today ? 'moved' : 'moves'} by{' '}
              {formatDate(lastDate)}
            </span>
          </Detail>
        ))}
        <Detail label="Memo">{memo}</Detail>
      </DescriptionList>
    </Card>
  )
}
