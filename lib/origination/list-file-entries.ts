import { and, eq, gt, sql } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import { accounts, accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { cleanText } from '@/lib/core/text'
import type { AchFormat, PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { entriesMatching, getFile } from './list-files'

export interface FileEntry {
  id: string
  kind: (typeof entries.$inferSelect)['kind']
  isSameDay: boolean
  batchNumber: number
  traceNumber: string
  transactionCode: string
  format: AchFormat
  amountCents: number
  receiverName: string
  routingNumber: string
  lastFour: string
  /** Null for an entry that settles nothing, a prenote or an offset. */
  payment: { id: string; reference: string; status: PaymentStatus } | null
}

/** A file's entries in order. `search` is part of a Receiver's name, or a whole trace number, entry id or reference. */
export async function listFileEntries(
  context: Context,
  actor: Actor,
  fileId: string,
  input: PageRequest & { search?: string } = {},
): Promise<Page<FileEntry>> {
  const file = await getFile(context, actor, fileId)
  const search = cleanText(input.search ?? '')
  const where = and(
    eq(entries.bankFileId, file.id),
    gt(entries.traceNumber, cleanText(input.after ?? '')),
    search
      ? sql`(strpos(lower(${parties.name}), lower(${search})) > 0 or ${entries.id} in ${entriesMatching(search)})`
      : undefined,
  )
  return fetchPage<FileEntry>(
    input,
    (entry) => entry.traceNumber,
    (rowLimit) =>
      context.db
        .select({
          id: entries.id,
          kind: entries.kind,
          isSameDay: entries.isSameDay,
          batchNumber: entries.batchNumber,
          traceNumber: entries.traceNumber,
          transactionCode: entries.transactionCode,
          format: entries.format,
          amountCents: entries.amountCents,
          receiverName: parties.name,
          routingNumber: accountVersions.routingNumber,
          lastFour: accountVersions.lastFour,
          payment: { id: payments.id, reference: payments.reference, status: payments.status },
        })
        .from(entries)
        .innerJoin(accountVersions, eq(accountVersions.id, entries.receiverAccountVersionId))
        .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
        .innerJoin(parties, eq(parties.id, accounts.partyId))
        .leftJoin(payments, eq(payments.settlementId, entries.settlementId))
        .where(where)
        .orderBy(entries.traceNumber)
        .limit(rowLimit),
  )
}
