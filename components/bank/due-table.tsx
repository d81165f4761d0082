import Link from 'next/link'
import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { DueGroup } from '@/lib/origination/summarize-due'
import { SideCells, SideHeads } from './side-totals'

export function DueTable({ label, due }: { label: string; due: DueGroup }): ReactNode {
  const unlisted = due.rows.reduce((count, row) => count - row.paymentCount, due.paymentCount)
  return (
    <>
      <Table label={label}>
        <TableHead>
          <Th>Originator</Th>
          <Th from="md">Effective date</Th>
          <Th numeric from="md">
            Payments
          </Th>
          <SideHeads />
        </TableHead>
        <tbody>
          {due.rows.map((row) => (
            <Tr key={`${row.effectiveDate} ${row.companyId}`}>
              <Td>
                <span className="font-medium">{row.originatorName}</span>
                <Subline className="max-md:hidden">Company id {row.companyId}</Subline>
                <Subline className="md:hidden">
                  <Day date={row.effectiveDate} /> · {countOf(row.paymentCount, 'payment')}
                </Subline>
              </Td>
              <Td from="md">
                <Day date={row.effectiveDate} />
              </Td>
              <Td numeric from="md">
                {row.paymentCount.toLocaleString('en-US')}
              </Td>
              <SideCells {...row} />
            </Tr>
          ))}
        </tbody>
      </Table>
      {unlisted > 0 && (
        <p className="border-t px-4 py-3 text-sm text-muted sm:px-5">
          And {countOf(unlisted, 'more payment')}.{' '}
          <Link className="link" href="/payments?status=scheduled">
            See all that is scheduled
          </Link>
        </p>
      )}
    </>
  )
}
