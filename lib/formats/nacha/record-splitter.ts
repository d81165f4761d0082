import { Buffer, isUtf8 } from 'node:buffer'
import { RECORD_CHARS } from './fields'

export type Repair = 'no_line_breaks' | 'short_record' | 'long_record' | 'not_ascii' | 'control_character'

/** Enough bytes for a record of the widest UTF-8 characters, and its line break. */
const LOOKAHEAD = RECORD_CHARS * 4 + 2
const BYTE_ORDER_MARK = '\xef\xbb\xbf'
const SOUND_LINE = new RegExp(`[ -~]{${RECORD_CHARS}}[\\r\\n]`, 'y')
const REST_OF_LINE = new RegExp(`[^\\r\\n]{0,${LOOKAHEAD}}`, 'y')
const UTF8_RECORD = new RegExp(`^(?:[^\\x80-\\xff]|[\\xc2-\\xf4][\\x80-\\xbf]{1,3}){1,${RECORD_CHARS}}`)
// Old systems end a file with Ctrl-Z or pad it with NULs.
// eslint-disable-next-line no-control-regex
const BLANK = /^[\s\x00\x1a]*$/

/** The first record of a line, as text and as a count of bytes. `line` has one character for each byte. */
function firstRecord(line: string): { text: string; bytes: number } {
  const asBytes = line.slice(0, RECORD_CHARS)
  // A line of exactly 94 bytes was laid out in bytes, whatever its encoding.
  if (line.length !== RECORD_CHARS && /[\x80-\xff]/.test(asBytes)) {
    const bytes = Buffer.from(UTF8_RECORD.exec(line)?.[0] ?? '', 'latin1')
    if (bytes.length >= asBytes.length && isUtf8(bytes))
      return { text: bytes.toString().replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd'), bytes: bytes.length }
  }
  return { text: asBytes, bytes: asBytes.length }
}

/** Cuts bytes into records of 94 characters, the same way wherever the chunks happen to end. */
export class RecordSplitter {
  private rest = ''
  private isAtStart = true

  constructor(private readonly onRecord: (record: string, repairs?: Repair[]) => void) {}

  push(chunk: Uint8Array | string): void {
    const bytes =
      typeof chunk === 'string'
        ? Buffer.from(chunk)
        : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length)
    this.split(this.rest + bytes.toString('latin1'), LOOKAHEAD)
  }

  end(): void {
    this.split(this.rest, 0)
  }

  private split(text: string, keep: number): void {
    let at = 0
    if (this.isAtStart && text.length > keep) {
      this.isAtStart = false
      if (text.startsWith(BYTE_ORDER_MARK)) at = BYTE_ORDER_MARK.length
    }
    while (text.length - at > keep) {
      SOUND_LINE.lastIndex = at
      if (text[at] === '\n' || text[at] === '\r') at++
      else if (text[at] !== ' ' && SOUND_LINE.test(text)) {
        this.onRecord(text.slice(at, at + RECORD_CHARS))
        at += RECORD_CHARS + 1
      } else at += this.repair(text, at)
    }
    this.rest = text.slice(at)
  }

  /** Takes one record from a line that is not 94 plain characters, and gives the bytes used. */
  private repair(text: string, at: number): number {
    REST_OF_LINE.lastIndex = at
    const line = REST_OF_LINE.exec(text)![0]
    if (BLANK.test(line)) return line.length
    const { text: record, bytes } = firstRecord(line)
    const beyond = line.slice(bytes)
    const runsOn = !BLANK.test(beyond)
    const repairs: Repair[] = []
    if (runsOn) repairs.push('no_line_breaks')
    else if (beyond !== '') repairs.push('long_record')
    if (record.length < RECORD_CHARS) repairs.push('short_record')
    if (/[^ -\uffff]/.test(record)) repairs.push('control_character')
    else if (/[^ -~]/.test(record)) repairs.push('not_ascii')
    this.onRecord(record.padEnd(RECORD_CHARS), repairs)
    return runsOn ? bytes : line.length
  }
}
