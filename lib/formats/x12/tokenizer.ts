import { LIMITS } from '@/lib/core/limits'
import { cleanText } from '@/lib/core/text'
import {
  decodeHighBytes,
  detectEncoding,
  type Encoding,
  ENCODING_HEAD_BYTES,
  isFiller,
  isUnknownCodePage,
} from './encoding'
import { type Delimiters, type Header, HEADER_WINDOW, readHeader, type Stoppage } from './read-header'
import type { Segment } from './segment'

export interface SegmentSink {
  /** With no `header`, its delimiters are unusable, and `stop` comes next. */
  header(segment: Segment, header?: Header): void
  segment(segment: Segment): void
  /** Nothing follows. `number` is the segment that could not be read. */
  stop(stoppage: Stoppage, number: number): void
}

const SPACE = 32
const UNPRINTABLE = /[^ -~]/
const LINE_BREAKS = /[\r\n]/g

const TOO_LONG: Stoppage = {
  note: '004',
  code: 'segment_too_long',
  message:
    `This segment runs on for more than ${LIMITS.x12SegmentChars.toLocaleString('en-US')} characters. ` +
    'Check that every segment ends with the same terminator as the header (ISA).',
}

/** Cuts bytes into segments. What it finds never depends on where one chunk ends and the next begins. */
export class Tokenizer {
  private encoding?: Encoding
  private undecoded = Buffer.alloc(0)
  private text = ''
  private position = 0
  /** Characters of the file before `text`. */
  private passed = 0
  private count = 0
  /** Undefined outside an interchange. */
  private delimiters?: Delimiters
  private lastTerminator = ''
  private isStopped = false
  /** Of the segment that was split last. */
  private garbledAt?: number

  constructor(private readonly sink: SegmentSink) {}

  get segmentCount(): number {
    return this.count
  }

  push(chunk: Uint8Array): void {
    this.scan(chunk, false)
  }

  end(): void {
    this.scan(new Uint8Array(0), true)
  }

  private scan(chunk: Uint8Array, isLast: boolean): void {
    if (this.isStopped) return
    const bytes = Buffer.concat([this.undecoded, chunk])
    if (bytes.length >= ENCODING_HEAD_BYTES || isLast) this.encoding ??= detectEncoding(bytes)
    const usable = this.encoding ? bytes.length - (bytes.length % this.encoding.bytesPerCharacter) : 0
    this.undecoded = Buffer.from(bytes.subarray(usable))
    if (!this.encoding) return

    this.passed += this.position
    this.text = this.text.slice(this.position) + this.encoding.decode(bytes.subarray(0, usable))
    this.position = 0
    while (this.delimiters ? this.nextSegment(this.delimiters, isLast) : this.nextHeader(isLast));
  }

  private nextHeader(isLast: boolean): boolean {
    const { text } = this
    const isSpare = (character: string): boolean =>
      isFiller(character) || this.lastTerminator.includes(character)
    while (this.position < text.length && isSpare(text[this.position]!)) this.position++
    const start = this.position
    if (start === text.length || (!isLast && text.length - start < HEADER_WINDOW)) return false
    const header = readHeader(text.slice(start, start + HEADER_WINDOW))
    const elements = header.elements?.map((value) => this.decode(value))
    if ('note' in header) {
      const number = this.count + 1
      if (elements) this.sink.header(this.segmentFrom(start, elements))
      return this.stop(header, number)
    }
    this.delimiters = header.delimiters
    this.lastTerminator = header.delimiters.terminator
    this.position += header.length
    this.sink.header(this.segmentFrom(start, elements!), header)
    return true
  }

  private nextSegment({ element, terminator }: Delimiters, isLast: boolean): boolean {
    const { text } = this
    let start = this.position
    while (start < text.length && text.charCodeAt(start) <= SPACE) start++
    this.position = start
    if (start === text.length) return false

    const found = terminator === '\n' ? indexOfLineBreak(text, start) : text.indexOf(terminator, start)
    const end = found < 0 ? text.length : found
    // The last characters so far may be the first bytes of the terminator.
    const slack = found < 0 && !isLast ? terminator.length : 0
    if (end - start - slack > LIMITS.x12SegmentChars) return this.stop(TOO_LONG)
    if (found < 0 && !isLast) return false

    const elements = this.split(text.slice(start, end), element)
    const id = elements[0]
    if (id === 'ISA') {
      // The interchange before it never closed, which the envelope reader reports.
      this.delimiters = undefined
      return true
    }
    // A last segment with no terminator may have lost digits. Only an IEA, which is checked whole, is safe.
    if (found < 0 && id !== 'IEA') return false
    this.position = found < 0 ? end : end + terminator.length
    if (id === 'IEA') this.delimiters = undefined
    if (id !== '' || elements.length > 1) this.sink.segment(this.segmentFrom(start, elements, this.garbledAt))
    return true
  }

  private split(text: string, separator: string): string[] {
    this.garbledAt = undefined
    if (UNPRINTABLE.test(text)) {
      const values = text.replace(LINE_BREAKS, '').split(separator)
      const garbledAt = this.encoding?.name === 'ascii' ? values.findIndex(isUnknownCodePage) : -1
      if (garbledAt > 0) this.garbledAt = garbledAt
      return values.map((value) => this.decode(value))
    }
    const elements: string[] = []
    for (let start = 0; start <= text.length;) {
      let end = text.indexOf(separator, start)
      if (end < 0) end = text.length
      const value = text.slice(start, end)
      const isPadded = end > start && (text.charCodeAt(start) === SPACE || text.charCodeAt(end - 1) === SPACE)
      elements.push(isPadded ? value.trim() : value)
      start = end + separator.length
    }
    return elements
  }

  private decode(value: string): string {
    return cleanText(this.encoding?.name === 'ascii' ? decodeHighBytes(value) : value)
  }

  private segmentFrom(start: number, elements: string[], garbledAt?: number): Segment {
    const width = this.encoding!.bytesPerCharacter
    const offset = (this.passed + start) * width
    return {
      id: elements[0]!,
      elements,
      number: ++this.count,
      offset,
      end: (this.passed + this.position) * width,
      garbledAt,
    }
  }

  private stop(stoppage: Stoppage, number = this.count + 1): false {
    this.isStopped = true
    this.sink.stop(stoppage, number)
    return false
  }
}

function indexOfLineBreak(text: string, from: number): number {
  LINE_BREAKS.lastIndex = from
  return LINE_BREAKS.test(text) ? LINE_BREAKS.lastIndex - 1 : -1
}
