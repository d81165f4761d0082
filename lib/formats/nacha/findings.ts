import { LIMITS } from '@/lib/core/limits'
import { errorAt, ProblemList, warningAt, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { patternOf, readRaw, widthOf, type Field, type Layout } from './fields'
import type { Repair } from './record-splitter'

const REPAIRS: Record<Exclude<Repair, 'control_character'>, (records: string) => string> = {
  no_line_breaks: (records) => `No line break follows ${records}, so the text was cut every 94 characters.`,
  short_record: (records) =>
    `Blanks were added to ${records} of fewer than 94 characters. Send records untrimmed.`,
  long_record: (records) =>
    `Blanks beyond position 94 were dropped from ${records}. Send exactly 94 characters.`,
  not_ascii: (records) =>
    `Characters outside ASCII were kept in ${records}. Some banks refuse them, so use plain letters.`,
}

export function locate(recordNumber: number, field?: Field): string {
  if (!field) return `record ${recordNumber}`
  const span = field.from === field.to ? `position ${field.from}` : `positions ${field.from}-${field.to}`
  return `record ${recordNumber}, ${field.name} (${span})`
}

/** The problems of one file. No message quotes a field: in a shifted record, any may hold an account number. */
export class Findings {
  /** The record that is being read, from 1. */
  recordNumber = 0
  private errorCount = 0
  private entryProblems?: Problem[]
  private readonly problems = new ProblemList()
  private readonly repairs = new Map<keyof typeof REPAIRS, { first: number; count: number }>()

  error(code: string, message: string, field?: Field, recordNumber = this.recordNumber): void {
    const problem = errorAt(recordNumber ? locate(recordNumber, field) : 'file', code, message)
    if (!this.entryProblems) {
      this.errorCount++
      this.problems.add(problem)
    } else if (!this.entryProblems.some((other) => other.code === code)) this.entryProblems.push(problem)
  }

  /** No further error could be listed. */
  get isFull(): boolean {
    return this.errorCount >= LIMITS.problemsReported
  }

  /** Given a list, the errors that `check` finds go there, one of each kind, and not to the file's. */
  within<T>(entryProblems: Problem[] | undefined, check: () => T): T {
    this.entryProblems = entryProblems
    const result = check()
    this.entryProblems = undefined
    return result
  }

  warn(code: string, message: string, field?: Field): void {
    this.problems.add(warningAt(locate(this.recordNumber, field), code, message))
  }

  /** Each kind of repair is reported once, at its first record. */
  repaired(repair: Repair): void {
    if (repair === 'control_character')
      return this.error(
        repair,
        'The record holds a tab or another control character. Replace it with a blank.',
      )
    const seen = this.repairs.get(repair)
    if (seen) seen.count++
    else this.repairs.set(repair, { first: this.recordNumber, count: 1 })
  }

  checkDigits(record: string, layout: Layout): void {
    if (layout.pattern.test(record)) return
    for (const [, field] of layout.inOrder) {
      if (new RegExp(patternOf(field)).test(readRaw(record, field))) continue
      const message = `${field.name} must be ${countOf(widthOf(field), 'digit')}. Fill it with zeros on the left, and check that the record has not shifted.`
      this.error('not_numeric', message, field)
    }
  }

  toArray(): Problem[] {
    const repairs = Array.from(this.repairs, ([repair, { first, count }]) =>
      warningAt(locate(first), repair, REPAIRS[repair](countOf(count, 'record'))),
    )
    return [...repairs, ...this.problems.toArray()]
  }
}
