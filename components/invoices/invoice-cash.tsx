import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { IsoDate } from '@/lib/core/dates'
import type { PostingKind, ReceiptSource } from '@/lib/core/receivables'
import type { InvoiceDetails, InvoicePosting, Origin } from '@/lib/invoices/describe-invoice'

const SOURCES: Record<ReceiptSource, string> = { payment: 'Payment', lockbox: 'Lockbox', ach: 'Incoming ACH' }
const KINDS: Record<PostingKind, string> = {
  cash: 'Cash',
  discount: 'Discount',
  write_off: 'Deduction accepted',
}

function describePosting({ kind, isReversal, isAutomatic }: InvoicePosting, isSeller: boolean): string {
  if (isReversal) return `${KINDS[kind]}, taken back`
  return kind === 'write_off' || !isSeller
    ? KINDS[kind]
    : `${KINDS[kind]}, applied ${isAutomatic ? 'automatically' : 'by hand'}`
}

interface CashRowProps {
  origin: Origin
  what: ReactNode
  date: IsoDate
  cents: number
}

function CashRow({ origin: { paymentId, source, reference }, what, date, cents }: CashRowProps): ReactNode {
  const name = `${SOURCES[source]} ${reference}`
  return (
    <Tr>
      <Td className="wrap-anywhere">
        {paymentId ? (
          <RowLink href={`/payments/${paymentId}`}>{name}</RowLink>
        ) : (
          <span className="font-medium">{name}</span>
        )}
        <Subline>{what}</Subline>
        <Subline className="sm:hidden">
          <Day date={date} />
        </Subline>
      </Td>
      <Td from="sm">
        <Day date={date} />
      </Td>
      <Td numeric>
        <Money cents={cents} />
      </Td>
    </Tr>
  )
}

function emptyWords({ status, underWayCents }: InvoiceDetails): string {
  if (status === 'cancelled') return 'It was cancelled, so nothing is owed.'
  return underWayCents === 0
    ? 'A payment shows here when its remittance arrives, and is applied when it is sent.'
    : 'A payment for it is under way, and is applied when it is sent.'
}

/** What was applied from which payment, and what is on its way. */
export function InvoiceCash({
  invoice,
  isSeller,
}: {
  invoice: InvoiceDetails
  isSeller: boolean
}): ReactNode {
  const { postings, expected } = invoice
  return (
    <Card flush title="Payments">
      {postings.length + expected.length === 0 ? (
        <EmptyState title="Nothing is applied">{emptyWords(invoice)}</EmptyState>
      ) : (
        <Table label="Payments">
          <TableHead>
            <Th>From</Th>
            <Th from="sm">Date</Th>
            <Th numeric>Amount</Th>
          </TableHead>
          <tbody>
            {postings.map((posting) => (
              <CashRow
                key={posting.id}
                origin={posting}
                what={describePosting(posting, isSeller)}
                date={posting.postedOn}
                cents={posting.amountCents}
              />
            ))}
            {expected.map((line, index) => (
              <CashRow
                key={index}
                origin={line}
                what={<Badge tone="info">Under way</Badge>}
                date={line.date}
                cents={line.paidCents}
              />
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  )
}
