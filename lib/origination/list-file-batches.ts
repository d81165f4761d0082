import { and, count, eq, gt, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import { getFile } from './list-files'
import { ENTRY_DESCRIPTIONS } from './planned-entry'

export interface FileBatch {
  batchNumber: number
  originatorName: string
  companyId: string
  secCode: string
  /** Its Company Entry Description. */
  description: string
  effectiveDate: IsoDate
  entryCount: number
  debitCents: number
  creditCents: number
}

const isDebitEntry = sql`right(${entries.transactionCode}, 1) >= '5'`

/** A file's batches in order, summed from its entries. */
export async function listFileBatches(
  context: Context,
  actor: Actor,
  fileId: string,
  page: PageRequest = {},
): Promise<Page<FileBatch>> {
  const file = await getFile(context, actor, fileId)
  const after = /^\d{1,7}$/.test(page.after ?? '') ? Number(page.after) : 0
  return fetchPage<FileBatch>(
    page,
    (batch) => String(batch.batchNumber),
    (rowLimit) =>
      context.db
        .select({
          batchNumber: entries.batchNumber,
          originatorName: parties.name,
          companyId: entries.companyId,
          description: sql`min(${entries.kind}) filter (where ${entries.kind} <> 'offset')`.mapWith(
            (kind: keyof typeof ENTRY_DESCRIPTIONS): string => ENTRY_DESCRIPTIONS[kind],
          ),
          secCode: sql<string>`min(left(${entries.format}, 3))`,
          effectiveDate: entries.effectiveDate,
          entryCount: count(),
          debitCents: sql`coalesce(sum(${entries.amountCents}) filter (where ${isDebitEntry}), 0)`.mapWith(
            Number,
          ),
          creditCents:
            sql`coalesce(sum(${entries.amountCents}) filter (where not ${isDebitEntry}), 0)`.mapWith(Number),
        })
        .from(entries)
        .innerJoin(originators, eq(originators.id, entries.originatorId))
        .innerJoin(parties, eq(parties.id, originators.organizationId))
        .where(and(eq(entries.bankFileId, file.id), gt(entries.batchNumber, after)))
        .groupBy(entries.batchNumber, parties.name, entries.companyId, entries.effectiveDate)
        .orderBy(entries.batchNumber)
        .limit(rowLimit),
  )
}
