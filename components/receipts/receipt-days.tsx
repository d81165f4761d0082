import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { ReceiptDay } from '@/lib/receipts/list-receipt-days'

export function ReceiptDays({ days, today }: { days: readonly ReceiptDay[]; today: IsoDate }): ReactNode {
  return (
    <Table label="Receipts by day">
      <TableHead>
        <Th>Day</Th>
        <Th numeric from="sm">
          Taken back
        </Th>
        <Th numeric>Receipts</Th>
      </TableHead>
      <tbody>
        {days.map((day) => (
          <Tr key={day.date}>
            <Td>
              <RowLink href={`/incoming/receipts/${day.date}`}>
                <Day date={day.date} />
              </RowLink>
              <Subline>
                {countOf(day.receiptCount, 'payment')}
                {day.date > today && ' · still to arrive'}
              </Subline>
              {day.takenBackCount > 0 && (
                <Subline className="sm:hidden">{formatCents(day.takenBackCents)} taken back</Subline>
              )}
            </Td>
            <Td numeric from="sm" className="text-muted">
              {day.takenBackCount > 0 && <Money cents={day.takenBackCents} />}
            </Td>
            <Td numeric>
              <Money cents={day.amountCents} className="font-medium" />
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
