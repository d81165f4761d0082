import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { Pagination } from '@/components/ui/pagination'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { Page } from '@/db/paging'
import { formatDate } from '@/lib/core/dates'
import type { DebitLine } from '@/lib/debit-lists/list-debit-lines'

interface DebitListViewProps {
  itemId: string
  lines: Page<DebitLine>
  after: string | undefined
}

export function DebitListView({ itemId, lines, after }: DebitListViewProps): ReactNode {
  return (
    <Card
      flush
      title="Changes to your customers' debit blocks"
      description="Let each added debit through once, within its dates. A delete withdraws an earlier add. Apply lists in the order of delivery. The download has the whole account numbers."
    >
      <Table label="Authorized debits">
        <TableHead>
          <Th>Your customer</Th>
          <Th from="md">Originator</Th>
          <Th from="lg">Dates</Th>
          <Th from="sm">Action</Th>
          <Th numeric>Amount</Th>
        </TableHead>
        <tbody>
          {lines.data.map((line) => {
            const isAdd = line.action === 'add'
            const badge = <Badge tone={isAdd ? 'success' : 'warning'}>{isAdd ? 'Add' : 'Delete'}</Badge>
            const dates = `${formatDate(line.firstDate)} to ${formatDate(line.lastDate)}`
            return (
              <Tr key={line.position}>
                <Td className="wrap-anywhere">
                  <span className="font-medium">{line.customerName}</span>
                  <Subline className="first-letter:uppercase">
                    {line.accountType}, ending in {line.lastFour}
                  </Subline>
                  <Subline className="md:hidden">
                    By {line.originatorName}, {line.companyId}
                  </Subline>
                  <Subline className="lg:hidden">{dates}</Subline>
                </Td>
                <Td from="md" className="wrap-anywhere">
                  {line.originatorName}
                  <Subline>Company id {line.companyId}</Subline>
                </Td>
                <Td from="lg">
                  {dates}
                  <Subline>Reference {line.reference}</Subline>
                </Td>
                <Td from="sm">{badge}</Td>
                <Td numeric>
                  <Money cents={line.amountCents} className={isAdd ? 'font-medium' : 'text-muted'} />
                  <span className="mt-1 block sm:hidden">{badge}</span>
                </Td>
              </Tr>
            )
          })}
        </tbody>
      </Table>
      <Pagination path={`/mailbox/${itemId}`} query={{ after }} next={lines.next} />
    </Card>
  )
}
