import { errorAt } from '@/lib/core/problems'
import { fixedWidthInspector } from './fixed-width-inspector'
import { bai2Inspector } from './bai2-inspector'
import type { InspectedDocument, Inspection, InspectionSummary, Inspector, OpenFile } from './inspection'
import { lockboxInspector } from './lockbox-inspector'
import { nachaInspector } from './nacha-inspector'
import { csvInspector, xlsxInspector } from './table-inspector'
import { x12Inspector } from './x12-inspector'

/** A lockbox header with a numeric destination would pass for NACHA's, so its stricter test comes first. */
const INSPECTORS: readonly Inspector[] = [
  x12Inspector,
  lockboxInspector,
  nachaInspector,
  bai2Inspector,
  fixedWidthInspector,
  xlsxInspector,
  csvInspector,
]
const HEAD_BYTES = 4096

export async function readHead(open: OpenFile): Promise<Buffer> {
  let head = Buffer.alloc(0)
  for await (const chunk of open()) {
    head = Buffer.concat([head, chunk])
    if (head.length >= HEAD_BYTES) break
  }
  return head.subarray(0, HEAD_BYTES)
}

export function formatOf(head: Uint8Array): string {
  return INSPECTORS.find((each) => each.recognizes(head))?.format ?? 'unknown'
}

/**
 * Tells a file's format from its content, reads all that can be read, and lists what is wrong. Documents go
 * to `take` between chunks, and reading waits for it, so a slow taker holds the reader back.
 */
export async function scanFile(
  open: OpenFile,
  take: (documents: InspectedDocument[]) => void | Promise<void>,
): Promise<InspectionSummary> {
  const head = await readHead(open)
  const inspector = INSPECTORS.find((each) => each.recognizes(head))
  if (!inspector) return unknownFile(head.length === 0)
  const waiting: InspectedDocument[] = []
  async function* openPaced(): AsyncGenerator<Uint8Array> {
    for await (const chunk of open()) {
      yield chunk
      await take(waiting.splice(0))
    }
  }
  const summary = await inspector.inspect(openPaced, (document) => void waiting.push(document))
  await take(waiting)
  return { format: inspector.format, ...summary }
}

/** The whole report at once, for a file whose chunks are in memory. */
export async function inspectFile(chunks: readonly Uint8Array[]): Promise<Inspection> {
  const batches: InspectedDocument[][] = []
  const open = async function* (): AsyncGenerator<Uint8Array> {
    yield* chunks
  }
  const summary = await scanFile(open, (documents) => void batches.push(documents))
  return { ...summary, documents: batches.flat() }
}

export function formatName(format: string): string {
  return INSPECTORS.find((inspector) => inspector.format === format)?.name ?? 'Unknown'
}

function unknownFile(isEmpty: boolean): InspectionSummary {
  const known = INSPECTORS.map(({ name }) => name).join(', ')
  const problem = isEmpty
    ? errorAt('file', 'empty_file', 'The file is empty. Export it again.')
    : errorAt(
        'file',
        'unknown_format',
        `The file does not start like any format that can be read (${known}). Check that it is the right file, and that it is not zipped or encrypted.`,
      )
  return { format: 'unknown', outline: [], problems: [problem] }
}
