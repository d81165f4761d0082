import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readDay } from '@/app/_lib/read-days'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { DownloadLinks } from '@/components/mailbox/download-links'
import { formatChoices } from '@/components/mailbox/format-choices'
import { formatLabel } from '@/components/mailbox/item-words'
import { UnfitAlert } from '@/components/mailbox/unfit-alert'
import { ReceiptsTable } from '@/components/receipts/receipts-table'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { EmptyState } from '@/components/ui/empty-state'
import { hrefWith } from '@/components/ui/href'
import { Money } from '@/components/ui/money'
import { PageHeader } from '@/components/ui/page-header'
import { Pagination } from '@/components/ui/pagination'
import { Stat, Stats } from '@/components/ui/stat'
import { formatDate, toEastern } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import { getOrganization } from '@/lib/partners/get-organization'
import { downloadReceipts } from '@/lib/receipts/download-receipts'
import { listReceiptDays } from '@/lib/receipts/list-receipt-days'
import { listReceipts } from '@/lib/receipts/list-receipts'

export const metadata: Metadata = { title: "A day's receipts" }

interface ReceiptDayPageProps {
  params: Promise<{ date: string }>
  searchParams: SearchParams
}

export default async function ReceiptDayPage({
  params,
  searchParams,
}: ReceiptDayPageProps): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const date = readDay((await params).date)
  if (!date || actor.organizationKind !== 'company') notFound()
  const { after, back, unfit } = await readQuery(searchParams)
  const [{ remittanceFormat: format }, days, receipts, takenBack] = await Promise.all([
    getOrganization(context, actor),
    listReceiptDays(context, actor, { from: date, to: date }),
    listReceipts(context, actor, { date, after }),
    listReceipts(context, actor, { date, takenBack: true, after: back }),
  ])
  const [day] = days.data
  const path = `/incoming/receipts/${date}`

  return (
    <>
      <PageHeader
        back={{ href: '/incoming/receipts', label: 'Receipts' }}
        title={`Receipts of ${formatDate(date)}`}
        description="What the bank has sent or received for you on this date, as it stands now."
      />
      <div className="flex flex-wrap gap-2 print:hidden">
        <DownloadLinks
          isPrimary
          href={hrefWith(`${path}/download`, { format })}
          label={`Download ${formatLabel(format)}`}
          formats={formatChoices(actor)}
        />
      </div>
      {unfit && <UnfitAlert attempt={() => downloadReceipts(context, actor, { date, format: unfit })} />}
      {date >= toEastern(context.clock.now()).date && (
        <Alert tone="neutral" title="This day is not over">
          A later bank file can add to it. If you post a day only once, download it on the day after.
        </Alert>
      )}
      {day && (
        <Stats>
          <Stat
            label="Receipts"
            value={<Money cents={day.amountCents} />}
            hint={countOf(day.receiptCount, 'payment')}
          />
          {day.takenBackCount > 0 && (
            <Stat
              label="Taken back"
              value={<Money cents={day.takenBackCents} />}
              hint={countOf(day.takenBackCount, 'payment')}
            />
          )}
        </Stats>
      )}
      <Card flush>
        {receipts.data.length > 0 ? (
          <ReceiptsTable label="Receipts" receipts={receipts.data} />
        ) : (
          <EmptyState title="No receipts on this day">
            A payment shows here once the bank has confirmed the file that it is in.
          </EmptyState>
        )}
        <Pagination path={path} query={{ after, back }} next={receipts.next} />
      </Card>
      {takenBack.data.length > 0 && (
        <Card
          flush
          title="Taken back"
          description="Returned or reversed, and so left out of the total and the downloads. If you posted one earlier, undo it."
        >
          <ReceiptsTable label="Taken back" receipts={takenBack.data} />
          <Pagination path={path} query={{ after, back }} next={takenBack.next} name="back" />
        </Card>
      )}
    </>
  )
}
