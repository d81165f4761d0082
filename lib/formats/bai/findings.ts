import { LIMITS } from '@/lib/core/limits'
import { errorAt, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'

// No message here quotes a field: in a shifted record, any field may hold an account number.

export function placeOfRecord(number: number, fieldName?: string): string {
  return fieldName ? `record ${number}, ${fieldName}` : `record ${number}`
}

export function controlMismatch(
  location: string,
  code: 'count_mismatch' | 'total_mismatch',
  actual: string,
): Problem {
  const message = `The records before this one come to ${actual}, which is not what it says. Some are missing, repeated or changed. Ask the bank for the file again.`
  return errorAt(location, code, message)
}

export function missingRecord(location: string, name: string): Problem {
  const message = `The ${name.toLowerCase()} is missing here, so the file was cut short or is out of order. Ask the bank for the whole file.`
  return errorAt(location, 'record_missing', message)
}

export function overlongRecord(location: string): Problem {
  const message = `The record is longer than ${countOf(LIMITS.baiRecordChars, 'character')}, and the rest was not read. Save the file with a line break after each record.`
  return errorAt(location, 'record_too_long', message)
}

export function tooManyLines(location: string): Problem {
  const message = `One payment has more detail than ${countOf(LIMITS.linesPerPayment, 'line')} can have, and the rest was not read. Split it into several.`
  return errorAt(location, 'too_many_lines', message)
}

/** A line's own record, and room for its deductions and memos. */
export const RECORDS_PER_PAYMENT = LIMITS.linesPerPayment * 10
