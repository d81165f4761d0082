import clsx from 'clsx'
import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { ProblemList } from '@/components/ui/problem-list'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { countOf } from '@/lib/core/text'
import type { ColumnsPreview } from '@/lib/intake/sheets/preview-columns'
import { ReadAmount } from './read-amount'

/** The payments in a spreadsheet's first rows, as the chosen columns make them. */
export function RowsPreview({ preview, isStale }: { preview: ColumnsPreview; isStale: boolean }): ReactNode {
  const { kind, payments, problems, mapping } = preview
  const isInvoices = kind === 'invoices'
  return (
    <div aria-busy={isStale} className={clsx('transition-opacity', isStale && 'opacity-70')}>
      <Card flush title="How the first rows are read" description="The whole file is checked next.">
        {payments.length === 0 && problems.length === 0 && (
          <EmptyState title={`No ${kind} to show yet`}>
            Choose the columns for the {isInvoices || mapping.customer ? 'customer' : 'payee'}, the invoice
            {isInvoices && ', its date'} and the amount. Each needs a column of its own.
          </EmptyState>
        )}
        {payments.length > 0 && (
          <Table label="How the first rows are read">
            <TableHead>
              <Th>{isInvoices ? 'Customer' : mapping.customer ? 'Collect from' : 'Pay to'}</Th>
              <Th from="sm">{isInvoices ? 'Invoice' : 'Invoices'}</Th>
              <Th from="md">{isInvoices ? 'PO' : 'Reference'}</Th>
              <Th from="md">Date</Th>
              <Th numeric>Amount</Th>
            </TableHead>
            {payments.map((payment) => (
              <tbody key={payment.location} className="border-t first-of-type:border-t-0">
                <Tr>
                  <Td className="wrap-anywhere">
                    <span className="font-medium">{payment.partner || 'Not named'}</span>
                    <Subline>
                      {isInvoices ? 'From' : `${countOf(payment.invoices.length, 'line')}, from`}{' '}
                      {payment.location}
                    </Subline>
                    <Subline className="sm:hidden">{payment.invoices.join(', ')}</Subline>
                  </Td>
                  <Td from="sm" className="wrap-anywhere">
                    {payment.invoices.join(', ')}
                  </Td>
                  <Td from="md" className="wrap-anywhere">
                    {payment.reference}
                  </Td>
                  <Td from="md">{payment.date ? <Day date={payment.date} /> : 'Earliest'}</Td>
                  <Td numeric>
                    <ReadAmount
                      payment={payment}
                      className={payment.problems.length > 0 ? 'text-muted' : 'font-medium'}
                    />
                  </Td>
                </Tr>
                {payment.problems.length > 0 && (
                  <tr>
                    <td colSpan={5} className="px-4 pb-3 sm:px-5">
                      <div className="rounded-lg bg-sunken px-3 py-2.5">
                        <ProblemList problems={payment.problems} />
                      </div>
                    </td>
                  </tr>
                )}
              </tbody>
            ))}
          </Table>
        )}
        {problems.length > 0 && (
          <div className={clsx('p-4 sm:px-5', payments.length > 0 && 'border-t')}>
            <ProblemList problems={problems} />
          </div>
        )}
      </Card>
    </div>
  )
}
