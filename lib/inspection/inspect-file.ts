import type { Stream } from '@/lib/core/collections'
import { errorAt } from '@/lib/core/problems'
import type { Inspection, Inspector } from './inspection'
import { nachaInspector } from './nacha-inspector'
import { x12Inspector } from './x12-inspector'

const INSPECTORS: readonly Inspector[] = [x12Inspector, nachaInspector]
const HEAD_BYTES = 4096

/** Tells a file's format from its content, reads all that can be read, and lists what is wrong. */
export async function inspectFile(content: Stream<Uint8Array>): Promise<Inspection> {
  const rest = (async function* () {
    yield* content
  })()
  let head = Buffer.alloc(0)
  while (head.length < HEAD_BYTES) {
    const next = await rest.next()
    if (next.done) break
    head = Buffer.concat([head, next.value])
  }

  const inspector = INSPECTORS.find((each) => each.recognizes(head.subarray(0, HEAD_BYTES)))
  if (!inspector) {
    await rest.return()
    return unknownFile(head.length === 0)
  }
  const chunks = (async function* () {
    yield head
    yield* rest
  })()
  return { format: inspector.format, ...(await inspector.inspect(chunks)) }
}

export function formatName(format: string): string {
  return INSPECTORS.find((inspector) => inspector.format === format)?.name ?? 'Unknown'
}

function unknownFile(isEmpty: boolean): Inspection {
  const known = INSPECTORS.map(({ name }) => name).join(', ')
  const problem = isEmpty
    ? errorAt('file', 'empty_file', 'The file is empty. Export it again.')
    : errorAt(
        'file',
        'unknown_format',
        `The file does not start like any format that can be read (${known}). Check that it is the right file, and that it is not zipped or encrypted.`,
      )
  return { format: 'unknown', outline: [], documents: [], problems: [problem] }
}
