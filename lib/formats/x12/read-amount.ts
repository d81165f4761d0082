import { parseDecimalCents } from '@/lib/core/money'
import { errorAt, type Problem } from '@/lib/core/problems'
import { placeOf, type Segment, valueAt } from './segment'

export interface ProblemSink {
  add(problem: Problem): void
}

/** A decimal element as cents. Text that is no number at all is left for the syntax check to report. */
export function readAmount(segment: Segment, position: number, problems: ProblemSink): number | undefined {
  const text = valueAt(segment, position)
  if (text === '') return undefined
  const cents = parseDecimalCents(text)
  if (cents === undefined && /^[-+]?(?:\d+\.?\d*|\.\d+)$/.test(text)) {
    const message = /\.\d\d\d*[1-9]/.test(text)
      ? 'This amount has a fraction of a cent. Round it to two decimal places.'
      : 'This amount is too large to be a payment. Check it.'
    problems.add(errorAt(placeOf(segment, position), 'invalid_amount', message))
  }
  return cents
}
