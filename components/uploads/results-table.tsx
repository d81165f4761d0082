import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Day } from '@/components/ui/date'
import { RowLink, Subline, Table, TableHead, Td, Th } from '@/components/ui/table'
import { isError } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { UploadResult } from '@/lib/intake/upload-results'
import { ReadAmount } from './read-amount'
import { ResultRows } from './result-rows'

function OutcomeBadge({ result, isPreview }: { result: UploadResult; isPreview: boolean }): ReactNode {
  if (result.outcome === 'rejected' && !result.problems?.some(isError))
    return <Badge tone="neutral">Correct, not paid</Badge>
  if (result.outcome === 'rejected') return <Badge tone="danger">Rejected</Badge>
  if (result.outcome === 'duplicate')
    return <Badge tone="neutral">{result.isCancellation ? 'Already cancelled' : 'Already sent'}</Badge>
  if (result.isTest) return <Badge tone="neutral">Test only</Badge>
  if (result.isCancellation) return <Badge tone="info">{isPreview ? 'Will be cancelled' : 'Cancelled'}</Badge>
  if (result.paymentStatus === 'advised') return <Badge tone="neutral">Remittance only</Badge>
  if (result.paymentStatus === 'pending')
    return <Badge tone="warning">{isPreview ? 'Will be held' : 'Accepted with a hold'}</Badge>
  return <Badge tone="success">{isPreview ? 'Ready' : 'Accepted'}</Badge>
}

/** Each payment of an upload, with its own problems beneath it. */
export function ResultsTable({
  results,
  isPreview,
}: {
  results: readonly UploadResult[]
  isPreview: boolean
}): ReactNode {
  return (
    <Table label="Payments in this file">
      <TableHead>
        <Th>Partner</Th>
        <Th from="md">Reference</Th>
        <Th from="sm">Date</Th>
        <Th from="sm">Outcome</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      {results.map((result) => {
        const name = result.counterpartyName ?? 'Not named'
        const badge = <OutcomeBadge result={result} isPreview={isPreview} />
        const date = result.effectiveDate && <Day date={result.effectiveDate} />
        return (
          <ResultRows key={result.position} problems={result.problems} columnCount={5}>
            <Td className="wrap-anywhere">
              {result.paymentId ? (
                <RowLink href={`/payments/${result.paymentId}`}>{name}</RowLink>
              ) : (
                <span className="font-medium">{name}</span>
              )}
              <Subline>
                {result.isCancellation
                  ? 'Request to cancel'
                  : result.lineCount > 0
                    ? countOf(result.lineCount, 'line')
                    : 'On account'}
              </Subline>
              <Subline className="md:hidden">{result.reference}</Subline>
              <Subline className="sm:hidden">{date}</Subline>
            </Td>
            <Td from="md" className="wrap-anywhere">
              {result.reference}
            </Td>
            <Td from="sm">{date}</Td>
            <Td from="sm">{badge}</Td>
            <Td numeric>
              <ReadAmount
                payment={result}
                className={result.outcome === 'accepted' ? 'font-medium' : 'text-muted'}
              />
              <span className="mt-1 block sm:hidden">{badge}</span>
            </Td>
          </ResultRows>
        )
      })}
    </Table>
  )
}
