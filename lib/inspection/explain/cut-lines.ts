import type { Stream } from '@/lib/core/collections'
import type { Checkpoint, Run } from './explainer'

export interface LineState {
  /** The file's first records, a byte to a character. A splitter learns its line ends and encoding from them. */
  opening: string
  openingRecords: number
  /** What an earlier record said about this one's layout. */
  heading: string
}

export interface LineFormat {
  /** The reader's own splitter. It gives a number only if it skips some. */
  split(onRecord: (text: string, number?: number) => void): { push(chunk: Uint8Array): void; end(): void }
  /** From the first bytes, how to read each byte as one character. Latin-1 if not given. */
  decoderOf?(head: Buffer): (bytes: Buffer) => string
  /** Whether a record must be explained together with those of the run before it. */
  continues?(run: readonly string[], record: string): boolean
  headingOf?(record: string): string | undefined
}

const OPENING_RECORDS = 2
const OPENING_BYTES = 4096
/** More than any splitter holds back. */
const HELD_CHARS = 128 * 1024
const NO_STATE: LineState = { opening: '', openingRecords: 0, heading: '' }

/** Cuts a format of lines or fixed records, noting where in the bytes each starts. */
export async function* cutLines(
  format: LineFormat,
  chunks: Stream<Uint8Array>,
  from: Checkpoint<LineState> = { number: 1, offset: 0, state: NO_STATE },
): AsyncGenerator<Run<LineState>[]> {
  const runs: Run<LineState>[] = []
  let { state } = from
  let head = Buffer.alloc(0)
  let held = Buffer.alloc(0)
  let heldFrom = from.offset - state.opening.length
  let text = ''
  let cursor = 0
  let count = 0
  let shift = from.offset === 0 ? 0 : undefined

  const splitter = format.split((record, given) => {
    // A splitter repairs and decodes what it cuts, so a record is found in the bytes by its plain beginning.
    const beginning = /^[ -~]*/.exec(record)![0].trimEnd()
    const start = Math.max(cursor, text.indexOf(beginning, cursor))
    cursor = start + beginning.length
    if (++count <= from.state.openingRecords) return
    shift ??= from.number - (given ?? count)
    const offset = heldFrom + start
    if (from.offset === 0 && count <= OPENING_RECORDS + 1 && offset <= OPENING_BYTES)
      state = { ...state, opening: head.toString('latin1', 0, offset), openingRecords: count - 1 }

    const last = runs.at(-1)
    if (last && format.continues?.(last.records, record)) last.records.push(record)
    else runs.push({ number: (given ?? count) + shift, offset, state, records: [record] })
    const heading = format.headingOf?.(record)
    if (heading !== undefined) state = { ...state, heading }
  })

  function push(chunk: Uint8Array): void {
    if (head.length < OPENING_BYTES) head = Buffer.concat([head, chunk.subarray(0, OPENING_BYTES)])
    const used = Math.max(cursor, held.length - HELD_CHARS)
    held = Buffer.concat([held.subarray(used), chunk])
    heldFrom += used
    cursor = 0
    text = format.decoderOf?.(head)(held) ?? held.toString('latin1')
    splitter.push(chunk)
  }

  push(Buffer.from(state.opening, 'latin1'))
  for await (const chunk of chunks) {
    push(chunk)
    // The last run may go on in the next chunk.
    yield runs.splice(0, runs.length - 1)
  }
  splitter.end()
  yield runs
}
