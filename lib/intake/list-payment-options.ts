import type { Context } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { toEastern, type EasternTime, type IsoDate } from '@/lib/core/dates'
import { sameDayLimitCents } from '@/lib/core/same-day'
import type { Actor } from '@/lib/identity/actor'
import { whyNoSameDay } from './admission/check-same-day'
import { whyNoTelephone } from './admission/check-telephone'
import { noticeDaysFor, telephoneNoticeDays } from './admission/mechanism-for'
import { loadRelationships, type Relationship } from './admission/relationships'

/** Each is present only if admission would allow it now. */
export interface PaymentOptions {
  sameDay?: { date: IsoDate; lastWindow: EasternTime; limitCents: number }
  telephone?: { earliestDate: IsoDate }
}

function optionsUnder(relationship: Relationship, now: Date): PaymentOptions {
  const { origination } = relationship
  if (!origination) return {}
  const { date } = toEastern(now)
  const options: PaymentOptions = {}
  if (!whyNoSameDay(relationship, noticeDaysFor({}, relationship), now))
    options.sameDay = {
      date,
      lastWindow: origination.sameDayWindows.at(-1)!,
      limitCents: sameDayLimitCents(date),
    }
  if (!whyNoTelephone(relationship))
    options.telephone = {
      earliestDate: addBankingDays(earliestDate(now, origination.cutoffs), telephoneNoticeDays(relationship)),
    }
  return options
}

/** What the payment form may offer, by agreement id. */
export async function listPaymentOptions(
  context: Context,
  actor: Actor,
): Promise<Map<string, PaymentOptions>> {
  const now = context.clock.now()
  const relationships = await loadRelationships(context, actor.organizationId)
  return new Map(relationships.map((one) => [one.agreementId, optionsUnder(one, now)]))
}
