import { errorAt, type Problem } from '@/lib/core/problems'
import type { UploadReader } from './upload-reader'
import { x12Reader } from './x12-reader'

/** The first that recognizes a file reads it. */
const READERS: readonly UploadReader[] = [x12Reader]

export function readerFor(head: Uint8Array): UploadReader | undefined {
  return READERS.find((reader) => reader.recognizes(head))
}

/** Why no reader took a file. */
export function unreadable(head: Buffer): Problem {
  const start = head.toString('utf8', 0, 4096)
  if (start.trim() === '' && head.length <= 4096) {
    return errorAt(
      'file',
      'empty_file',
      'The file is empty. Export it again, and check that the export finished.',
    )
  }
  const cause =
    start.includes('\0') || start.startsWith('%PDF')
      ? 'This is not a text file: it may be a picture, a PDF or an archive.'
      : 'This is not a payment file that Remitbox can read.'
  const remedy = 'Send an X12 820, which starts with the letters ISA, or use the payment form.'
  return errorAt('start of the file', 'unknown_format', `${cause} ${remedy}`)
}
