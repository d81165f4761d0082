import { Download } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { DownloadButton, LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { PageHeader } from '@/components/ui/page-header'
import { UploadDrop } from '@/components/uploads/upload-drop'
import { can } from '@/lib/identity/actor'

export const metadata: Metadata = { title: 'Upload invoices' }

export default async function UploadInvoicesPage(): Promise<ReactNode> {
  const { actor } = await requireActor()
  if (actor.organizationKind !== 'company' || !can(actor, 'submit')) notFound()

  return (
    <>
      <PageHeader
        title="Upload invoices"
        description="Send the whole list as often as you like. Only what is new or changed takes effect."
        back={{ href: '/invoices', label: 'Invoices' }}
        actions={<LinkButton href="/uploads">Earlier uploads</LinkButton>}
      />
      <div className="grid gap-6 xl:grid-cols-[1fr_22rem]">
        <UploadDrop organizationId={actor.organizationId} offersSample={false} purpose="invoices" />
        <Card title="Your spreadsheet">
          <div className="flex flex-col gap-3">
            <p>
              A row for each invoice, with the <strong>customer</strong>, the <strong>invoice</strong> number,
              its full <strong>amount</strong> and the <strong>invoice date</strong>. Due date, PO and terms
              are optional. Your own headers will do: if Remitbox does not know them, it asks once.
            </p>
            <div className="flex flex-wrap gap-2">
              <DownloadButton size="sm" href="/uploads/templates/invoices.xlsx">
                <Download aria-hidden /> Excel template
              </DownloadButton>
              <DownloadButton size="sm" href="/uploads/templates/invoices.csv">
                <Download aria-hidden /> CSV template
              </DownloadButton>
            </div>
            <p className="text-sm text-muted">
              A negative amount is a credit memo. A known number with other content is a correction.
            </p>
          </div>
        </Card>
      </div>
    </>
  )
}
