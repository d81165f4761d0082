import Link from 'next/link'
import type { ReactNode } from 'react'
import { CopyButton } from '@/components/ui/copy-button'
import { Day, Instant } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { countOf } from '@/lib/core/text'
import type { Channel } from '@/lib/core/vocabulary'
import type { PaymentStory } from '@/lib/payments/describe-payment'

const CHANNEL_WORDS: Record<Channel, string> = {
  portal: 'in the portal',
  api: 'through the API',
  due_date: 'by collection on the due date',
}

export function PaymentDetails({ payment }: { payment: PaymentStory }): ReactNode {
  const { requestedDate, effectiveDate, uploadId, replacesId, telephone } = payment
  return (
    <DescriptionList>
      <Detail label="Reference">
        <Copyable text={payment.reference} label="Copy the reference" />
      </Detail>
      <Detail label="Pay date">
        <Day date={effectiveDate} />
        {payment.isSameDay && ', by Same Day ACH'}
      </Detail>
      <Detail label="Notice">
        {payment.noticeDays ? countOf(payment.noticeDays, 'banking day') : undefined}
      </Detail>
      <Detail label="By telephone">
        {telephone && (
          <>
            Authorized by {telephone.givenBy}, <Instant at={new Date(telephone.givenAt)} />
          </>
        )}
      </Detail>
      <Detail label="Asked for">
        {requestedDate && requestedDate !== effectiveDate && <Day date={requestedDate} />}
      </Detail>
      <Detail label="Memo">{payment.memo}</Detail>
      <Detail label="Started by">
        The {payment.startedBy}, {CHANNEL_WORDS[payment.channel]}
      </Detail>
      <Detail label="Upload">
        {uploadId && (
          <Link href={`/uploads/${uploadId}`} className="link">
            {payment.uploadName}
          </Link>
        )}
      </Detail>
      <Detail label="Replaces">
        {replacesId && (
          <Link href={`/payments/${replacesId}`} className="link">
            An earlier payment
          </Link>
        )}
      </Detail>
      <Detail label="ID">
        <Copyable text={payment.id} label="Copy the payment's ID" />
      </Detail>
    </DescriptionList>
  )
}

function Copyable({ text, label }: { text: string; label: string }): ReactNode {
  return (
    <span className="-my-1.25 flex items-center gap-1">
      <code className="min-w-0 text-xs break-all">{text}</code>
      <CopyButton text={text} label={label} />
    </span>
  )
}
