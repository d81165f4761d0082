import Link from 'next/link'
import type { ReactNode } from 'react'
import { LinesTable } from '@/components/payments/lines-table'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { Pagination } from '@/components/ui/pagination'
import { Stat, Stats } from '@/components/ui/stat'
import type { Page } from '@/db/paging'
import type { ItemReceipt } from '@/lib/bank-receipts/list-bank-receipts'
import { formatDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'

const LINES_SHOWN = 250

interface ItemReceiptsProps {
  item: MailboxItem
  page: Page<ItemReceipt>
  after?: string
}

/** A remittance item that tells of money which the seller's bank has received. */
export function ItemReceipts({ item, page, after }: ItemReceiptsProps): ReactNode {
  return (
    <>
      {item.formatNote && (
        <Alert tone="neutral" className="print:hidden" title="Not in your usual format">
          {item.formatNote}
        </Alert>
      )}
      <Stats>
        <Stat
          label="Received by your bank"
          value={<Money cents={item.amountCents ?? 0} />}
          hint={countOf(item.paymentCount ?? 0, 'receipt')}
        />
      </Stats>
      {page.data.map((receipt) => (
        <ReceiptCard key={receipt.paymentId} receipt={receipt} />
      ))}
      {(page.next || after) && (
        <Card flush>
          <p className="px-4 py-3 text-muted sm:px-5">A download holds them all.</p>
          <Pagination path={`/mailbox/${item.id}`} query={{ after }} next={page.next} />
        </Card>
      )}
    </>
  )
}

function ReceiptCard({ receipt }: { receipt: ItemReceipt }): ReactNode {
  const { buyer, reference, lines, memo, adviceId } = receipt
  const isPartial = lines.length > LINES_SHOWN
  return (
    <Card
      flush
      title={<span className="wrap-anywhere">{buyer.name}</span>}
      description={
        <span className="wrap-anywhere">
          {receipt.movement === 'check' ? 'Check' : 'ACH credit'} {reference}
          {buyer.code && ` · Customer ${buyer.code}`} · Received {formatDate(receipt.effectiveDate)}
        </span>
      }
      actions={<Money cents={receipt.amountCents} className="text-lg font-semibold" />}
    >
      {adviceId && (
        <p className="px-4 py-2.5 not-last:border-b sm:px-5">
          This is the money for{' '}
          <Link href={`/payments/${adviceId}`} prefetch={false} className="link">
            remittance that came alone
          </Link>
          . It is applied once, with that remittance’s lines.
        </p>
      )}
      {memo && (
        <p className="px-4 py-2.5 wrap-anywhere not-last:border-b sm:px-5">
          <span className="text-muted">Memo:</span> {memo}
        </p>
      )}
      {(lines.length > 0 || !adviceId) && (
        <LinesTable
          lines={lines.slice(0, LINES_SHOWN)}
          label={`Lines of receipt ${reference}`}
          partial={isPartial}
        />
      )}
      {isPartial && (
        <p className="border-t px-4 py-2.5 text-sm text-muted sm:px-5">
          These are the first {LINES_SHOWN} of {countOf(lines.length, 'line')}. A download holds them all.
        </p>
      )}
    </Card>
  )
}
