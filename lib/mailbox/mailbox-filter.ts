import { and, eq, gte, lt, sql, type Column, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { forwardedInterchanges } from '@/db/schema/documents'
import { mailboxItems } from '@/db/schema/mailbox'
import { paymentLines, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { addDays, fromEastern, isIsoDate, type IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { MAILBOX_KINDS, MAILBOX_STATUSES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from './mailbox-access'

const NOT_A_DAY = 'Give a date as YYYY-MM-DD, in a year from 1900 to 2999.'
export const dayField = z
  .string(NOT_A_DAY)
  .refine((text) => isIsoDate(text) && text >= '1900' && text < '3000', NOT_A_DAY)

export const mailboxFilter = z.object({
  kind: z.enum(MAILBOX_KINDS).optional(),
  status: z.enum(MAILBOX_STATUSES).optional(),
  /** Part of a title or a file name, or a whole payment reference or invoice number. */
  search: z.string().transform(cleanText).optional(),
  /** The id of a buyer or a seller that the item is about, or of the partner that sent it. */
  partner: z.string().transform(cleanText).optional(),
  /** The first and the last day of delivery, in Eastern time. */
  from: dayField.optional(),
  to: dayField.optional(),
})

export type MailboxFilter = z.input<typeof mailboxFilter>

/** Content is encrypted, so references and invoice numbers are found through the item's payments. */
function matches(search: string): SQL {
  const spellings = [search, search.toUpperCase()]
  return sql`(
    strpos(lower(${mailboxItems.title} || ' ' || ${mailboxItems.name}), lower(${search})) > 0
    or ${mailboxItems.id} in (
      select ${mailboxItemPayments.itemId} from ${mailboxItemPayments}
      where ${mailboxItemPayments.paymentId} in (
        select ${payments.id} from ${payments} where ${isAnyOf(payments.reference, spellings)}
        union all
        select ${paymentLines.paymentId} from ${paymentLines} where ${isAnyOf(paymentLines.invoice, spellings)})))`
}

function concerns(partnerId: string): SQL {
  return sql`${mailboxItems.id} in (
    select ${mailboxItemPayments.itemId} from ${mailboxItemPayments}
    join ${payments} on ${payments.id} = ${mailboxItemPayments.paymentId}
    where ${payments.buyerId} = ${partnerId} or ${payments.sellerId} = ${partnerId}
    union all
    select ${forwardedInterchanges.itemId} from ${forwardedInterchanges}
    where ${forwardedInterchanges.senderId} = ${partnerId})`
}

export function isOnDays(instant: Column, from?: IsoDate, to?: IsoDate): SQL | undefined {
  return and(
    from ? gte(instant, fromEastern(from, '00:00')) : undefined,
    to ? lt(instant, fromEastern(addDays(to, 1), '00:00')) : undefined,
  )
}

/** The items that the actor may see and that pass the filter. */
export function itemsMatching(actor: Actor, filter: MailboxFilter): SQL {
  const { kind, status, search, partner, from, to } = parseInput(mailboxFilter, filter)
  return and(
    mailboxItemsVisibleTo(actor),
    kind && eq(mailboxItems.kind, kind),
    status && eq(mailboxItems.status, status),
    search ? matches(search) : undefined,
    partner ? concerns(partner) : undefined,
    isOnDays(mailboxItems.createdAt, from, to),
  )!
}
