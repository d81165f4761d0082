import Link from 'next/link'
import type { ReactNode } from 'react'
import { ItemReceipts } from '@/components/bank-receipts/item-receipts'
import { LinesTable } from '@/components/payments/lines-table'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { Pagination } from '@/components/ui/pagination'
import { Stat, Stats } from '@/components/ui/stat'
import { PaymentStatusBadge } from '@/components/ui/status-badge'
import { listItemReceipts } from '@/lib/bank-receipts/list-bank-receipts'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { formatCents, sumCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import {
  listItemPayments,
  totalItemPayments,
  type ItemPayment,
  type StatusTotal,
} from '@/lib/mailbox/list-item-payments'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'

const PAYMENTS_PER_PAGE = 25
/** On paper, a longer payment may run over a page rather than leave one half empty. */
const LINES_KEPT_TOGETHER = 10

const UNDONE: PaymentStatus[] = ['cancelled', 'returned', 'reversed']

/** Where the money stands, in the seller's terms. */
const STANDINGS: { label: string; statuses: PaymentStatus[] }[] = [
  { label: 'On its way', statuses: ['scheduled', 'filed', 'sent'] },
  { label: 'Waiting', statuses: ['pending'] },
  { label: 'Settled', statuses: ['settled'] },
  { label: 'Not coming', statuses: UNDONE },
  { label: 'Moves no money', statuses: ['advised', 'offset'] },
]

function totalOf(totals: StatusTotal[], statuses: PaymentStatus[]): { count: number; cents: number } {
  const rows = totals.filter(({ status }) => statuses.includes(status))
  return {
    count: rows.reduce((sum, row) => sum + row.paymentCount, 0),
    cents: sumCents(rows, (row) => row.amountCents),
  }
}

interface RemittanceViewProps {
  context: Context
  actor: Actor
  item: MailboxItem
  after?: string
}

export async function RemittanceView({
  context,
  actor,
  item,
  after,
}: RemittanceViewProps): Promise<ReactNode> {
  const reported = await listItemReceipts(context, actor, { id: item.id, limit: PAYMENTS_PER_PAGE, after })
  if (reported.data.length > 0) return <ItemReceipts item={item} page={reported} after={after} />
  const [totals, page] = await Promise.all([
    totalItemPayments(context, actor, item.id),
    listItemPayments(context, actor, { id: item.id, limit: PAYMENTS_PER_PAGE, after }),
  ])
  const undone = totalOf(totals, UNDONE)
  const paymentCount = countOf(item.paymentCount ?? 0, 'payment')
  return (
    <>
      <p className="hidden print:block">To {page.data[0]?.seller.name}</p>
      {actor.organizationKind === 'bank' && (
        <Alert
          tone="neutral"
          className="print:hidden"
          title={`This is for your customer ${page.data[0]?.seller.name}`}
        >
          {item.status === 'confirmed'
            ? 'You confirmed it, so your customer has it too, apart from any payment that was cancelled first.'
            : 'It goes on to their mailbox when you confirm the pick-up, or at the latest when each debit is filed.'}{' '}
          The debits themselves come to you in a bank file.
        </Alert>
      )}
      {item.formatNote && (
        <Alert tone="neutral" className="print:hidden" title="Not in your usual format">
          {item.formatNote}
        </Alert>
      )}
      {undone.count > 0 && (
        <Alert tone="warning" title={`${formatCents(undone.cents)} of this remittance is not coming`}>
          Since it was delivered, {countOf(undone.count, 'payment has', 'payments have')} been cancelled or
          sent back. Downloads still list every payment.
        </Alert>
      )}
      <Stats>
        <Stat label="Total" value={<Money cents={item.amountCents ?? 0} />} hint={paymentCount} />
        {STANDINGS.map(({ label, statuses }) => {
          const { count, cents } = totalOf(totals, statuses)
          return (
            count > 0 && (
              <Stat
                key={label}
                label={label}
                value={<Money cents={cents} />}
                hint={countOf(count, 'payment')}
              />
            )
          )
        })}
      </Stats>
      {page.data.map((payment) => (
        <PaymentCard key={payment.paymentId} payment={payment} />
      ))}
      {(page.next || after) && (
        <Card flush>
          <p className="px-4 py-3 text-muted sm:px-5">
            This page shows {page.data.length} of {paymentCount}. A download holds them all.
          </p>
          <Pagination path={`/mailbox/${item.id}`} query={{ after }} next={page.next} />
        </Card>
      )}
    </>
  )
}

function describeMovement({ movement, effectiveDate }: ItemPayment): string {
  const date = formatDate(effectiveDate)
  return movement === 'none'
    ? `Dated ${date}, with no money through Remitbox`
    : `ACH ${movement} dated ${date}`
}

function PaymentCard({ payment }: { payment: ItemPayment }): ReactNode {
  const { paymentId, buyer, lines, lineCount } = payment
  const isPartial = lines.length < lineCount
  return (
    <Card
      flush
      className={lines.length <= LINES_KEPT_TOGETHER ? 'print:break-inside-avoid' : undefined}
      title={<span className="wrap-anywhere">{buyer.name}</span>}
      description={
        <span className="wrap-anywhere">
          <Link href={`/payments/${paymentId}`} prefetch={false} className="link">
            Payment {payment.reference}
          </Link>
          {buyer.code && ` · Customer ${buyer.code}`} · {describeMovement(payment)}
        </span>
      }
      actions={
        <span className="flex items-center gap-3 max-sm:flex-col-reverse max-sm:items-end max-sm:gap-1">
          <PaymentStatusBadge status={payment.status} pendingReason={payment.pendingReason} />
          <Money cents={payment.amountCents} className="text-lg font-semibold" />
        </span>
      }
    >
      {payment.memo && (
        <p className="border-b px-4 py-2.5 wrap-anywhere sm:px-5">
          <span className="text-muted">Memo:</span> {payment.memo}
        </p>
      )}
      <LinesTable lines={lines} label={`Lines of payment ${payment.reference}`} partial={isPartial} />
      {isPartial && (
        <p className="border-t px-4 py-2.5 text-sm text-muted sm:px-5">
          These are the first {lines.length} of {countOf(lineCount, 'line')}. A download holds them all.
        </p>
      )}
    </Card>
  )
}
