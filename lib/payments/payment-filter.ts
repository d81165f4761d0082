import { and, eq, gte, lte, or, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { uploads } from '@/db/schema/intake'
import { parties } from '@/db/schema/organizations'
import { holds, paymentLines, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { isIsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import { PAYMENT_STATUSES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

const text = z.string().transform(cleanText).optional()
const day = z.string().refine(isIsoDate, 'Give a date as YYYY-MM-DD.').optional()

/** Every value is text, as it is in a URL. */
export const paymentFilter = z.object({
  /** The whole reference, exactly. */
  reference: text,
  status: z.enum(PAYMENT_STATUSES, `Give one of ${PAYMENT_STATUSES.join(', ')}.`).optional(),
  /** Of the money, for a company. A bank's payments have neither. */
  direction: z.enum(['outgoing', 'incoming'], 'Give outgoing or incoming.').optional(),
  /** A party's id. */
  counterparty: text,
  /** The id of one of the caller's own uploads. */
  upload: text,
  /** Effective dates, both included. */
  from: day,
  to: day,
  /** Those with an open hold that the caller's organization can clear. */
  needs: z.literal('me', 'Give me, or leave this out.').optional(),
  /** Part of a reference or of a partner's name, or a whole invoice number. */
  q: text,
})

export type PaymentFilter = z.input<typeof paymentFilter>

/** A release is not asked for while an approval or a review is still open. */
export function waitsFor({ organizationId }: Actor): SQL {
  return sql`${payments.status} = 'pending' and ${payments.id} in (
    select ${holds.paymentId} from ${holds}
    where ${holds.ownerId} = ${organizationId} and ${holds.clearedAt} is null
      and (${holds.kind} <> 'release' or ${payments.pendingReason} = 'release'))`
}

function matches(actor: Actor, search: string): SQL {
  const partners = sql`select ${parties.id} from ${parties}
    where ${parties.id} <> ${actor.organizationId} and strpos(lower(${parties.name}), lower(${search})) > 0`
  return sql`(
    strpos(lower(${payments.reference}), lower(${search})) > 0
    or ${payments.buyerId} in (${partners})
    or ${payments.sellerId} in (${partners})
    or ${payments.id} in (
      select ${paymentLines.paymentId} from ${paymentLines}
      where ${isAnyOf(paymentLines.invoice, [search, search.toUpperCase()])}))`
}

function isFromOwnUpload(actor: Actor, uploadId: string): SQL {
  return sql`${payments.uploadId} = ${uploadId} and exists (
    select from ${uploads} where ${uploads.id} = ${uploadId} and ${uploads.organizationId} = ${actor.organizationId})`
}

/** Everything in a filter but its direction, which chooses the index. */
export function filterConditions(actor: Actor, filter: z.output<typeof paymentFilter>): SQL | undefined {
  const { reference, status, counterparty, upload, from, to, needs, q } = filter
  return and(
    reference === undefined ? undefined : eq(payments.reference, reference),
    status && eq(payments.status, status),
    counterparty ? or(eq(payments.buyerId, counterparty), eq(payments.sellerId, counterparty)) : undefined,
    upload ? isFromOwnUpload(actor, upload) : undefined,
    from ? gte(payments.effectiveDate, from) : undefined,
    to ? lte(payments.effectiveDate, to) : undefined,
    needs && waitsFor(actor),
    q ? matches(actor, q) : undefined,
  )
}
