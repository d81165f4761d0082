import { LIMITS } from '@/lib/core/limits'
import { decodeEbcdic, decodeHighBytes } from '@/lib/formats/x12/encoding'
import { HEADER, LAYOUTS, RECORD_CHARS, SIGNATURE } from './layouts'

export interface RawRecord {
  /** From 1. In a file with line ends, it is the line that an editor shows. */
  number: number
  /** One character for each position. It may be short, or run past the record's end. */
  text: string
  /** Positions count bytes, so each field has yet to be decoded. */
  isBytes: boolean
}

const OPENING = HEADER.type + SIGNATURE
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/
/** Enough bytes for the longest line in the widest UTF-8 characters, and what follows it. */
const LOOKAHEAD = LIMITS.fixedWidthLineChars * 4 + 4
const HIGH_BYTE = /[\x80-\xff]/
const UTF8_RECORD = new RegExp(`(?:[^\\x80-\\xff]|[\\xc2-\\xf4][\\x80-\\xbf]{1,3}){${RECORD_CHARS}}`, 'y')
// Old systems end a file with Ctrl-Z, and COBOL leaves unset fields as NULs.
// eslint-disable-next-line no-control-regex
const BLANK = /^[ \r\n\x00\x1a]*$/

const decodeLatin1 = (bytes: Buffer): string => bytes.toString('latin1')

function decoderOf(head: Buffer): ((bytes: Buffer) => string) | undefined {
  const start = head.subarray(0, OPENING.length + 3)
  return [decodeLatin1, decodeEbcdic].find((decode) =>
    decode(start).replace(BYTE_ORDER_MARK, '').startsWith(OPENING),
  )
}

export function looksLikeFixedWidth(head: Uint8Array): boolean {
  return decoderOf(Buffer.from(head.subarray(0, RECORD_CHARS))) !== undefined
}

function startsRecord(text: string, at: number): boolean {
  return LAYOUTS.some(({ type }) => text.startsWith(type, at))
}

/** The header shows what ends the lines, if anything does. EBCDIC's NL often arrives converted to U+0085. */
function lineEndOf(text: string): RegExp | undefined {
  const found = /[\r\n]|\xc2?\x85/.exec(text.slice(0, LOOKAHEAD))
  if (startsRecord(text, RECORD_CHARS) && (!found || found.index > RECORD_CHARS)) return undefined
  return found?.[0].endsWith('\x85') ? new RegExp(found[0], 'g') : /\r\n?|\n/g
}

/** Cuts bytes into records, the same way wherever the chunks happen to end. */
export class RecordSplitter {
  /** The record that ran past the limit. Nothing after it is read. */
  endlessRecord?: number
  private head = Buffer.alloc(0)
  private decode?: (bytes: Buffer) => string
  private lineEnd?: RegExp
  private rest = ''
  private count = 0

  constructor(private readonly onRecord: (record: RawRecord) => void) {}

  push(chunk: Uint8Array, isLast = false): void {
    if (this.decode) this.rest += this.decode(Buffer.from(chunk))
    else {
      this.head = Buffer.concat([this.head, chunk])
      if (this.head.length <= LOOKAHEAD + 3 && !isLast) return
      this.decode = decoderOf(this.head) ?? decodeLatin1
      this.rest = this.decode(this.head).replace(BYTE_ORDER_MARK, '')
      this.lineEnd = lineEndOf(this.rest)
    }
    const text = this.rest
    let at = 0
    while (text.length - at > (isLast ? 0 : LOOKAHEAD) && !this.endlessRecord)
      at = this.lineEnd ? this.takeLine(text, at, this.lineEnd) : this.takeUnbroken(text, at)
    this.rest = this.endlessRecord ? '' : text.slice(at)
  }

  end(): void {
    this.push(new Uint8Array(0), true)
  }

  private takeLine(text: string, at: number, lineEnd: RegExp): number {
    lineEnd.lastIndex = at
    const found = lineEnd.exec(text)
    const line = text.slice(at, Math.min(found?.index ?? text.length, at + LOOKAHEAD))
    // A line of exactly a record's bytes was laid out in bytes, as COBOL does it.
    this.emit(line, line.length === RECORD_CHARS)
    return found ? lineEnd.lastIndex : text.length
  }

  private takeUnbroken(text: string, at: number): number {
    const asBytes = text.slice(at, at + RECORD_CHARS)
    UTF8_RECORD.lastIndex = at
    const isInCharacters =
      this.decode !== decodeEbcdic && HIGH_BYTE.test(asBytes) && !startsRecord(text, at + RECORD_CHARS)
    const asCharacters = isInCharacters ? UTF8_RECORD.exec(text)?.[0] : undefined
    this.emit(asCharacters ?? asBytes.replace(/[\r\n]+$/, ''), !asCharacters)
    return at + (asCharacters ?? asBytes).length
  }

  private emit(bytes: string, countsBytes: boolean): void {
    const number = ++this.count
    const isEncoded = this.decode !== decodeEbcdic && HIGH_BYTE.test(bytes)
    const text =
      isEncoded && !countsBytes ? decodeHighBytes(bytes).replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd') : bytes
    if (text.length > LIMITS.fixedWidthLineChars) this.endlessRecord = number
    else if (!BLANK.test(text)) this.onRecord({ number, text, isBytes: isEncoded && countsBytes })
  }
}
