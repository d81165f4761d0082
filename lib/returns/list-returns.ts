import { and, desc, eq, lt, or, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { returns } from '@/db/schema/returns'
import type { Context } from '@/lib/context'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import type { QueueReason } from './report'
import type { ReturnRow } from './stored-reports'

export type ListedReturn = Omit<ReturnRow, 'ciphertext' | 'fingerprint' | 'queueReason'> & {
  queueReason: QueueReason | null
}

export interface ReturnFilter extends PageRequest {
  status?: ReturnRow['status']
  kind?: ReturnRow['kind']
  /** Part of a Receiver's name, or a whole trace number, entry id or code. */
  search?: string
}

export function toListedReturn(row: ReturnRow): ListedReturn {
  const { id, bankId, kind, code, originalTraceNumber, identification, direction, amountCents } = row
  const { receiverName, lastFour, uploadId, status, entryId, note, receivedAt } = row
  return {
    ...{ id, bankId, kind, code, originalTraceNumber, identification, direction, amountCents },
    ...{ receiverName, lastFour, uploadId, status, entryId, note, receivedAt },
    queueReason: row.queueReason as QueueReason | null,
  }
}

/** A bank's own returns and changes, newest first. */
export function listReturns(
  { db }: Context,
  actor: Actor,
  filter: ReturnFilter = {},
): Promise<Page<ListedReturn>> {
  const search = cleanText(filter.search ?? '')
  const where = and(
    eq(returns.bankId, actor.organizationId),
    filter.status && eq(returns.status, filter.status),
    filter.kind && eq(returns.kind, filter.kind),
    filter.after ? lt(returns.id, cleanText(filter.after)) : undefined,
    search
      ? or(
          sql`strpos(lower(${returns.receiverName}), lower(${search})) > 0`,
          sql`${search.toUpperCase()} in (${returns.originalTraceNumber}, upper(${returns.identification}), ${returns.code})`,
        )
      : undefined,
  )
  return fetchPage<ListedReturn>(
    filter,
    ({ id }) => id,
    async (limit) =>
      (await db.select().from(returns).where(where).orderBy(desc(returns.id)).limit(limit)).map(
        toListedReturn,
      ),
  )
}

export async function countQueued({ db }: Context, actor: Actor): Promise<number> {
  return db.$count(returns, and(eq(returns.bankId, actor.organizationId), eq(returns.status, 'queued')))
}
