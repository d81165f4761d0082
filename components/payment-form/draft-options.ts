import { fromEastern, isIsoDate, type IsoDate } from '@/lib/core/dates'
import type { TelephoneAuthorization } from '@/lib/core/payment-order'
import type { PaymentOptions } from '@/lib/intake/list-payment-options'
import type { Partner } from '@/lib/partners/list-partners'

export type FormPartner = Partner & PaymentOptions

/** A choice counts only while the form shows it, so one left over from another partner is never sent. */
export interface DraftOptions {
  partner?: FormPartner
  date: string
  sameDay?: boolean
  /** `givenAt` is as a `datetime-local` field gives it, in Eastern time. */
  telephone?: { givenBy: string; givenAt: string }
}

export function chosenTelephone({ partner, telephone }: DraftOptions): DraftOptions['telephone'] {
  return partner?.telephone && telephone
}

export function offeredSameDay(draft: DraftOptions): PaymentOptions['sameDay'] {
  const offer = draft.partner?.sameDay
  return offer && !chosenTelephone(draft) && (!draft.date || draft.date === offer.date) ? offer : undefined
}

export function earliestDateOf(draft: DraftOptions & { partner: FormPartner }): IsoDate {
  const sameDay = draft.sameDay && offeredSameDay(draft)
  if (sameDay) return sameDay.date
  return ((draft.telephone && draft.partner.telephone) ?? draft.partner).earliestDate
}

function readInstant(text: string): string | undefined {
  const [, date = '', time = ''] = /^(.{10})T(\d\d:\d\d)/.exec(text) ?? []
  return isIsoDate(date) ? fromEastern(date, time).toISOString() : undefined
}

export function checkTelephone(
  draft: DraftOptions,
): Partial<Record<'telephone.givenBy' | 'telephone.givenAt', string>> {
  const call = chosenTelephone(draft)
  if (!call) return {}
  return {
    'telephone.givenBy': call.givenBy.trim() ? undefined : 'Enter the name of the person who authorized it.',
    'telephone.givenAt': readInstant(call.givenAt) ? undefined : 'Enter the date and the time of the call.',
  }
}

/** For a draft that has passed `checkTelephone`. */
export function readOptions(draft: DraftOptions): { sameDay?: true; telephone?: TelephoneAuthorization } {
  const call = chosenTelephone(draft)
  if (call) return { telephone: { givenBy: call.givenBy.trim(), givenAt: readInstant(call.givenAt)! } }
  return draft.sameDay && offeredSameDay(draft) ? { sameDay: true } : {}
}
