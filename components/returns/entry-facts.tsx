import Link from 'next/link'
import type { ReactNode } from 'react'
import { Day } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Money } from '@/components/ui/money'
import { directionOf } from '@/lib/formats/nacha/codes'
import type { OwnEntry } from '@/lib/returns/own-entries'
import { describeCode } from '@/lib/returns/return-codes'

export function EntryFacts({ entry }: { entry: OwnEntry }): ReactNode {
  const { account, payment, returnCode } = entry
  return (
    <DescriptionList>
      <Detail label="Originator">{entry.originator.name}</Detail>
      <Detail label="Receiver">{entry.receiver.name}</Detail>
      <Detail label="Account">
        <span className="capitalize">{account.type}</span> ending {account.lastFour}, routing{' '}
        {account.routingNumber}
      </Detail>
      <Detail label="Amount">
        <Money cents={entry.amountCents} /> {directionOf(entry.transactionCode)}
        {entry.kind !== 'original' && `, a ${entry.kind}`}
      </Detail>
      <Detail label="Effective">
        <Day date={entry.effectiveDate} />
      </Detail>
      <Detail label="Trace">
        <code className="text-xs">{entry.traceNumber}</code>
      </Detail>
      <Detail label="Payment">
        {payment && (
          <Link href={`/payments/${payment.id}`} className="link">
            {payment.reference}
          </Link>
        )}
      </Detail>
      <Detail label="Returned">{returnCode && describeCode(returnCode)}</Detail>
    </DescriptionList>
  )
}
