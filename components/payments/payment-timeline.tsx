import Link from 'next/link'
import type { ReactNode } from 'react'
import { Timeline, TimelineItem } from '@/components/ui/timeline'
import type { Tone } from '@/components/ui/tone'
import { formatDate } from '@/lib/core/dates'
import { REVERSAL_GROUNDS } from '@/lib/core/reversal-grounds'
import type { HistoryEvent } from '@/lib/events/read-history'
import { nameReturn } from '@/lib/formats/nacha/name-return'
import type { PaymentSteps } from '@/lib/payments/payment-events'
import { describeCode } from '@/lib/returns/return-codes'

interface Telling {
  title: string
  detail?: ReactNode
  tone?: Tone
}

const TELLINGS: { [Step in keyof PaymentSteps]: (data: PaymentSteps[Step]) => Telling } = {
  created: () => ({ title: 'Submitted' }),
  held: ({ kind, reason }) => ({ title: `Held for ${kind}`, detail: reason, tone: 'warning' }),
  approved: () => ({ title: 'Approved' }),
  released: () => ({ title: 'Released by the seller' }),
  scheduled: ({ effectiveDate }) => ({ title: `Scheduled for ${formatDate(effectiveDate)}` }),
  same_day_missed: ({ effectiveDate }) => ({
    title: 'Missed the last Same Day window',
    detail: `It goes as an ordinary payment, on ${formatDate(effectiveDate)}.`,
    tone: 'warning',
  }),
  advised: () => ({ title: 'Recorded as remittance only' }),
  remittance_delivered: ({ to }) => ({
    title: `Remittance delivered to the ${to === 'seller' ? 'seller' : "seller's bank"}`,
    tone: 'info',
  }),
  notice_delivered: () => ({ title: 'Debit notice delivered to the buyer', tone: 'info' }),
  cancelled: ({ reason }) => ({ title: 'Cancelled', detail: reason, tone: 'danger' }),
  paid_again: ({ paymentId }) => ({
    title: 'Paid again',
    detail: (
      <Link href={`/payments/${paymentId}`} className="link">
        See the new payment
      </Link>
    ),
  }),
  filed: ({ effectiveDate }) => ({
    title: 'Put in a bank file',
    detail: `To move on ${formatDate(effectiveDate)}`,
  }),
  sent: () => ({ title: 'The bank confirmed the pick-up' }),
  file_refused: () => ({
    title: 'The bank refused the file',
    detail: 'It never reached the ACH network, so no money moved.',
    tone: 'warning',
  }),
  settled: () => ({ title: 'Settled', tone: 'success' }),
  money_seen: ({ date, movement }) => ({
    title: "The seller's bank reported the money",
    detail: `${movement === 'check' ? 'A check' : 'An ACH credit'}, received on ${formatDate(date)}`,
    tone: 'success',
  }),
  returned: ({ returnCode }) => ({ title: 'Returned', detail: describeCode(returnCode), tone: 'danger' }),
  retried: ({ attempt, effectiveDate }) => ({
    title: `Retry ${attempt} scheduled for ${formatDate(effectiveDate)}`,
  }),
  account_corrected: ({ side, changeCode, lastFour }) => ({
    title: `The ${side}'s account was corrected`,
    detail: `${describeCode(changeCode)}. It ends ${lastFour}.`,
    tone: 'info',
  }),
  reversal_requested: ({ ground }) => ({
    title: 'Reversal asked for',
    detail: REVERSAL_GROUNDS[ground].reason,
    tone: 'warning',
  }),
  reversal_withdrawn: () => ({ title: 'Reversal withdrawn' }),
  reversal_dropped: ({ reason }) => ({ title: 'Reversal not sent', detail: reason, tone: 'warning' }),
  reversed: ({ effectiveDate }) => ({
    title: 'Reversed',
    detail: `The money goes back on ${formatDate(effectiveDate)}`,
    tone: 'danger',
  }),
  reversal_requeued: () => ({ title: "The bank refused the reversal's file", tone: 'warning' }),
  reversal_returned: ({ returnCode }) => ({
    title: 'Reversal returned',
    detail: nameReturn(returnCode),
    tone: 'warning',
  }),
  reversal_crossed: () => ({
    title: 'Both reversed and returned',
    detail: 'The money may go back twice.',
    tone: 'danger',
  }),
}

function tell({ type, data }: HistoryEvent): Telling {
  // `paymentEvent` is the only writer of these events, and holds each step's data to its type.
  return TELLINGS[type.replace('payment.', '') as keyof PaymentSteps](data as never)
}

export function PaymentTimeline({ events }: { events: readonly HistoryEvent[] }): ReactNode {
  return (
    <Timeline>
      {events.map((event) => {
        const { title, detail, tone } = tell(event)
        return (
          <TimelineItem key={event.id} title={title} tone={tone} at={event.occurredAt} by={event.actorName}>
            {detail}
          </TimelineItem>
        )
      })}
    </Timeline>
  )
}
