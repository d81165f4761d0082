import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Instant } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { ListedReturn } from '@/lib/returns/list-returns'
import { describeCode } from '@/lib/returns/return-codes'

export const RETURN_STATUS_WORDS = {
  queued: { label: 'In the queue', tone: 'warning' },
  applied: { label: 'Applied', tone: 'success' },
  dismissed: { label: 'Dismissed', tone: 'neutral' },
} as const

export function ReturnStatusBadge({ status }: Pick<ListedReturn, 'status'>): ReactNode {
  const { label, tone } = RETURN_STATUS_WORDS[status]
  return <Badge tone={tone}>{label}</Badge>
}

export function ReturnsTable({ rows }: { rows: readonly ListedReturn[] }): ReactNode {
  return (
    <Table label="Returns and changes">
      <TableHead>
        <Th>Reason</Th>
        <Th from="lg">Original trace</Th>
        <Th from="md">Received</Th>
        <Th from="sm">Status</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {rows.map((row) => (
          <Tr key={row.id}>
            <Td>
              <RowLink href={`/returns/${row.id}`}>{describeCode(row.code)}</RowLink>
              <Subline>
                {row.receiverName} · account ending {row.lastFour}
              </Subline>
            </Td>
            <Td from="lg" className="font-mono text-sm">
              {row.originalTraceNumber}
            </Td>
            <Td from="md">
              <Instant at={row.receivedAt} />
            </Td>
            <Td from="sm">
              <ReturnStatusBadge status={row.status} />
            </Td>
            <Td numeric>
              {row.kind === 'return' && <Money cents={row.amountCents} className="font-medium" />}
              <span className="mt-1 block sm:hidden">
                <ReturnStatusBadge status={row.status} />
              </span>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
