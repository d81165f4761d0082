import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { DownloadButton } from '@/components/ui/button'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { formatDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import type { PostingDay } from '@/lib/posting-files/list-posting-days'

export function PostingDays({ days }: { days: PostingDay[] }): ReactNode {
  return (
    <Table label="Postings by day">
      <TableHead>
        <Th>Day</Th>
        <Th numeric>Cash</Th>
        <Th numeric from="md">
          Discounts
        </Th>
        <Th numeric from="md">
          Written off
        </Th>
        <Th numeric>File</Th>
      </TableHead>
      <tbody>
        {days.map((day) => (
          <Tr key={day.date}>
            <Td className="font-medium">
              <Day date={day.date} />
              <Subline>{countOf(day.postingCount, 'posting')}</Subline>
            </Td>
            <Td numeric className="font-medium">
              <Money cents={day.cashCents} />
            </Td>
            <Td numeric from="md">
              <Money cents={day.discountCents} />
            </Td>
            <Td numeric from="md">
              <Money cents={day.writeOffCents} />
            </Td>
            <Td numeric>
              {day.isClosed ? (
                <DownloadButton
                  size="sm"
                  href={`/receivables/postings/${day.date}`}
                  aria-label={`Download ${formatDate(day.date)}`}
                >
                  <Download aria-hidden />
                  <span className="max-sm:hidden">Download</span>
                </DownloadButton>
              ) : (
                <Badge tone="neutral">Tonight</Badge>
              )}
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
