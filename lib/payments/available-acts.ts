import { conflict, forbidden, type AppError } from '@/lib/core/app-error'
import { MECHANISMS, type MechanismName } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import type { HoldKind, PaymentStatus } from '@/lib/core/vocabulary'
import { can, type Actor, type Permission } from '@/lib/identity/actor'
import { isRetryable, retryInstead, STOP_PAYMENT } from '@/lib/returns/return-codes'

export type PaymentAct = 'approve' | 'release' | 'cancel' | 'payAgain'

/** What decides who may do what to a payment. */
export interface PaymentStanding {
  status: PaymentStatus
  mechanism: MechanismName
  startedBy: Side
  buyerId: string
  sellerId: string
  openHolds: readonly { kind: HoldKind; ownerId: string | null }[]
  /** Another payment has already paid this one again. */
  isReplaced: boolean
  returnCode: string | null
}

export const HOLDS_CLEARED_BY = { approve: ['approval', 'review'], release: ['release'] } as const

export const PERMISSION_FOR: Record<PaymentAct, Permission> = {
  approve: 'approve',
  release: 'approve',
  cancel: 'cancel',
  payAgain: 'submit',
}

export function sideOf(
  organizationId: string,
  payment: { buyerId: string; sellerId: string },
): Side | undefined {
  return organizationId === payment.buyerId
    ? 'buyer'
    : organizationId === payment.sellerId
      ? 'seller'
      : undefined
}

type Rule = (organizationId: string, payment: PaymentStanding) => AppError | undefined

const RULES: Record<PaymentAct, Rule> = {
  approve(organizationId, { openHolds, status }) {
    const waiting = openHolds.filter(({ kind }) => kind === 'approval' || kind === 'review')
    if (waiting.length === 0)
      return conflict('nothing_to_approve', `This payment is ${status}, and needs no approval.`)
    if (waiting.some(({ ownerId }) => ownerId === organizationId)) return undefined
    return forbidden('This payment waits for another party to approve it.')
  },

  release(organizationId, { sellerId, openHolds, status }) {
    if (organizationId !== sellerId) return forbidden('Only the seller can release a payment.')
    if (!openHolds.some(({ kind }) => kind === 'release')) {
      return conflict('nothing_to_release', `This payment is ${status}, and needs no release.`)
    }
    if (!openHolds.some(({ kind }) => kind === 'approval' || kind === 'review')) return undefined
    return conflict('not_yet_approved', 'This payment can be released once it has been approved.')
  },

  cancel(organizationId, payment) {
    const side = sideOf(organizationId, payment)
    const isAsked = payment.openHolds.some(({ ownerId }) => ownerId === organizationId)
    if (side !== 'buyer' && side !== payment.startedBy && !isAsked)
      return forbidden('Only the buyer can cancel this payment.')
    if (payment.status === 'pending' || payment.status === 'scheduled') return undefined
    return conflict(
      'not_cancellable',
      payment.status === 'cancelled'
        ? 'This payment has already been cancelled.'
        : `This payment is ${payment.status}, so it can no longer be cancelled.`,
    )
  },

  payAgain(organizationId, payment) {
    const side = sideOf(organizationId, payment)
    if (side !== payment.startedBy && side !== MECHANISMS[payment.mechanism].startedBy) {
      return forbidden(`Only the ${payment.startedBy} can start this payment again.`)
    }
    if (payment.status !== 'cancelled' && payment.status !== 'returned') {
      return conflict('not_payable_again', 'Only a cancelled or returned payment can be paid again.')
    }
    if (side === 'seller' && isRetryable(payment.returnCode)) return retryInstead()
    if (side === 'seller' && payment.returnCode === STOP_PAYMENT) {
      const message =
        'The buyer had its bank stop this debit. Get its consent afresh, then key a new payment.'
      return conflict('stopped_by_buyer', message)
    }
    return payment.isReplaced
      ? conflict('already_paid_again', 'This payment has already been paid again.')
      : undefined
  },
}

/** Why this organization cannot do this now, if it cannot. The use cases and the buttons both ask here. */
export function refusalOf(
  act: PaymentAct,
  organizationId: string,
  payment: PaymentStanding,
): AppError | undefined {
  return RULES[act](organizationId, payment)
}

export function availableActs(actor: Actor, payment: PaymentStanding): PaymentAct[] {
  return (Object.keys(RULES) as PaymentAct[]).filter(
    (act) => can(actor, PERMISSION_FOR[act]) && !refusalOf(act, actor.organizationId, payment),
  )
}
