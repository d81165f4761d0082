import { and, desc, eq, gt, lt, not, or, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { documents, forwardedInterchanges } from '@/db/schema/documents'
import { parties } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { cleanText } from '@/lib/core/text'
import { DOCUMENT_STATUSES, type DocumentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

const HOUR_MS = 3_600_000

const text = z.string().max(200).transform(cleanText).optional()

export const documentFilter = z.object({
  /** `overdue` is those unacknowledged for too long. */
  status: z.enum([...DOCUMENT_STATUSES, 'overdue']).optional(),
  direction: z.enum(['sent', 'received']).optional(),
  type: text,
  upload: text,
  /** Part of the document's number, the partner's name or the interchange's control number. */
  search: text,
})
export type DocumentFilter = z.output<typeof documentFilter>

/** A forwarded document, as one of its two parties sees it. */
export interface ForwardedDocument {
  id: string
  direction: 'sent' | 'received'
  partner: { id: string; name: string }
  type: string
  reference: string | null
  isTest: boolean
  status: DocumentStatus
  isOverdue: boolean
  note: string | null
  interchangeNumber: string
  groupNumber: string
  setNumber: string
  /** For the sender alone. */
  uploadId: string | null
  /** In the reader's own mailbox: the document for its receiver, and the answer for its sender. */
  itemId: string | null
  createdAt: Date
  answeredAt: Date | null
}

function hoursAgo({ clock }: Context, hours: number): Date {
  return new Date(clock.now().getTime() - hours * HOUR_MS)
}

function isOverdue(context: Context): SQL {
  const due = hoursAgo(context, LIMITS.acknowledgmentHours)
  return and(eq(documents.status, 'unacknowledged'), lt(documents.createdAt, due))!
}

/** Newest first. Only a document's sender and its receiver see it. */
export function listDocuments(
  context: Context,
  { organizationId }: Actor,
  filter: DocumentFilter & PageRequest & { itemId?: string } = {},
): Promise<Page<ForwardedDocument>> {
  const { status, direction, type, upload, search, itemId, after } = filter
  const sides = {
    sent: eq(documents.senderId, organizationId),
    received: eq(documents.receiverId, organizationId),
  }
  const bySide = <T>(ofSender: unknown, ofReceiver: unknown): SQL<T> =>
    sql<T>`case when ${sides.sent} then ${ofSender} else ${ofReceiver} end`
  const searched = sql`concat_ws(' ', ${documents.reference}, ${parties.name}, ${forwardedInterchanges.controlNumber})`
  const where = and(
    direction ? sides[direction] : or(sides.sent, sides.received),
    status === 'overdue' ? isOverdue(context) : status && eq(documents.status, status),
    type ? eq(documents.type, type) : undefined,
    upload ? and(sides.sent, eq(forwardedInterchanges.uploadId, upload)) : undefined,
    search ? sql`strpos(lower(${searched}), lower(${search})) > 0` : undefined,
    itemId ? eq(bySide(documents.answerItemId, documents.itemId), itemId) : undefined,
    after ? lt(documents.id, after) : undefined,
  )
  return fetchPage(
    filter,
    (document: ForwardedDocument) => document.id,
    (limit) =>
      context.db
        .select({
          id: documents.id,
          direction: bySide<'sent' | 'received'>(sql`'sent'`, sql`'received'`),
          partner: { id: parties.id, name: parties.name },
          type: documents.type,
          reference: documents.reference,
          isTest: forwardedInterchanges.isTest,
          status: documents.status,
          isOverdue: sql<boolean>`${isOverdue(context)}`,
          note: documents.note,
          interchangeNumber: forwardedInterchanges.controlNumber,
          groupNumber: documents.groupNumber,
          setNumber: documents.setNumber,
          uploadId: bySide<string | null>(forwardedInterchanges.uploadId, sql`null`),
          itemId: bySide<string | null>(documents.answerItemId, documents.itemId),
          createdAt: documents.createdAt,
          answeredAt: documents.answeredAt,
        })
        .from(documents)
        .innerJoin(forwardedInterchanges, eq(forwardedInterchanges.itemId, documents.itemId))
        .innerJoin(parties, eq(parties.id, bySide(documents.receiverId, documents.senderId)))
        .where(where)
        .orderBy(desc(documents.id))
        .limit(limit),
  )
}

export interface DocumentTrouble {
  overdue: number
  rejected: number
}

/** Live documents that the company sent lately. Nothing marks one as dealt with, so it leaves with time. */
export async function countDocumentTrouble(context: Context, actor: Actor): Promise<DocumentTrouble> {
  const countWhere = (condition: SQL): SQL<number> =>
    sql`count(*) filter (where ${condition})`.mapWith(Number)
  const [counts] = await context.db
    .select({
      overdue: countWhere(isOverdue(context)),
      rejected: countWhere(eq(documents.status, 'rejected')),
    })
    .from(documents)
    .innerJoin(forwardedInterchanges, eq(forwardedInterchanges.itemId, documents.itemId))
    .where(
      and(
        eq(documents.senderId, actor.organizationId),
        sql`${documents.status} <> 'accepted'`,
        gt(documents.createdAt, hoursAgo(context, LIMITS.documentFollowDays * 24)),
        not(forwardedInterchanges.isTest),
      ),
    )
  return counts!
}
