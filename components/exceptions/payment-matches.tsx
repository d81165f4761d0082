import Link from 'next/link'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { Card } from '@/components/ui/card'
import { hrefWith } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { explainLine, isException } from '@/lib/exceptions/explain-line'
import type { MoneyState, ReceiptLine } from '@/lib/exceptions/line-view'
import { Applications } from './applications'
import { subjectOf } from './line-words'

const WHEN_POSTED: Record<MoneyState, string> = {
  received: 'Posted to your invoices. Only you see this.',
  expected: 'To be posted when the payment is sent. Only you see this.',
  advised: 'To be posted when the money comes. Open a line to say that it has.',
  void: 'No longer posted.',
}

/** How a payment's lines were applied, for its seller. */
export function PaymentMatches({ lines }: { lines: readonly ReceiptLine[] }): ReactNode {
  if (!lines[0]) return null
  return (
    <Card flush title="Cash application" description={WHEN_POSTED[lines[0].money]}>
      <Table label="Cash application">
        <TableHead>
          <Th>Line</Th>
          <Th>Applied</Th>
        </TableHead>
        <tbody>
          {lines.map((line) => (
            <Tr key={line.id} className="align-top">
              <Td>
                <Link
                  href={hrefWith('/exceptions', { line: line.id })}
                  prefetch={false}
                  className="link wrap-anywhere"
                >
                  {subjectOf(line)}
                </Link>
                <Subline>
                  <Money cents={line.paidCents} />
                </Subline>
              </Td>
              <Td>
                {isException(line) && <Badge tone="warning">Exception</Badge>}
                <Applications applications={line.applications} />
                <Subline>{explainLine(line)}</Subline>
              </Td>
            </Tr>
          ))}
        </tbody>
      </Table>
    </Card>
  )
}
