import { and, asc, eq, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { isIsoDate, type IsoDate } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import type { HoldKind, PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { isIncoming, type IncomingFilter } from './incoming-filter'

export interface IncomingPayment {
  id: string
  reference: string
  customerName: string
  effectiveDate: IsoDate
  amountCents: number
  status: PaymentStatus
  pendingReason: HoldKind | null
}

/** The payments on their way to a seller, soonest first. */
export async function listIncoming(
  { db }: Context,
  actor: Actor,
  input: IncomingFilter & PageRequest = {},
): Promise<Page<IncomingPayment>> {
  const [date = '', id = ''] = cleanText(input.after ?? '').split('.')
  const isAfter = isIsoDate(date)
    ? sql`(${payments.effectiveDate}, ${payments.id}) > (${date}::text::date, ${id})`
    : undefined
  return fetchPage<IncomingPayment>(
    input,
    (payment) => `${payment.effectiveDate}.${payment.id}`,
    (rowLimit) =>
      db
        .select({
          id: payments.id,
          reference: payments.reference,
          customerName: parties.name,
          effectiveDate: payments.effectiveDate,
          amountCents: payments.amountCents,
          status: payments.status,
          pendingReason: payments.pendingReason,
        })
        .from(payments)
        .innerJoin(parties, eq(parties.id, payments.buyerId))
        .where(and(isIncoming(actor, input), isAfter))
        .orderBy(asc(payments.effectiveDate), asc(payments.id))
        .limit(rowLimit),
  )
}
