import { createHash } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { isError } from '@/lib/core/problems'
import { oppositeOf, transactionCodeOf } from '@/lib/formats/nacha/codes'
import { asWritten } from '@/lib/formats/nacha/fields'
import { BATCH_HEADER } from '@/lib/formats/nacha/layouts'
import { NachaReader } from '@/lib/formats/nacha/nacha-reader'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import { readBlob, type StoredBlob } from '@/lib/storage/blobs'
import { expectEntries, type Expectation } from './expect-entries'
import { loadReceiverAccounts, type ReceiverAccount } from './load-receiver-accounts'

type StoredEntry = Pick<typeof entries.$inferSelect, 'traceNumber' | 'format' | 'effectiveDate'>

/** What is carried from one stretch of a file to the next. */
interface ReadBack {
  fileId: string
  isBalanced: boolean
  lastTraceNumber: string
  /** The offset that the batch so far calls for. */
  owed?: { batchNumber: number; offset: Expectation }
}

function fail({ fileId }: ReadBack, what: string): never {
  throw new Error(`Bank file ${fileId} did not read back as its payments: ${what}`)
}

function findDifference(
  entry: NachaEntry,
  stored: StoredEntry,
  expected: Expectation,
  account: ReceiverAccount,
): string | undefined {
  const { batch } = entry
  const format = batch.secCode === 'CCD' && entry.addendaCount > 0 ? 'CCD+' : batch.secCode
  const { companyName, effectiveDate = stored.effectiveDate, lastDate = effectiveDate } = expected
  const agrees = {
    amount: entry.amountCents === expected.amountCents,
    'routing number': entry.routingNumber === account.routingNumber,
    'account number': entry.accountNumber === account.number,
    'transaction code':
      entry.transactionCode === transactionCodeOf(account.type, expected.direction, expected.purpose),
    'company id': batch.companyId === expected.companyId.trim(),
    'company name':
      !companyName || batch.companyName === asWritten(BATCH_HEADER.fields.companyName, companyName),
    description: batch.description === expected.description,
    'effective date': batch.effectiveDate === effectiveDate && effectiveDate <= lastDate,
    'trace number': entry.traceNumber === stored.traceNumber,
    format: format === stored.format && format === (expected.format ?? format),
  }
  return Object.entries(agrees).find(([, isRight]) => !isRight)?.[0]
}

function checkNothingOwed(state: ReadBack): void {
  if (state.owed) fail(state, `batch ${state.owed.batchNumber} has no offset.`)
}

function addToOffset(state: ReadBack, entry: NachaEntry, expected: Expectation): void {
  const accountVersionId = expected.ownAccountVersionId!
  const sofar = state.owed?.offset
  if (sofar && sofar.accountVersionId !== accountVersionId)
    fail(state, `record ${entry.recordNumber} settles to another account than its batch.`)
  const amountCents = (sofar?.amountCents ?? 0) + expected.amountCents
  const offset = {
    ...expected,
    amountCents,
    accountVersionId,
    direction: oppositeOf(expected.direction),
    format: undefined,
  }
  state.owed = { batchNumber: entry.batch.batchNumber, offset }
}

async function compareWithSources(
  context: Context,
  state: ReadBack,
  read: readonly NachaEntry[],
): Promise<void> {
  const { id, kind, traceNumber, format, effectiveDate } = entries
  const rows = await context.db
    .select({ id, kind, traceNumber, format, effectiveDate, fileId: entries.bankFileId })
    .from(entries)
    .where(
      isAnyOf(
        id,
        read.map((entry) => entry.identification),
      ),
    )
  const rowsById = new Map(rows.map((row) => [row.id, row]))
  const expectations = await expectEntries(context, rows)
  const accounts = await loadReceiverAccounts(context, [
    state.owed?.offset.accountVersionId ?? null,
    ...[...expectations.values()].flatMap((one) => [
      one.accountVersionId,
      state.isBalanced ? one.ownAccountVersionId : null,
    ]),
  ])

  for (const entry of read) {
    const record = `record ${entry.recordNumber}`
    // Ascending traces prove that no entry is there twice, so their count proves that none is missing.
    if (entry.traceNumber <= state.lastTraceNumber) fail(state, `${record} is repeated or out of order.`)
    state.lastTraceNumber = entry.traceNumber
    if (entry.batch.batchNumber !== state.owed?.batchNumber) checkNothingOwed(state)

    const stored = rowsById.get(entry.identification)
    const expected = stored?.kind === 'offset' ? state.owed?.offset : expectations.get(entry.identification)
    const account = expected && accounts.get(expected.accountVersionId)
    if (stored?.fileId !== state.fileId || !expected || !account) fail(state, `${record} is for no payment.`)
    const difference = findDifference(entry, stored, expected, account)
    if (difference) fail(state, `${record} has the wrong ${difference}.`)

    if (stored.kind === 'offset') state.owed = undefined
    else if (state.isBalanced && expected.amountCents > 0) addToOffset(state, entry, expected)
  }
}

/** Reads the stored bytes as the bank will, and throws unless they are exactly what the file is for. */
export async function verifyBankFile(
  context: Context,
  { hasLineBreaks, ...file }: { fileId: string; isBalanced: boolean; hasLineBreaks: boolean },
  blob: StoredBlob,
): Promise<void> {
  const hash = createHash('sha256')
  async function* storedBytes(): AsyncGenerator<Buffer> {
    for await (const chunk of readBlob(context, blob.id)) {
      hash.update(chunk)
      yield chunk
    }
  }

  const state: ReadBack = { ...file, lastTraceNumber: '' }
  const reader = new NachaReader()
  for await (const read of reader.read(storedBytes())) await compareWithSources(context, state, read)

  const { problems: found, entryCount } = reader.summary()
  const problems = found.filter(({ code }) => hasLineBreaks || code !== 'no_line_breaks')
  const problem = problems.find(isError) ?? problems[0]
  if (problem) fail(state, `${problem.location}: ${problem.message}`)
  checkNothingOwed(state)
  const storedCount = await context.db.$count(entries, eq(entries.bankFileId, file.fileId))
  if (entryCount !== storedCount) fail(state, `it has ${entryCount} entries of ${storedCount}.`)
  if (hash.digest('hex') !== blob.sha256) fail(state, 'its bytes are not those that were written.')
}
