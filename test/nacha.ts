import { draftBatch, draftEntry, type NewBatch, type NewEntry } from '@/lib/formats/nacha/drafts'
import { NachaReader } from '@/lib/formats/nacha/nacha-reader'
import { NachaWriter, type NewFile } from '@/lib/formats/nacha/nacha-writer'

export const ACCOUNT = '00864213579'

export const writerOf = (more: Partial<NewFile> = {}) =>
  new NachaWriter({
    destination: ' 010000003',
    origin: ' 010000003',
    destinationName: 'Example Bank',
    originName: 'Remitbox',
    date: '2027-03-09',
    time: '10:00',
    modifier: 'A',
    firstTraceSequence: 1,
    ...more,
  })

export const batchOf = (more: Partial<NewBatch> = {}) =>
  draftBatch({
    holds: 'debit',
    companyName: 'Example Seller',
    companyId: '9123456780',
    secCode: 'CCD',
    description: 'PAYMENT',
    effectiveDate: '2027-03-10',
    routingNumber: '010000003',
    ...more,
  })

export const entryOf = (more: Partial<NewEntry> = {}, batch = batchOf()) =>
  draftEntry(batch, {
    transactionCode: '27',
    routingNumber: '123456780',
    accountNumber: ACCOUNT,
    amountCents: 29221,
    identification: 'ENTRY1',
    name: 'Example Buyer',
    ...more,
  })

export function fileOf(drafts = [entryOf()], header: Partial<NewFile> = {}) {
  const writer = writerOf(header)
  for (const draft of drafts) writer.add(draft)
  return writer.end()
}

/** All of a file's entries, and its summary. */
export async function readNacha(...chunks: (string | Uint8Array)[]) {
  const reader = new NachaReader()
  const entries = []
  for await (const some of reader.read(chunks)) for (const entry of some) entries.push(entry)
  const summary = reader.summary()
  return { ...summary, entries, codes: summary.problems.map(({ code }) => code) }
}
