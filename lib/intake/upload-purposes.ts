import type { Transaction } from '@/lib/context'
import { errorAt, type Problem } from '@/lib/core/problems'
import type { OrganizationKind } from '@/lib/core/vocabulary'
import { looksLikeNacha } from '@/lib/formats/nacha/nacha-reader'
import { processReturnFile } from '@/lib/returns/process-return-file'
import { processOrders } from './process-orders'
import { ORDER_READERS } from './readers/readers'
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
  ...ORDER_READERS.map((reader): UploadPurpose => ({
    sender: 'company',
    format: reader.format,
    recognizes: (head) => reader.recognizes(head),
    process: (tx, upload, chunks) => processOrders(tx, upload, reader, chunks),
  })),
  { sender: 'bank', format: 'nacha', recognizes: looksLikeNacha, process: processReturnFile },
]

const EXPECTED: Record<OrganizationKind, { file: string; remedy: string }> = {
  company: {
    file: 'payment file',
    remedy: 'Send an X12 820, which starts with the letters ISA, or use the payment form.',
  },
  bank: {
    file: 'return file',
    remedy: 'Send a NACHA file, which starts with the digits 101, or key the return.',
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
      ? 'This is not a text file: it may be a picture, a PDF or an archive.'
      : `This is not a ${file} that Remitbox can read.`
  return errorAt('start of the file', 'unknown_format', `${cause} ${remedy}`)
}
