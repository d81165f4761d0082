import { Download } from 'lucide-react'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { DownloadButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'

const TEMPLATES = '/uploads/templates'

export function SpreadsheetHelp(): ReactNode {
  return (
    <Card
      title="Your spreadsheet"
      actions={
        <Link className="link text-sm" href="/uploads/mappings">
          Saved mappings
        </Link>
      }
    >
      <div className="flex flex-col gap-3">
        <p>
          A row for each invoice, with the <strong>payee</strong>, the <strong>invoice</strong> number and the{' '}
          <strong>amount</strong> to pay. Your own headers will do: if Remitbox does not know them, it asks
          once.
        </p>
        <div className="flex flex-wrap gap-2">
          <DownloadButton size="sm" href={`${TEMPLATES}/payments.xlsx`}>
            <Download aria-hidden /> Excel template
          </DownloadButton>
          <DownloadButton size="sm" href={`${TEMPLATES}/payments.csv`}>
            <Download aria-hidden /> CSV template
          </DownloadButton>
        </div>
        <p className="text-sm text-muted">
          Collecting from customers? Use the collections template, for{' '}
          <a className="link" href={`${TEMPLATES}/collections.xlsx`} download>
            Excel
          </a>{' '}
          or as{' '}
          <a className="link" href={`${TEMPLATES}/collections.csv`} download>
            CSV
          </a>
          .
        </p>
        <p className="text-sm text-muted">
          Billing customers?{' '}
          <Link className="link" href="/invoices/upload">
            Upload invoices
          </Link>
          .
        </p>
        <p className="text-sm text-muted">
          Paying from a mainframe? Start from the{' '}
          <a className="link" href="/uploads/fixed-width-sample" download>
            fixed-width sample
          </a>
          .
        </p>
      </div>
    </Card>
  )
}
