import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { UploadResult } from '@/lib/intake/upload-results'
import { describeCode } from '@/lib/returns/return-codes'

const OUTCOMES = {
  accepted: { tone: 'success', preview: 'Matched', done: 'Applied' },
  rejected: { tone: 'warning', preview: 'For the queue', done: 'Queued' },
  duplicate: { tone: 'neutral', preview: 'Repeat', done: 'Repeat' },
} as const

export function FileResultsTable({
  results,
  isPreview,
}: {
  results: readonly UploadResult[]
  isPreview: boolean
}): ReactNode {
  return (
    <Table label="Returns and changes in the file">
      <TableHead>
        <Th>Reason</Th>
        <Th numeric>Outcome</Th>
      </TableHead>
      <tbody>
        {results.map(
          ({
            position,
            returnCode,
            paymentId,
            counterpartyName,
            reference,
            location,
            problems,
            outcome,
            amountCents,
          }) => (
            <Tr key={position}>
              <Td>
                {paymentId ? (
                  <RowLink href={`/payments/${paymentId}`}>{describeCode(returnCode!)}</RowLink>
                ) : (
                  describeCode(returnCode!)
                )}
                <Subline>{[counterpartyName, reference, location].filter(Boolean).join(' · ')}</Subline>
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
                {amountCents > 0 && <Money cents={amountCents} className="mt-1 block" />}
              </Td>
            </Tr>
          ),
        )}
      </tbody>
    </Table>
  )
}
