import { daysBetween, formatDate, toEastern } from '@/lib/core/dates'
import { MECHANISMS, type Mechanism } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { countOf } from '@/lib/core/text'
import type { HoldKind, PaymentStatus } from '@/lib/core/vocabulary'
import type { PaymentStory } from '@/lib/payments/describe-payment'

export type Place = Side | `${Side}s_bank` | 'network'
export type LegState = 'done' | 'ahead' | 'stopped'

export interface Whereabouts {
  /** Missing for money that is between the banks, and for what will never travel. */
  at?: Place
  headline: string
  detail: string
}

/** A payment as four journeys: the order, the remittance, the bank file and the money. */
export interface Journey {
  mechanism: Mechanism
  /** The remittance passes through the seller's bank. */
  viaBank: boolean
  legs: { remittance: LegState; file?: LegState; money?: LegState | 'underway' | 'back' }
  money: Whereabouts
  remittance: Whereabouts
}

export type JourneyFacts = Pick<
  PaymentStory,
  'status' | 'pendingReason' | 'mechanism' | 'effectiveDate' | 'returnCode' | 'accounts' | 'events'
>

const LEGS: Record<PaymentStatus, Omit<Journey['legs'], 'remittance'>> = {
  pending: { file: 'ahead', money: 'ahead' },
  scheduled: { file: 'ahead', money: 'ahead' },
  filed: { file: 'done', money: 'ahead' },
  sent: { file: 'done', money: 'underway' },
  settled: { file: 'done', money: 'done' },
  cancelled: { file: 'stopped', money: 'stopped' },
  returned: { file: 'done', money: 'back' },
  reversed: { file: 'done', money: 'back' },
  advised: {},
  offset: {},
}

const UNTIL: Record<HoldKind, string> = {
  approval: 'the buyer approves the payment',
  review: 'the payment has been reviewed',
  release: 'the seller releases the payment',
  prenote: 'the account has been verified',
}

export function traceJourney(payment: JourneyFacts): Journey {
  const mechanism = MECHANISMS[payment.mechanism]
  const firstStop = deliveriesOf(payment)[0]?.data.to ?? mechanism.remittanceTo
  const { leg, ...remittance } = locateRemittance(payment)
  return {
    mechanism,
    viaBank: firstStop === 'sellers_bank',
    legs: { ...LEGS[payment.status], remittance: leg },
    money: locateMoney(payment),
    remittance,
  }
}

export function originatingBankName({ mechanism, accounts }: JourneyFacts): string {
  const { originator } = MECHANISMS[mechanism]
  return accounts[originator]?.bankName ?? `The ${originator}'s bank`
}

function locateMoney(payment: JourneyFacts): Whereabouts {
  const date = formatDate(payment.effectiveDate)
  const bank = originatingBankName(payment)
  const verb = MECHANISMS[payment.mechanism].direction === 'debit' ? 'collect' : 'send'
  const unmoved = { at: 'buyers_bank', headline: "In the buyer's account" } as const
  const back = { at: 'buyers_bank', headline: 'Back with the buyer' } as const
  switch (payment.status) {
    case 'pending':
      return { ...unmoved, detail: `Nothing moves until ${UNTIL[payment.pendingReason ?? 'review']}.` }
    case 'scheduled':
      return { ...unmoved, detail: `${bank} will ${verb} it on ${date}.` }
    case 'filed':
      return {
        ...unmoved,
        detail: `${bank} has the file to ${verb} it on ${date}, and has yet to confirm the pick-up.`,
      }
    case 'sent':
      return {
        headline: 'On its way by ACH',
        detail: `${bank} confirmed the file. The money moves on ${date}.`,
      }
    case 'settled':
      return {
        at: 'sellers_bank',
        headline: "In the seller's account",
        detail: `Settled ${date}, with no return so far.`,
      }
    case 'cancelled':
      return { ...unmoved, detail: 'The payment was cancelled before it reached a bank.' }
    case 'returned':
      return {
        ...back,
        detail: `The entry was returned${payment.returnCode ? ` (${payment.returnCode})` : ''}, so the seller has not been paid.`,
      }
    case 'reversed':
      return { ...back, detail: 'The entry was reversed, so the seller has not been paid.' }
    case 'advised':
      if (payment.events.some(({ type }) => type === 'payment.money_seen'))
        return {
          at: 'sellers_bank',
          headline: "In the seller's account",
          detail: 'It came outside Remitbox.',
        }
      return {
        headline: 'None moves through Remitbox',
        detail: 'This is remittance alone. Any money travels another way.',
      }
    case 'offset':
      return { headline: 'None moves on its own', detail: 'The amount was absorbed by another payment.' }
  }
}

function deliveriesOf({ events }: JourneyFacts): JourneyFacts['events'] {
  return events.filter(({ type }) => type === 'payment.remittance_delivered')
}

function describeDelivery({ status, effectiveDate }: JourneyFacts, deliveredAt: Date): string {
  const { date } = toEastern(deliveredAt)
  const delivered = `Delivered ${formatDate(date)}`
  if (status === 'cancelled' || status === 'returned' || status === 'reversed')
    return `${delivered}, and followed by a notice that the payment was ${status}.`
  const daysAhead = LEGS[status].money ? daysBetween(date, effectiveDate) : 0
  return daysAhead > 0 ? `${delivered}, ${countOf(daysAhead, 'day')} ahead of the money.` : `${delivered}.`
}

function locateRemittance(payment: JourneyFacts): Whereabouts & { leg: LegState } {
  const { status, pendingReason } = payment
  const deliveries = deliveriesOf(payment)
  const arrival = deliveries.find(({ data }) => data.to === 'seller')
  if (arrival)
    return {
      leg: 'done',
      at: 'seller',
      headline: "In the seller's mailbox",
      detail: describeDelivery(payment, arrival.occurredAt),
    }
  if (status === 'cancelled')
    return {
      leg: 'stopped',
      headline: 'Never delivered',
      detail: 'The payment was cancelled before the seller got it.',
    }
  if (deliveries.length > 0) {
    const detail =
      'It goes on to the seller when the bank confirms it, or at the latest when the debit is filed.'
    return { leg: 'ahead', at: 'sellers_bank', headline: "With the seller's bank", detail }
  }
  const detail = pendingReason ? `It goes out once ${UNTIL[pendingReason]}.` : 'It has not gone out yet.'
  return { leg: 'ahead', at: 'network', headline: 'Held at Remitbox', detail }
}
