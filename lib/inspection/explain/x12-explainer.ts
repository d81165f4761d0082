import { decodeHighBytes, detectEncoding } from '@/lib/formats/x12/encoding'
import type { Delimiters } from '@/lib/formats/x12/read-header'
import type { Segment } from '@/lib/formats/x12/segment'
import { Tokenizer } from '@/lib/formats/x12/tokenizer'
import { draftSegment } from './explain-segment'
import type { Checkpoint, Explainer, RecordDraft, Run } from './explainer'
import { finishRecord, MASK, unreadableRecord } from './finish-record'

/** With no delimiters, the record is what was left when reading stopped. */
interface X12State {
  delimiters?: Delimiters
  /** The bytes of the ISA in force, one to a character. Read first, they set a tokenizer up as it was. */
  header?: string
}

const LEFTOVER_BYTES = 400
/** Reaches past ISA04 even in a header that has shifted. */
const CREDENTIALS = /(?<=^\W{0,9}ISA|ISA[^A-Za-z0-9 ]0\d[^A-Za-z0-9 ])[^]{1,40}/g

/** Cuts with the reader's own tokenizer, so that both number every segment alike. */
export class SegmentCutter {
  private readonly tokenizer = new Tokenizer({
    header: (segment, header) => {
      if (header) this.openInterchange(segment, header.delimiters)
    },
    segment: (segment) => this.add(segment, this.state),
    stop: () => (this.isStopped = true),
  })
  private runs: Run<X12State>[] = []
  private state: X12State = {}
  private decode?: (bytes: Buffer) => string
  /** What has been pushed from `heldFrom` on, and where the last segment ended, as the tokenizer counts. */
  private held = Buffer.alloc(0)
  private heldFrom = 0
  private end = 0
  private nextNumber: number
  private readonly replayedBytes: number
  private readonly firstOffset: number
  private isStopped = false

  constructor(from?: Checkpoint<X12State>) {
    const header = Buffer.from(from?.state.header ?? '', 'latin1')
    this.replayedBytes = header.length
    this.firstOffset = from?.offset ?? 0
    this.nextNumber = from?.number ?? 1
    this.held = header
    this.tokenizer.push(header)
  }

  push(chunk: Uint8Array): Run<X12State>[] {
    if (this.isStopped && this.held.length - (this.end - this.heldFrom) >= LEFTOVER_BYTES) return []
    this.held = Buffer.concat([this.held.subarray(this.end - this.heldFrom), chunk])
    this.heldFrom = this.end
    this.tokenizer.push(chunk)
    return this.runs.splice(0)
  }

  finish(): Run<X12State>[] {
    this.tokenizer.end()
    const rest = this.textOf(this.end, this.end + LEFTOVER_BYTES).trim()
    if (/[A-Za-z0-9]/.test(rest)) this.runs.push(this.runAt(this.end, rest, {}))
    return this.runs.splice(0)
  }

  private openInterchange(isa: Segment, { element, component, terminator }: Delimiters): void {
    const delimiters = {
      element: decodeHighBytes(element),
      component: decodeHighBytes(component),
      terminator: decodeHighBytes(terminator),
    }
    const header = this.held.toString('latin1', isa.offset - this.heldFrom, isa.end - this.heldFrom)
    this.state = { delimiters, header }
    this.add(isa, { delimiters })
  }

  private add({ offset, end }: Segment, state: X12State): void {
    this.end = end
    if (offset >= this.replayedBytes) this.runs.push(this.runAt(offset, this.textOf(offset, end), state))
  }

  private runAt(offset: number, text: string, state: X12State): Run<X12State> {
    const inFile = this.firstOffset + offset - this.replayedBytes
    return { number: this.nextNumber++, offset: inFile, state, records: [text] }
  }

  private textOf(start: number, end: number): string {
    if (!this.decode) {
      const { name, decode, bytesPerCharacter } = detectEncoding(this.held)
      this.decode = (bytes) => {
        const text = decode(bytes.subarray(0, bytes.length - (bytes.length % bytesPerCharacter)))
        return name === 'ascii' ? decodeHighBytes(text) : text
      }
    }
    return this.decode(this.held.subarray(start - this.heldFrom, end - this.heldFrom))
  }
}

/** A header that was not read as one still holds its password. */
function hideCredentials(text: string): string {
  return text.replace(CREDENTIALS, (rest) =>
    rest.replace(/[\p{L}\p{N}]/gu, (letter) => MASK.repeat(letter.length)),
  )
}

export function draftRun({ number, state, records: [record = ''] }: Run<X12State>): RecordDraft {
  const isHeader = state.delimiters !== undefined && state.header === undefined
  const line = record.replace(/[\r\n]+$/, '')
  const text = isHeader ? line : hideCredentials(line)
  return state.delimiters
    ? draftSegment(number, text, state.delimiters)
    : unreadableRecord(number, 'Text that could not be read', text)
}

export const x12Explainer: Explainer<X12State> = {
  unit: 'segment',
  async *cut(chunks, from) {
    const cutter = new SegmentCutter(from)
    for await (const chunk of chunks) yield cutter.push(chunk)
    yield cutter.finish()
  },
  explain: (run, discretion) => [finishRecord(draftRun(run), discretion)],
}
