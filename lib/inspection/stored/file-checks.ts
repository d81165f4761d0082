import { and, eq, isNull, lt, or, sql } from 'drizzle-orm'
import { fileChecks } from '@/db/schema/inspection'
import type { Context } from '@/lib/context'
import { readBlob } from '@/lib/storage/blobs'
import { EXPLAINERS } from '../explain/explainers'
import { indexRecords, type RecordIndex } from '../explain/read-window'
import type { OpenFile } from '../inspection'
import { type FileSummary, summarizeFile } from '../summarize-file'
import type { StoredFile } from './find-file'

export const CHECKS_CHANNEL = 'file_checks'

/** Up to here, checking again for each page costs less than asking the worker would. */
const INLINE_BYTES = 128 * 1024
const LEASE_MS = 30_000
const MOST_ATTEMPTS = 3
/** One to check and one to index. */
const PASSES = 2

interface Report {
  summary: FileSummary
  index?: RecordIndex
}

export type FileCheck =
  ({ status: 'done' } & Report) | { status: 'running'; fraction: number } | { status: 'failed' }

async function makeReport(open: OpenFile): Promise<Report> {
  const summary = await summarizeFile(open)
  const explainer = EXPLAINERS.get(summary.format)
  return { summary, index: explainer && (await indexRecords(explainer, open())) }
}

function placeOfReport(blobId: string): string {
  return `${blobId}/check`
}

/** A file's check as it stands. The first look at a large file asks the worker for it. */
export async function requestCheck(
  context: Context,
  { blobId, size }: StoredFile,
  format: string,
): Promise<FileCheck> {
  const { db, clock, vault } = context
  // A small workbook can unzip to a large one.
  if (size <= INLINE_BYTES && format !== 'xlsx')
    return { status: 'done', ...(await makeReport(() => readBlob(context, blobId))) }

  const [check] = await db.select().from(fileChecks).where(eq(fileChecks.blobId, blobId))
  if (!check) {
    await db.insert(fileChecks).values({ blobId, createdAt: clock.now() }).onConflictDoNothing()
    await db.execute(sql`select pg_notify(${CHECKS_CHANNEL}, '')`)
    return { status: 'running', fraction: 0 }
  }
  if (check.report)
    return {
      status: 'done',
      ...(JSON.parse(vault.open(check.report, placeOfReport(blobId)).toString()) as Report),
    }
  if (check.attempts >= MOST_ATTEMPTS && check.leasedUntil! < clock.now()) return { status: 'failed' }
  return { status: 'running', fraction: Math.min(1, check.bytesRead / (size * PASSES)) }
}

/** For the worker: makes the oldest check that waits, and says whether there was one. */
export async function runNextCheck(context: Context): Promise<boolean> {
  const { db, clock, vault } = context
  const lease = (): Date => new Date(clock.now().getTime() + LEASE_MS)
  const isFree = or(isNull(fileChecks.leasedUntil), lt(fileChecks.leasedUntil, clock.now()))
  const oldest = db
    .select({ blobId: fileChecks.blobId })
    .from(fileChecks)
    .where(and(isNull(fileChecks.report), lt(fileChecks.attempts, MOST_ATTEMPTS), isFree))
    .orderBy(fileChecks.createdAt)
    .limit(1)
    .for('update', { skipLocked: true })
  const [check] = await db
    .update(fileChecks)
    .set({ attempts: sql`${fileChecks.attempts} + 1`, leasedUntil: lease() })
    .where(eq(fileChecks.blobId, sql`(${oldest})`))
    .returning({ blobId: fileChecks.blobId })
  if (!check) return false

  const { blobId } = check
  const isThis = eq(fileChecks.blobId, blobId)
  let bytesRead = 0
  const report = await makeReport(async function* () {
    for await (const chunk of readBlob(context, blobId)) {
      yield chunk
      bytesRead += chunk.length
      await db.update(fileChecks).set({ bytesRead, leasedUntil: lease() }).where(isThis)
    }
  })
  const sealed = vault.seal(Buffer.from(JSON.stringify(report)), placeOfReport(blobId))
  await db.update(fileChecks).set({ report: sealed }).where(isThis)
  return true
}
