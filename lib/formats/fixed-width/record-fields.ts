import { isIsoDate, type IsoDate } from '@/lib/core/dates'
import { errorAt, type ProblemList } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'
import { decodeHighBytes } from '@/lib/formats/x12/encoding'
import { placeOf, RECORD_CHARS, widthOf, type Field, type Layout } from './layouts'
import type { RawRecord } from './record-splitter'

const OVERPUNCHED = /^\d+[{}A-R] ?$/

/** Reads the fields of one record. No message quotes one, since a stray record may hold an account number. */
export class RecordFields {
  private readonly text: string

  constructor(
    private readonly record: RawRecord,
    private readonly problems: ProblemList,
  ) {
    this.text = record.text.replaceAll('\0', ' ').padEnd(RECORD_CHARS)
  }

  get number(): number {
    return this.record.number
  }

  fault(field: Field | undefined, code: string, message: string): undefined {
    this.problems.add(errorAt(placeOf(this.number, field), code, message))
  }

  /** Reserved positions must be blank, or a field that is added later could be ignored without a word. */
  checkEnd({ fields: { reserved } }: Layout): void {
    if (!this.isBlank(reserved)) {
      const message =
        'These positions are reserved. Leave them blank, and check that the record has not shifted.'
      this.fault(reserved, 'reserved_not_blank', message)
    }
    if (this.text.slice(RECORD_CHARS).trim() !== '') {
      const message = `The record runs past position ${RECORD_CHARS}. Check its field widths, and that a line end follows it.`
      this.fault(undefined, 'record_too_long', message)
    }
  }

  isBlank(field: Field): boolean {
    return /^ *$/.test(this.raw(field))
  }

  readText(field: Field): string | undefined {
    const raw = this.raw(field)
    if (/[^ -\uffff]/.test(raw)) {
      const message = `${field.name} holds a tab or another control character. Write plain text, filled with blanks.`
      this.fault(field, 'control_character', message)
    }
    return cleanText(this.record.isBytes ? decodeHighBytes(raw) : raw) || undefined
  }

  /** The key of the value that the field holds. */
  readChoice<Key extends string>(field: Field, choices: Record<Key, string>): Key | undefined {
    const rows = Object.entries(choices) as [Key, string][]
    const allowed = rows.map(([key, value]) => `${value} (${key})`).join(' or ')
    return (
      rows.find(([, value]) => value === this.raw(field))?.[0] ??
      this.fault(field, 'invalid_code', `${field.name} must be ${allowed}. Set it to one of them.`)
    )
  }

  readDate(field: Field): IsoDate | undefined {
    const raw = this.raw(field)
    if (/^(?: +|0+)$/.test(raw)) return undefined
    const date = `${raw.slice(0, 4)}-${raw.slice(4, 6)}-${raw.slice(6)}`
    if (/^[12]\d{7}$/.test(raw) && isIsoDate(date)) return date
    const message = `${field.name} is not a day of the calendar. Write it as CCYYMMDD, or leave it blank.`
    return this.fault(field, 'invalid_date', message)
  }

  readCount(field: Field): number | undefined {
    const raw = this.raw(field)
    if (/^\d+$/.test(raw)) return Number(raw)
    const message = `${field.name} must be ${widthOf(field)} digits. Fill it with zeros on the left.`
    return this.fault(field, 'not_numeric', message)
  }

  readBigCents(field: Field): bigint | undefined {
    const raw = this.raw(field)
    if (/^[+-]\d+$/.test(raw)) return BigInt(raw)
    const digits = widthOf(field) - 1
    const cause = this.isBlank(field)
      ? 'is blank'
      : OVERPUNCHED.test(raw)
        ? 'has its sign punched over its last digit'
        : 'is not a signed number'
    const message = `${field.name} ${cause}. Write + or -, then ${digits} digits of cents with no decimal point: PIC S9(${digits - 2})V99 SIGN LEADING SEPARATE.`
    return this.fault(field, 'invalid_amount', message)
  }

  readCents(field: Field): number | undefined {
    const cents = this.readBigCents(field)
    return cents === undefined ? undefined : Number(cents)
  }

  /** Zero counts as not given, since that is how COBOL clears a number. */
  readOptionalCents(field: Field): number | undefined {
    return (!this.isBlank(field) && this.readCents(field)) || undefined
  }

  private raw({ from, to }: Field): string {
    return this.text.slice(from - 1, to)
  }
}
