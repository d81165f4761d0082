import { createHash } from 'node:crypto'
import { count, eq, sql } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { isError } from '@/lib/core/problems'
import { liveTransactionCode } from '@/lib/formats/nacha/codes'
import { NachaReader } from '@/lib/formats/nacha/nacha-reader'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import { readBlob, type StoredBlob } from '@/lib/storage/blobs'
import { receiverAccountVersionId } from './due-payments'
import { loadReceiverAccounts } from './load-receiver-accounts'

function fail(fileId: string, what: string): never {
  throw new Error(`Bank file ${fileId} did not read back as its payments: ${what}`)
}

/** What is expected comes afresh from the payments' rows, so that a fault in planning cannot vouch for itself. */
async function compareWithPayments(
  context: Context,
  fileId: string,
  read: readonly NachaEntry[],
): Promise<void> {
  const rows = await context.db
    .select({
      id: entries.id,
      fileId: entries.bankFileId,
      traceNumber: entries.traceNumber,
      format: entries.format,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      mechanism: payments.mechanism,
      companyId: sql<string>`trim(${originators.companyId})`,
      accountVersionId: receiverAccountVersionId,
    })
    .from(entries)
    .innerJoin(payments, eq(payments.settlementId, entries.settlementId))
    .innerJoin(originators, eq(originators.id, payments.originatorId))
    .where(
      isAnyOf(
        entries.id,
        read.map((entry) => entry.identification),
      ),
    )
  const accounts = await loadReceiverAccounts(
    context,
    rows.map((row) => row.accountVersionId),
  )
  const rowsById = new Map(rows.map((row) => [row.id, row]))

  for (const entry of read) {
    const row = rowsById.get(entry.identification)
    const account = row && accounts.get(row.accountVersionId)
    if (row?.fileId !== fileId || !account) fail(fileId, `record ${entry.recordNumber} is for no payment.`)
    const format = entry.batch.secCode === 'CCD' && entry.addendaCount > 0 ? 'CCD+' : entry.batch.secCode
    const agrees = {
      amount: entry.amountCents === row.amountCents,
      'routing number': entry.routingNumber === account.routingNumber,
      'account number': entry.accountNumber === account.number,
      'transaction code':
        entry.transactionCode === liveTransactionCode(account.type, MECHANISMS[row.mechanism].direction),
      'company id': entry.batch.companyId === row.companyId,
      'effective date': entry.batch.effectiveDate === row.effectiveDate,
      'trace number': entry.traceNumber === row.traceNumber,
      format: format === row.format,
    }
    const wrong = Object.entries(agrees).find(([, isRight]) => !isRight)
    if (wrong) fail(fileId, `record ${entry.recordNumber} has the wrong ${wrong[0]}.`)
  }
}

/** Reads the stored bytes as the bank will, and throws unless they are exactly the file's payments. */
export async function verifyBankFile(context: Context, fileId: string, blob: StoredBlob): Promise<void> {
  const hash = createHash('sha256')
  async function* storedBytes(): AsyncGenerator<Buffer> {
    for await (const chunk of readBlob(context, blob.id)) {
      hash.update(chunk)
      yield chunk
    }
  }

  const reader = new NachaReader()
  let lastTraceNumber = ''
  for await (const read of reader.read(storedBytes())) {
    await compareWithPayments(context, fileId, read)
    // Ascending traces prove that no entry is there twice, so the count below proves that none is missing.
    for (const { traceNumber, recordNumber } of read) {
      if (traceNumber <= lastTraceNumber) fail(fileId, `record ${recordNumber} is repeated or out of order.`)
      lastTraceNumber = traceNumber
    }
  }

  const { problems, entryCount } = reader.summary()
  const problem = problems.find(isError) ?? problems[0]
  if (problem) fail(fileId, `${problem.location}: ${problem.message}`)
  const [stored] = await context.db
    .select({ count: count() })
    .from(entries)
    .where(eq(entries.bankFileId, fileId))
  if (entryCount !== stored!.count) fail(fileId, `it has ${entryCount} entries of ${stored!.count}.`)
  if (hash.digest('hex') !== blob.sha256) fail(fileId, 'its bytes are not those that were written.')
}
