import { errorAt, type ProblemList, warningAt } from '@/lib/core/problems'
import { type Bai2Value, expectedOf, splitBai2Fields } from './bai2-fields'
import { BAI2_LAYOUTS, CONTINUATION } from './bai2-layouts'
import { overlongRecord, placeOfRecord, RECORDS_PER_PAYMENT, tooManyLines } from './findings'
import { LineSplitter } from './line-splitter'

/** A record together with its continuations. */
export interface Bai2Record {
  code: string
  /** Of its first line, from 1. */
  number: number
  /** What it adds to a count of records: one, and one for each continuation. */
  size: number
  /** A value that is not of its field's form has been reported, and is left out. */
  values: Bai2Value[]
  isSound: boolean
}

const RUNS_ON = /^01,[^\r\n/]*\/ *02,/
const RUN_ON_BOUNDARY = /[\r\n]|(?<=\/) {0,40}(?=(?:0[123]|88),|16,\d{3},|(?:49|98|99),[-+]?\d+,\d)/

/** Only in a file whose header shows that records share lines does a slash end one. Elsewhere it may be text. */
export function bai2BoundaryFor(head: string): RegExp | undefined {
  return RUNS_ON.test(head) ? RUN_ON_BOUNDARY : undefined
}

/** Turns bytes into records, and checks each value against its field. */
export class Bai2Records {
  lineCount = 0
  private open?: { code: string; number: number; size: number; pieces: string[] }
  private readonly splitter = new LineSplitter(
    (line, isOverlong) => this.addLine(line.trim(), isOverlong),
    bai2BoundaryFor,
  )

  constructor(
    private readonly onRecord: (record: Bai2Record) => void,
    private readonly problems: ProblemList,
  ) {}

  push(chunk: Uint8Array): void {
    this.splitter.push(chunk)
  }

  end(): void {
    this.splitter.end()
    this.close()
  }

  private addLine(line: string, isOverlong: boolean): void {
    const number = ++this.lineCount
    const place = placeOfRecord(number)
    const code = line[2] === ',' ? line.slice(0, 2) : ''
    if (isOverlong) this.problems.add(overlongRecord(place))
    if (this.open && code === CONTINUATION) {
      this.open.size++
      this.extend(line.slice(3))
    } else if (code !== CONTINUATION && BAI2_LAYOUTS.has(code)) {
      this.close()
      this.open = { code, number, size: 1, pieces: [line.slice(3)] }
    } else if (this.open?.code === '16') {
      const message =
        'This line has no record code, so it was read as more of the text before it. Start it with 88.'
      this.problems.add(warningAt(place, 'text_runs_on', message))
      this.extend(line)
    } else {
      const message =
        'This is not a BAI2 record, which starts with 01, 02, 03, 16, 49, 98 or 99 and a comma, or with 88 after one of those. Remove it, or join it to the line before.'
      this.problems.add(errorAt(place, 'unknown_record', message))
    }
  }

  private extend(piece: string): void {
    const { pieces } = this.open!
    if (pieces.length > RECORDS_PER_PAYMENT) return
    if (pieces.push(piece) > RECORDS_PER_PAYMENT)
      this.problems.add(tooManyLines(placeOfRecord(this.lineCount)))
  }

  private close(): void {
    if (!this.open) return
    const { code, number, size, pieces } = this.open
    this.open = undefined
    const split = splitBai2Fields(BAI2_LAYOUTS.get(code)!, pieces)
    const values = split.values.filter(({ field, value, piece }) => {
      const expected = expectedOf(field, value)
      if (!expected) return true
      const message = `This must be ${expected}. Correct it, and check that no comma before it is missing or extra.`
      const report = field.type === 'time' ? warningAt : errorAt
      this.problems.add(report(placeOfRecord(number + piece, field.name), 'invalid_field', message))
      return false
    })
    if (split.isOverfull) {
      const message =
        'The record has more fields than its kind allows, and they were not read. Check its commas.'
      this.problems.add(errorAt(placeOfRecord(number), 'too_many_fields', message))
    }
    const isSound = values.length === split.values.length
    this.onRecord({ code, number, size, values, isSound })
  }
}

export function valueOf({ values }: Bai2Record, key: string): string {
  return values.find(({ field }) => field.key === key)?.value ?? ''
}
