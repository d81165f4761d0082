import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { uploadResults } from '@/db/schema/intake'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { splitEdiId } from '@/lib/core/edi-id'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, isError, ProblemList } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import { finalStatus, type UploadOutcome } from '@/lib/intake/upload-outcome'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { loadAddressee } from '@/lib/mailbox/load-addressee'
import { processReports } from '@/lib/returns/process-reports'
import { readReturnFile, type ReturnFile } from '@/lib/returns/read-return-file'
import { IncomingEntries } from './incoming-entries'
import { judgeReceipts } from './judge-receipts'
import { read823, readBaiLockbox } from './read-lockbox-file'
import type { ReceiptFile, ReportedReceipt } from './reported-receipt'
import { storeReceipts } from './store-receipts'

type ResultRow = typeof uploadResults.$inferInsert
type Chunks = AsyncIterable<Uint8Array>

const NOTHING_TO_DO = errorAt(
  'file',
  'no_returns',
  'The file holds no return, change or incoming credit. Check that it is the right one.',
)

async function processReceipts(
  tx: Transaction,
  upload: UploadRow,
  receipts: readonly ReportedReceipt[],
  firstPosition: number,
): Promise<ResultRow[]> {
  if (receipts.length === 0) return []
  const { id: uploadId, organizationId } = upload
  const verdicts = await judgeReceipts(tx, upload, receipts)
  if (upload.status !== 'checking') {
    const bank = await loadAddressee(tx, organizationId)
    await storeReceipts(tx, { ...upload.sender, organizationId }, bank.name, verdicts)
  }
  const rows = verdicts.map(({ reported, outcome, problems, item }, index): ResultRow => {
    const reference = reported.reference ?? reported.checkNumber ?? reported.traceNumber
    return {
      ...{ uploadId, position: firstPosition + index, location: reported.location, outcome, isTest: false },
      reference: reference ? shorten(reference, LIMITS.nameChars) : null,
      // As the bank's own file has it: whom a seller has agreements with is not the bank's to learn.
      counterpartyName: reported.payer.name ?? null,
      customerId: item?.sellerId ?? null,
      amountCents: reported.amountCents,
      lineCount: reported.lines.length,
      effectiveDate: reported.date ?? null,
      problems: problems.length > 0 ? problems : null,
    }
  })
  await insertMany(tx.db, uploadResults, rows)
  return rows
}

/** Applies a bank's file, or for a draft, says what that would do. A return that goes to the queue counts as rejected. */
async function processBankFile(
  tx: Transaction,
  upload: UploadRow,
  { receipts, reports = [], problems: ofFile }: ReceiptFile & Partial<ReturnFile>,
): Promise<UploadOutcome> {
  const problems = new ProblemList()
  problems.addAll(ofFile)
  const counts = { accepted: 0, rejected: 0, duplicates: 0, acceptedCents: 0 }
  if (problems.hasErrors)
    return { ...counts, status: 'rejected', rejected: reports.length + receipts.length, problems }

  // Returns come first, since they lock payments and receipts lock books.
  const returned = reports.length > 0 ? await processReports(tx, upload, reports) : []
  for (const row of [...returned, ...(await processReceipts(tx, upload, receipts, reports.length))]) {
    counts[row.outcome === 'duplicate' ? 'duplicates' : row.outcome]++
    if (row.outcome === 'accepted') counts.acceptedCents += row.amountCents
    problems.addAll(row.problems ?? [])
  }
  const hasWork = counts.accepted > 0 || returned.some(({ outcome }) => outcome === 'rejected')
  const seesOwnMoney = problems.toArray().some(({ code }) => code === 'own_payment')
  const isDraft = upload.status === 'checking' && (hasWork || seesOwnMoney)
  return { ...counts, status: isDraft ? 'draft' : finalStatus(counts, problems), problems }
}

/** One NACHA file may hold both returns and incoming credits. */
export async function processBankNacha(
  tx: Transaction,
  upload: UploadRow,
  chunks: Chunks,
): Promise<UploadOutcome> {
  const incoming = new IncomingEntries()
  const { reports, problems: ofFile } = await readReturnFile(chunks, (entry) => incoming.add(entry))
  const { receipts, problems: ofRest } = incoming.finish()
  const isPointless = reports.length + receipts.length === 0 && ofRest.length > 0 && !ofFile.some(isError)
  const problems = [...(isPointless ? [NOTHING_TO_DO] : []), ...ofFile, ...ofRest]
  return processBankFile(tx, upload, { reports, receipts, problems })
}

export async function processBaiLockbox(
  tx: Transaction,
  upload: UploadRow,
  chunks: Chunks,
): Promise<UploadOutcome> {
  return processBankFile(tx, upload, await readBaiLockbox(chunks))
}

export async function process823(tx: Transaction, upload: UploadRow, chunks: Chunks): Promise<UploadOutcome> {
  const { ediId } = await loadAddressee(tx, upload.organizationId)
  const [bank] = await tx.db.select().from(banks).where(eq(banks.id, upload.organizationId))
  return processBankFile(tx, upload, await read823(chunks, [splitEdiId(ediId).id, bank!.routingNumber]))
}
