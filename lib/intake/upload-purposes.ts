import { process823, processBaiLockbox, processBankNacha } from '@/lib/bank-receipts/process-bank-file'
import type { Transaction } from '@/lib/context'
import { errorAt, type Problem } from '@/lib/core/problems'
import type { OrganizationKind } from '@/lib/core/vocabulary'
import { looksLikeLockbox } from '@/lib/formats/bai/lockbox-reader'
import { looksLikeNacha } from '@/lib/formats/nacha/nacha-reader'
import { looksLikeTable } from '@/lib/formats/tabular/looks-like-table'
import { looksLikeX12 } from '@/lib/formats/x12/x12-parser'
import { processOrders } from './process-orders'
import { nachaReaderFor } from './readers/nacha-reader'
import { loadNachaSender } from './readers/nacha-sender'
import { ORDER_READERS } from './readers/readers'
import { processSheet } from './sheets/process-sheet'
import type { UploadOutcome } from './upload-outcome'
import type { UploadRow } from './upload-queue'

/** What an upload can be for. Its sender and its first bytes decide. */
export interface UploadPurpose {
  sender: OrganizationKind
  format: string
  recognizes(head: Uint8Array): boolean
  /** Runs in the worker's transaction. While the upload is `checking`, it must change nothing but its results. */
  process(tx: Transaction, upload: UploadRow, chunks: AsyncIterable<Uint8Array>): Promise<UploadOutcome>
}

/** The first that fits takes the file. */
const PURPOSES: readonly UploadPurpose[] = [
  {
    sender: 'company',
    format: 'nacha',
    recognizes: looksLikeNacha,
    process: async (tx, upload, chunks) =>
      processOrders(tx, upload, nachaReaderFor(await loadNachaSender(tx, upload.organizationId)), chunks),
  },
  ...ORDER_READERS.map((reader): UploadPurpose => ({
    sender: 'company',
    format: reader.format,
    recognizes: (head) => reader.recognizes(head),
    process: (tx, upload, chunks) => processOrders(tx, upload, reader, chunks),
  })),
  ...(['xlsx', 'csv'] as const).map((format): UploadPurpose => ({
    sender: 'company',
    format,
    recognizes: (head) => looksLikeTable(head) === format,
    process: processSheet,
  })),
  // A lockbox file starts much as a NACHA file does, so it is tried first.
  { sender: 'bank', format: 'bai-lockbox', recognizes: looksLikeLockbox, process: processBaiLockbox },
  { sender: 'bank', format: 'nacha', recognizes: looksLikeNacha, process: processBankNacha },
  { sender: 'bank', format: 'x12', recognizes: looksLikeX12, process: process823 },
]

const EXPECTED: Record<OrganizationKind, { file: string; remedy: string }> = {
  company: {
    file: 'payment file',
    remedy:
      'Send a spreadsheet, saved as xlsx or CSV, with a row for each invoice: there are templates under Uploads. An X12 820, NACHA or fixed-width file from your accounting system works too.',
  },
  bank: {
    file: 'file of returns or receipts',
    remedy: 'Send a NACHA file, a BAI lockbox file or an X12 823. A return can also be keyed.',
  },
}

export function purposeOf(sender: OrganizationKind, head: Uint8Array): UploadPurpose | undefined {
  return PURPOSES.find((purpose) => purpose.sender === sender && purpose.recognizes(head))
}

/** Why a file has no purpose. */
export function unreadable(sender: OrganizationKind, head: Buffer): Problem {
  const start = head.toString('utf8', 0, 4096)
  if (start.trim() === '' && head.length <= 4096) {
    return errorAt(
      'file',
      'empty_file',
      'The file is empty. Export it again, and check that the export finished.',
    )
  }
  const { file, remedy } = EXPECTED[sender]
  const cause =
    start.includes('\0') || start.startsWith('%PDF')
      ? 'This may be a picture, a PDF or an archive, which Remitbox cannot read.'
      : `This is not a ${file} that Remitbox can read.`
  return errorAt('start of the file', 'unknown_format', `${cause} ${remedy}`)
}
