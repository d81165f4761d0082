import { isPrintableAscii, toAscii } from '@/lib/core/text'
import type { CodeMeanings } from './codes'

export const RECORD_CHARS = 94

interface FieldRules {
  /** The only value that is written, and the one that is expected. */
  fixed?: string
  /** A name or a description: the one kind of value that may be folded to ASCII and cut to fit. */
  isProse?: boolean
  /** Can be left blank. */
  isOptional?: boolean
  /** Can hold an account number, so it is never shown whole. */
  isSecret?: boolean
  codes?: CodeMeanings
}

export interface Field extends FieldRules {
  /** As the standard names it. */
  name: string
  /** From 1 and inclusive, as the standard counts. */
  from: number
  to: number
  /** `N` is digits, filled with zeros on the left. `A` is text, filled with blanks on the right. */
  type: 'N' | 'A'
}

export interface Layout<Key extends string = string> {
  name: string
  fields: Record<Key, Field>
  inOrder: [Key, Field][]
  /** Matches a record whose numeric fields are all sound, so that most records need one test. */
  pattern: RegExp
}

export type FieldRow = readonly [
  from: number,
  to: number,
  type: Field['type'],
  name: string,
  rules?: FieldRules,
]

/** A value that its field cannot hold. The message never repeats the value. */
export class NachaValueError extends Error {
  override readonly name = 'NachaValueError'
}

export function widthOf({ from, to }: Field): number {
  return to - from + 1
}

export function largestIn(field: Field): number {
  return 10 ** widthOf(field) - 1
}

export function patternOf(field: Field): string {
  const width = widthOf(field)
  if (field.type === 'A') return `[^]{${width}}`
  return field.isOptional ? `(?:\\d{${width}}| {${width}})` : `\\d{${width}}`
}

export function defineLayout<Key extends string>(name: string, rows: Record<Key, FieldRow>): Layout<Key> {
  const inOrder = Object.entries<FieldRow>(rows)
    .map(([key, [from, to, type, name, rules = {}]]): [Key, Field] => {
      // Every field gets every property, so that the hot loops see one shape.
      const { fixed, isProse, isOptional, isSecret, codes } = rules
      return [key as Key, { name, from, to, type, fixed, isProse, isOptional, isSecret, codes }]
    })
    .sort(([, a], [, b]) => a.from - b.from)
  const pattern = new RegExp(`^${inOrder.map(([, field]) => patternOf(field)).join('')}$`)
  return { name, fields: Object.fromEntries(inOrder) as Record<Key, Field>, inOrder, pattern }
}

export function readRaw(record: string, { from, to }: Field): string {
  return record.slice(from - 1, to)
}

export function readText(record: string, field: Field): string {
  return readRaw(record, field).trim()
}

/** NaN unless the field is all digits. */
export function readNumber(record: string, { from, to }: Field): number {
  let value = 0
  for (let index = from - 1; index < to; index++) {
    const digit = record.charCodeAt(index) - 48
    if (!(digit >= 0 && digit <= 9)) return NaN
    value = value * 10 + digit
  }
  return value
}

type Value = string | number | undefined

function refuse(field: Field, why: string): never {
  throw new NachaValueError(`${field.name} ${why}.`)
}

function writeField(field: Field, value: Value): string {
  if (field.fixed !== undefined) return field.fixed
  const width = widthOf(field)
  if (value === undefined && field.isOptional) return ' '.repeat(width)
  if (field.type === 'N') {
    // Digits that come as text are an identifier, where a missing one would change its meaning.
    if (typeof value === 'string')
      return value.length === width && /^\d+$/.test(value) ? value : refuse(field, `must be ${width} digits`)
    if (value === undefined || !Number.isInteger(value) || value < 0)
      refuse(field, 'must be a whole number, zero or more')
    const digits = String(value)
    return digits.length <= width && value <= Number.MAX_SAFE_INTEGER
      ? digits.padStart(width, '0')
      : refuse(field, `does not fit its ${width} digits`)
  }
  const given = String(value ?? '')
  const text = field.isProse ? toAscii(given).trim().slice(0, width) : given
  if (!field.isProse && !isPrintableAscii(text))
    refuse(field, 'has a character that an ACH file cannot carry')
  if (text.length > width) refuse(field, `does not fit its ${width} characters`)
  if (!field.isOptional && text.trim() === '') refuse(field, 'cannot be blank')
  return text.padEnd(width)
}

/** What a reader will find in a text field that is given this value. */
export function asWritten(field: Field, value: string): string {
  return writeField(field, value).trim()
}

/** Exactly 94 printable characters, or a `NachaValueError`. */
export function writeRecord<Key extends string>(
  layout: Layout<Key>,
  values: Partial<Record<NoInfer<Key>, Value>>,
): string {
  let record = ''
  for (const [key, field] of layout.inOrder) record += writeField(field, values[key])
  return record
}

export function withField(record: string, field: Field, value: Value): string {
  return record.slice(0, field.from - 1) + writeField(field, value) + record.slice(field.to)
}
