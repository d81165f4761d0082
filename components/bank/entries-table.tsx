import Link from 'next/link'
import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { RowLink, Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { TRANSACTION_CODES } from '@/lib/formats/nacha/codes'
import type { FileEntry } from '@/lib/origination/list-file-entries'
import { describeKind } from './entry-words'

function describeCode(transactionCode: string): string {
  const code = TRANSACTION_CODES.get(transactionCode)
  return code ? `${code.account} ${code.direction} (${transactionCode})` : transactionCode
}

export function EntriesTable({ entries }: { entries: FileEntry[] }): ReactNode {
  return (
    <Table label="Entries">
      <TableHead>
        <Th>Receiver</Th>
        <Th from="md">Account</Th>
        <Th from="lg">Trace number</Th>
        <Th from="xl">Payment</Th>
        <Th numeric>Amount</Th>
      </TableHead>
      <tbody>
        {entries.map(({ payment, ...entry }) => (
          <Tr key={entry.id}>
            <Td>
              {payment ? (
                <RowLink href={`/payments/${payment.id}`}>{entry.receiverName}</RowLink>
              ) : (
                entry.receiverName
              )}
              <Subline>{[describeKind(entry), payment?.reference].filter(Boolean).join(' · ')}</Subline>
              <Subline className="md:hidden">Account ending {entry.lastFour}</Subline>
            </Td>
            <Td from="md" className="tabular-nums">
              Ending {entry.lastFour}
              <Subline>Routing {entry.routingNumber}</Subline>
            </Td>
            <Td from="lg">
              {entry.kind === 'offset' ? (
                <span className="font-mono text-sm">{entry.traceNumber}</span>
              ) : (
                <Link
                  href={`/returns/new?entry=${entry.id}`}
                  title="Key a return or a change"
                  className="link relative font-mono text-sm"
                >
                  {entry.traceNumber}
                </Link>
              )}
              <Subline>
                Batch {entry.batchNumber} · {entry.format}
              </Subline>
            </Td>
            <Td from="xl">{payment && <PaymentStatusBadge status={payment.status} />}</Td>
            <Td numeric>
              <Money cents={entry.amountCents} />
              <Subline>{describeCode(entry.transactionCode)}</Subline>
            </Td>
          </Tr>
        ))}
      </tbody>
    </Table>
  )
}
