import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { bankFiles } from '@/db/schema/origination'
import type { Transaction } from '@/lib/context'
import { formatDate, toEastern } from '@/lib/core/dates'
import { newId } from '@/lib/core/ids'
import type { LineEnding } from '@/lib/core/vocabulary'
import { LAST_TRACE_SEQUENCE } from '@/lib/formats/nacha/layouts'
import { NachaWriter } from '@/lib/formats/nacha/nacha-writer'
import { deliverStoredItems, newItemId } from '@/lib/mailbox/deliver-item'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import { writeBlob } from '@/lib/storage/blobs'
import type { Cutoff } from './cutoff'
import { entryIds } from './entry-ids'
import { bankFileName } from './file-name'
import type { PlannedEntry } from './planned-entry'
import { recordEntries, type PlacedEntry } from './record-entries'
import { verifyBankFile } from './verify-bank-file'

/** Entries that wait for a file. `waiting` is empty only when `more` has run out. */
export interface EntryQueue {
  waiting: PlannedEntry[]
  more: AsyncGenerator<PlannedEntry[], undefined>
}

const LINE_ENDING_TEXTS = { lf: '\n', crlf: '\r\n', none: '' } as const satisfies Record<LineEnding, string>

async function openWriter(tx: Transaction, { bank, now }: Cutoff, modifier: string): Promise<NachaWriter> {
  const [counter] = await tx.db
    .select({ last: banks.lastTraceSequence })
    .from(banks)
    .where(eq(banks.id, bank.id))
  const tracesForOneEntry = bank.wantsBalancedFiles ? 2 : 1
  return new NachaWriter({
    ...toEastern(now),
    destination: bank.immediateDestination ?? ` ${bank.routingNumber}`,
    origin: bank.immediateOrigin ?? ` ${bank.routingNumber}`,
    destinationName: bank.name,
    originName: 'Remitbox',
    modifier,
    // The counter starts over only between files, so that traces ascend through each one.
    firstTraceSequence: counter!.last + tracesForOneEntry > LAST_TRACE_SEQUENCE ? 1 : counter!.last + 1,
    lineEnding: LINE_ENDING_TEXTS[bank.lineEnding],
    nextOffsetId: entryIds(),
  })
}

/** The offsets that the writer has added, given the Originator of each batch. */
function takeOffsets(writer: NachaWriter, originatorIds: ReadonlyMap<number, string>): PlacedEntry[] {
  return writer.takeOffsets().map((offset) => ({
    ...offset,
    kind: 'offset',
    settlementId: null,
    originatorId: originatorIds.get(offset.batchNumber)!,
    accountVersionId: offset.draft.batch.offsetAccount!.id,
    format: offset.draft.batch.secCode === 'CTX' ? 'CTX' : 'CCD',
    formatReason: 'offset',
  }))
}

/** Makes one file from the front of the queue, and leaves there what the file has no room for. */
export async function writeBankFile(
  tx: Transaction,
  cutoff: Cutoff,
  modifier: string,
  queue: EntryQueue,
): Promise<MailboxItem> {
  const { actor, bank, now } = cutoff
  const fileId = newId('file')
  const writer = await openWriter(tx, cutoff, modifier)
  const originatorIds = new Map<number, string>()
  // Offsets and prenotes are no payments, so the mailbox does not count them.
  const listed = { paymentCount: 0, amountCents: 0 }

  async function* content(): AsyncGenerator<string> {
    while (queue.waiting[0] && writer.hasRoomFor(queue.waiting[0].draft)) {
      const placed: PlacedEntry[] = []
      for (const entry of queue.waiting) {
        if (!writer.hasRoomFor(entry.draft)) break
        placed.push({ ...entry, ...writer.add(entry.draft) })
        originatorIds.set(writer.batchCount, entry.originatorId)
        if (entry.settlementId) listed.paymentCount++
        listed.amountCents += entry.draft.amountCents
      }
      await recordEntries(tx, cutoff, fileId, [...placed, ...takeOffsets(writer, originatorIds)])
      yield writer.take()
      queue.waiting.splice(0, placed.length)
      if (queue.waiting.length === 0) queue.waiting = (await queue.more.next()).value ?? []
    }
    yield writer.end()
    await recordEntries(tx, cutoff, fileId, takeOffsets(writer, originatorIds))
  }

  const blob = await writeBlob(tx, content())
  await verifyBankFile(
    tx,
    { fileId, isBalanced: bank.wantsBalancedFiles, hasLineBreaks: bank.lineEnding !== 'none' },
    blob,
  )

  const { entryCount, recordCount, entryHash, debitCents, creditCents } = writer.totals
  const fileDate = toEastern(now).date
  const [item] = await deliverStoredItems(tx, actor, [
    {
      id: newItemId(),
      organizationId: bank.id,
      kind: 'bank_file',
      format: 'nacha',
      name: bankFileName(bank.fileNamePattern, {
        ...toEastern(now),
        routingNumber: bank.routingNumber,
        modifier,
      }),
      title: `ACH file ${modifier} of ${formatDate(fileDate)}`,
      ...listed,
      blob,
    },
  ])
  await tx.db.insert(bankFiles).values({
    id: fileId,
    bankId: bank.id,
    mailboxItemId: item!.id,
    fileDate,
    modifier,
    batchCount: writer.batchCount,
    entryCount,
    addendaCount: recordCount - entryCount,
    entryHash: String(entryHash).padStart(10, '0'),
    debitCents,
    creditCents,
    createdAt: now,
  })
  await tx.db
    .update(banks)
    .set({ lastTraceSequence: writer.nextTraceSequence - 1 })
    .where(eq(banks.id, bank.id))
  return item!
}
