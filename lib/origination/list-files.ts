import { and, desc, eq, gte, inArray, lt, lte, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles, entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { blobs } from '@/db/schema/storage'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { isIsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { MAILBOX_STATUSES, WAITING_STATUSES } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemColumns, type MailboxItem } from '@/lib/mailbox/mailbox-item'

export type BankFile = typeof bankFiles.$inferSelect & { item: MailboxItem }

/** `waiting` is any file that is neither confirmed nor refused. */
export const FILE_STATUS_FILTERS = [...MAILBOX_STATUSES, 'waiting'] as const

const day = z.string().refine(isIsoDate, 'Write the date as YYYY-MM-DD.')

export const fileFilter = z.object({
  status: z.enum(FILE_STATUS_FILTERS).optional(),
  from: day.optional(),
  to: day.optional(),
  /** Part of a file's name, or a whole trace number, entry id or payment reference. */
  search: z.string().transform(cleanText).optional(),
})

export type FileFilter = z.input<typeof fileFilter>

/** The ids of the entries with this trace number, id or payment reference. */
export function entriesMatching(search: string): SQL {
  const spellings = [search, search.toUpperCase()]
  return sql`(
    select ${entries.id} from ${entries} where ${isAnyOf(entries.id, spellings)} or ${entries.traceNumber} = ${search}
    union all
    select ${entries.id} from ${entries} join ${payments} on ${payments.settlementId} = ${entries.settlementId}
    where ${isAnyOf(payments.reference, spellings)})`
}

function matches(search: string): SQL {
  return sql`(
    strpos(lower(${mailboxItems.title} || ' ' || ${mailboxItems.name}), lower(${search})) > 0
    or ${bankFiles.id} in (select ${entries.bankFileId} from ${entries} where ${entries.id} in ${entriesMatching(search)}))`
}

/** The one way to bank files, and so their access filter: a file is its own bank's alone. */
async function selectFiles(
  { db }: Context,
  actor: Actor,
  where: SQL | undefined,
  limit: number,
): Promise<BankFile[]> {
  const rows = await db
    .select({ file: bankFiles, item: mailboxItemColumns })
    .from(bankFiles)
    .innerJoin(mailboxItems, eq(mailboxItems.id, bankFiles.mailboxItemId))
    .innerJoin(blobs, eq(blobs.id, mailboxItems.blobId))
    .where(and(eq(bankFiles.bankId, actor.organizationId), where))
    .orderBy(desc(bankFiles.id))
    .limit(limit)
  return rows.map(({ file, item }) => ({ ...file, item }))
}

/** A bank's files, newest first. */
export async function listFiles(
  context: Context,
  actor: Actor,
  input: FileFilter & PageRequest = {},
): Promise<Page<BankFile>> {
  const { status, from, to, search } = parseInput(fileFilter, input)
  const where = and(
    status === 'waiting'
      ? inArray(mailboxItems.status, WAITING_STATUSES)
      : status && eq(mailboxItems.status, status),
    from ? gte(bankFiles.fileDate, from) : undefined,
    to ? lte(bankFiles.fileDate, to) : undefined,
    search ? matches(search) : undefined,
    input.after ? lt(bankFiles.id, cleanText(input.after)) : undefined,
  )
  return fetchPage<BankFile>(
    input,
    (file) => file.id,
    (rowLimit) => selectFiles(context, actor, where, rowLimit),
  )
}

export async function getFile(context: Context, actor: Actor, id: string): Promise<BankFile> {
  const [file] = await selectFiles(context, actor, eq(bankFiles.id, cleanText(id)), 1)
  if (!file) throw notFound('file')
  return file
}
