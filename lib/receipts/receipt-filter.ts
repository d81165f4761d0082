import { and, eq, inArray, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { dayField } from '@/lib/mailbox/mailbox-filter'

/** A receipt is money that the bank has sent and that has not gone back. It belongs to its effective date. */
export const isReceipt = inArray(payments.status, ['sent', 'settled'])

/** Shown beside a day's receipts so that a smaller total explains itself, and in no file of them. */
export const isTakenBack = inArray(payments.status, ['returned', 'reversed'])

/** The one access filter for receipts: the actor's own as seller, with those that were taken back. */
export function paidTo(actor: Actor, date?: IsoDate): SQL {
  return and(
    eq(payments.sellerId, actor.organizationId),
    inArray(payments.status, ['sent', 'settled', 'returned', 'reversed']),
    date === undefined
      ? undefined
      : eq(payments.effectiveDate, parseInput(z.object({ date: dayField }), { date }).date),
  )!
}

/** Part of a customer's name, or a whole reference. */
export function matchesReceipt(search: string): SQL {
  const text = cleanText(search)
  return sql`(upper(${payments.reference}) = upper(${text}) or ${payments.buyerId} in (
    select ${parties.id} from ${parties} where strpos(lower(${parties.name}), lower(${text})) > 0))`
}
