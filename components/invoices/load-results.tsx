import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '@/components/ui/badge'
import { DownloadButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Day } from '@/components/ui/date'
import { Money } from '@/components/ui/money'
import { Pagination } from '@/components/ui/pagination'
import { RowLink, Subline, Table, TableHead, Td, Th } from '@/components/ui/table'
import { ResultRows } from '@/components/uploads/result-rows'
import { isPreview } from '@/components/uploads/upload-words'
import type { Page } from '@/db/paging'
import { isError } from '@/lib/core/problems'
import type { Upload } from '@/lib/intake/upload-view'
import type { InvoiceResult } from '@/lib/invoices/list-invoice-results'

const CHANGES = {
  issued: { tone: 'success', will: 'Ready', did: 'Loaded' },
  corrected: { tone: 'warning', will: 'Will be corrected', did: 'Corrected' },
  cancelled: { tone: 'info', will: 'Will be cancelled', did: 'Cancelled' },
} as const

function OutcomeBadge({ result, upload }: { result: InvoiceResult; upload: Upload }): ReactNode {
  if (result.problems?.some(isError)) return <Badge tone="danger">Rejected</Badge>
  if (result.outcome === 'duplicate') return <Badge tone="neutral">Already loaded</Badge>
  if (!result.change) return <Badge tone="neutral">Not loaded</Badge>
  if (result.isTest) return <Badge tone="neutral">Test only</Badge>
  const { tone, will, did } = CHANGES[result.change]
  return <Badge tone={tone}>{isPreview(upload) ? will : did}</Badge>
}

interface LoadResultsProps {
  upload: Upload
  results: Page<InvoiceResult>
  after: string | undefined
}

/** Each invoice of an upload, with its own problems beneath it. */
export function LoadResults({ upload, results, after }: LoadResultsProps): ReactNode {
  if (results.data.length === 0) return null
  const path = `/uploads/${upload.id}`
  return (
    <Card
      flush
      title="Invoices in this file"
      actions={
        <DownloadButton size="sm" href={`${path}/export-invoices`}>
          <Download aria-hidden /> Export
        </DownloadButton>
      }
    >
      <Table label="Invoices in this file">
        <TableHead>
          <Th>Invoice</Th>
          <Th from="md">Customer</Th>
          <Th from="sm">Due</Th>
          <Th from="sm">Outcome</Th>
          <Th numeric>Amount</Th>
        </TableHead>
        {results.data.map((result) => {
          const number = result.number || 'No number'
          const badge = <OutcomeBadge result={result} upload={upload} />
          return (
            <ResultRows key={result.position} problems={result.problems} columnCount={5}>
              <Td className="wrap-anywhere">
                {result.invoiceId ? (
                  <RowLink href={`/invoices/${result.invoiceId}`}>{number}</RowLink>
                ) : (
                  <span className="font-medium">{number}</span>
                )}
                <Subline className="md:hidden">{result.customerName}</Subline>
              </Td>
              <Td from="md" className="wrap-anywhere">
                {result.customerName ?? 'Not named'}
              </Td>
              <Td from="sm">{result.dueDate && <Day date={result.dueDate} />}</Td>
              <Td from="sm">{badge}</Td>
              <Td numeric>
                <Money cents={result.amountCents} className={result.change ? 'font-medium' : 'text-muted'} />
                <span className="mt-1 block sm:hidden">{badge}</span>
              </Td>
            </ResultRows>
          )
        })}
      </Table>
      <Pagination path={path} name="invoicesAfter" query={{ invoicesAfter: after }} next={results.next} />
    </Card>
  )
}
