import { and, desc, eq, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { uploads } from '@/db/schema/intake'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { IsoDate } from '@/lib/core/dates'
import type { MechanismName } from '@/lib/core/mechanisms'
import type { Side, TelephoneAuthorization } from '@/lib/core/payment-order'
import { cleanText } from '@/lib/core/text'
import type { Channel, HoldKind, PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { paymentsVisibleTo } from './payment-access'

/** A payment as one of its parties sees it, in the API and in the portal. */
export interface Payment {
  id: string
  reference: string
  status: PaymentStatus
  pendingReason: HoldKind | null
  mechanism: MechanismName
  amountCents: number
  effectiveDate: IsoDate
  requestedDate: IsoDate | null
  isSameDay: boolean
  /** The banking days of notice that the buyer is owed. Null if it gets no debit notice. */
  noticeDays: number | null
  telephone: TelephoneAuthorization | null
  returnCode: string | null
  /** What the caller is to this payment. */
  role: Side | 'bank'
  buyer: { id: string; name: string }
  seller: { id: string; name: string }
  startedBy: Side
  memo: string | null
  lineCount: number
  channel: Channel
  /** Only for the organization that made the upload, since an upload names other partners. */
  uploadId: string | null
  replacesId: string | null
  createdAt: Date
}

const buyers = alias(parties, 'buyers')
const sellers = alias(parties, 'sellers')

/** Those of the matching payments that the actor may see, newest first. The caller bounds the match. */
export async function selectPayments({ db }: Context, actor: Actor, where: SQL): Promise<Payment[]> {
  const { organizationId } = actor
  return db
    .select({
      id: payments.id,
      reference: payments.reference,
      status: payments.status,
      pendingReason: payments.pendingReason,
      mechanism: payments.mechanism,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      requestedDate: payments.requestedDate,
      isSameDay: payments.isSameDay,
      noticeDays: payments.noticeDays,
      telephone: payments.telephone,
      returnCode: payments.returnCode,
      role: sql<Payment['role']>`case when ${payments.buyerId} = ${organizationId} then 'buyer'
        when ${payments.sellerId} = ${organizationId} then 'seller' else 'bank' end`,
      buyer: { id: buyers.id, name: buyers.name },
      seller: { id: sellers.id, name: sellers.name },
      startedBy: payments.startedBy,
      memo: payments.memo,
      lineCount: payments.lineCount,
      channel: payments.channel,
      uploadId: uploads.id,
      replacesId: payments.replacesId,
      createdAt: payments.createdAt,
    })
    .from(payments)
    .innerJoin(buyers, eq(buyers.id, payments.buyerId))
    .innerJoin(sellers, eq(sellers.id, payments.sellerId))
    .leftJoin(uploads, and(eq(uploads.id, payments.uploadId), eq(uploads.organizationId, organizationId)))
    .where(and(where, paymentsVisibleTo(actor)))
    .orderBy(desc(payments.id))
}

export async function findPayment(context: Context, actor: Actor, id: string): Promise<Payment> {
  const [payment] = await selectPayments(context, actor, eq(payments.id, cleanText(id)))
  if (!payment) throw notFound('payment')
  return payment
}
