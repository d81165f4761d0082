import type { ReactNode } from 'react'
import { Instant } from '@/components/ui/date'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { HistoryEntry } from '@/lib/mailbox/list-pick-up-history'
import { describePickUp } from './pick-up-timeline'

export function HistoryTable({ entries }: { entries: readonly HistoryEntry[] }): ReactNode {
  return (
    <Table label="Pick-ups">
      <TableHead>
        <Th>Item</Th>
        <Th className="max-md:w-1/2">What and who</Th>
        <Th from="md">When</Th>
      </TableHead>
      <tbody>
        {entries.map((entry) => (
          <Tr key={entry.id}>
            <Td className="wrap-anywhere">
              <RowLink href={`/mailbox/${entry.item.id}`}>{entry.item.title}</RowLink>
              <Subline className="max-sm:hidden">{entry.item.name}</Subline>
            </Td>
            <Td>
              {describePickUp(entry)}
              <Subline className="wrap-anywhere">{entry.actorName}</Subline>
              <Subline className="md:hidden">
                <Instant at={entry.occurredAt} />
              </Subline>
            </Td>
            <Td from="md" className="whitespace-nowrap text-muted">
              <Instant at={entry.occurredAt} />
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
