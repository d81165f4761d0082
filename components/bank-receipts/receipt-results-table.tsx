import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { CustomerTotal } from '@/lib/bank-receipts/list-bank-receipts'
import type { UploadResult } from '@/lib/intake/upload-results'

const OUTCOMES = {
  accepted: { tone: 'success', preview: 'Ready', done: 'Delivered' },
  rejected: { tone: 'danger', preview: 'Rejected', done: 'Rejected' },
  duplicate: { tone: 'neutral', preview: 'Already counted', done: 'Already counted' },
} as const

interface ReceiptResultsTableProps {
  results: readonly UploadResult[]
  totals: readonly CustomerTotal[]
  isPreview: boolean
}

export function ReceiptResultsTable({ results, totals, isPreview }: ReceiptResultsTableProps): ReactNode {
  const names = new Map(
    totals.map(({ customer }) => [customer?.id ?? null, customer && `To ${customer.name}`]),
  )
  return (
    <Table label="Receipts in the file">
      <TableHead>
        <Th>Payer</Th>
        <Th numeric>Outcome</Th>
      </TableHead>
      <tbody>
        {results.map(
          ({
            position,
            counterpartyName,
            customerId,
            reference,
            location,
            problems,
            outcome,
            amountCents,
          }) => (
            <Tr key={position}>
              <Td className="wrap-anywhere">
                {counterpartyName ?? 'Not named'}
                <Subline>
                  {[names.get(customerId), reference && `No. ${reference}`, location]
                    .filter(Boolean)
                    .join(' · ')}
                </Subline>
                {problems?.map(({ code, message }) => (
                  <p key={code} className="mt-1 text-sm">
                    {message}
                  </p>
                ))}
              </Td>
              <Td numeric>
                <Badge tone={OUTCOMES[outcome].tone}>
                  {OUTCOMES[outcome][isPreview ? 'preview' : 'done']}
                </Badge>
                <Money cents={amountCents} className="mt-1 block" />
              </Td>
            </Tr>
          ),
        )}
      </tbody>
    </Table>
  )
}
