import { Buffer, isUtf8 } from 'node:buffer'
import { LIMITS } from '@/lib/core/limits'

const BYTE_ORDER_MARK = /^\xef\xbb\xbf/
/** Enough of a file to tell how its records end. */
const HEAD_CHARS = 512
/** Of an overlong line, enough to find its end across two chunks. */
const TAIL_CHARS = 64
const LINE_BREAK = /[\r\n]/
// Old systems end a file with Ctrl-Z or pad it with NULs.
// eslint-disable-next-line no-control-regex
const BLANK = /^[\s\x00\x1a]*$/

/** A file's first bytes as text, from its first record. */
export function headText(head: Uint8Array): string {
  return Buffer.from(head.subarray(0, HEAD_CHARS)).toString('latin1').replace(BYTE_ORDER_MARK, '').trimStart()
}

/** Cuts bytes into the lines that are not blank, in bounded memory. Each is read as UTF-8 if it can be. */
export class LineSplitter {
  private rest = ''
  private boundary?: RegExp

  constructor(
    private readonly onLine: (line: string, isOverlong: boolean) => void,
    private readonly boundaryFor: (head: string) => RegExp | undefined = () => undefined,
  ) {}

  push(chunk: Uint8Array): void {
    this.rest += Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString('latin1')
    if (this.boundary || this.rest.length >= HEAD_CHARS) this.split()
  }

  end(): void {
    this.split()
    this.emit(this.rest)
    this.rest = ''
  }

  private split(): void {
    if (!this.boundary) {
      this.rest = this.rest.replace(BYTE_ORDER_MARK, '')
      this.boundary = this.boundaryFor(this.rest.slice(0, HEAD_CHARS).trimStart()) ?? LINE_BREAK
    }
    const lines = this.rest.split(this.boundary)
    const rest = lines.pop()!
    const kept = LIMITS.baiRecordChars + 1
    this.rest = rest.length > kept + TAIL_CHARS ? rest.slice(0, kept) + rest.slice(-TAIL_CHARS) : rest
    for (const line of lines) this.emit(line)
  }

  private emit(whole: string): void {
    const line = whole.slice(0, LIMITS.baiRecordChars)
    const isOverlong = line.length < whole.length
    if (!isOverlong && BLANK.test(line)) return
    const bytes = /[\x80-\xff]/.test(line) && Buffer.from(line, 'latin1')
    this.onLine(bytes && isUtf8(bytes) ? bytes.toString() : line, isOverlong)
  }
}
