import Link from 'next/link'
import type { ReactNode } from 'react'
import { Tick } from '@/components/bulk-acts/ticks'
import { Badge } from '@/components/ui/badge'
import { Day } from '@/components/ui/date'
import { hrefWith } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { formatCents } from '@/lib/core/money'
import { DEDUCTION_NAMES, describeReason, type Deduction } from '@/lib/deductions/deduction-view'
import { lineId } from '@/lib/exceptions/line-view'
import { DEDUCTION_STATUS_WORDS } from './deduction-words'
import { RowActs } from './deduction-selection'

export function DeductionsTable({ deductions }: { deductions: readonly Deduction[] }): ReactNode {
  return (
    <Table label="Deductions">
      <TableHead>
        <Th className="w-0">
          <Tick label="Select all on this page" />
        </Th>
        <Th>Customer</Th>
        <Th from="md">Reason</Th>
        <Th numeric>Amount</Th>
        <Th from="xl">
          <span className="sr-only">Decide</span>
        </Th>
      </TableHead>
      <tbody>
        {deductions.map((deduction) => (
          <DeductionRow key={deduction.id} deduction={deduction} />
        ))}
      </tbody>
    </Table>
  )
}

function DeductionRow({ deduction }: { deduction: Deduction }): ReactNode {
  const { id, customerName, invoiceId, invoiceNumber, receipt, standingCents, amountCents } = deduction
  const { label, tone } = DEDUCTION_STATUS_WORDS[deduction.status]
  return (
    <Tr className="align-top">
      <Td>
        <Tick id={id} label={`Select ${formatCents(standingCents)} from ${customerName}`} />
      </Td>
      <Td className="wrap-anywhere">
        <span className="font-medium">{customerName}</span>
        <Subline>
          {invoiceId ? (
            <Link href={`/invoices/${invoiceId}`} prefetch={false} className="link">
              {invoiceNumber}
            </Link>
          ) : (
            'No invoice'
          )}{' '}
          in{' '}
          <Link href={hrefWith('/exceptions', { line: lineId(deduction) })} prefetch={false} className="link">
            {receipt.reference}
          </Link>{' '}
          · <Day date={receipt.date} />
        </Subline>
        <div className="mt-1 md:hidden">
          <Reason deduction={deduction} />
        </div>
      </Td>
      <Td from="md" className="max-w-80 wrap-anywhere">
        <Reason deduction={deduction} />
      </Td>
      <Td numeric>
        <Money cents={standingCents} className="block font-medium" />
        {standingCents !== amountCents && <Subline>left of {formatCents(amountCents)}</Subline>}
        <Badge tone={tone}>{label}</Badge>
      </Td>
      <Td from="xl" className="w-0">
        <RowActs id={id} />
      </Td>
    </Tr>
  )
}

function Reason({ deduction }: { deduction: Deduction }): ReactNode {
  return (
    <>
      {DEDUCTION_NAMES[deduction.kind]}
      <Subline>{describeReason(deduction)}</Subline>
      {deduction.status === 'disputed' && (
        <span className="mt-1 block border-l-2 border-danger/50 pl-2 text-sm">{deduction.disputeNote}</span>
      )}
    </>
  )
}
