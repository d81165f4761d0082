import { errorAt, type Problem, warningAt } from '@/lib/core/problems'
import { checkElement } from './check-element'
import type { ElementFaultCode } from './grammar/acknowledgment-segments'
import { type ElementRule, maxLength, type Release, type SegmentRule } from './grammar/rules'
import { describeSegment, elementId } from './grammar/segments'
import { mayBeAccountNumber, placeOf, type Segment, valueAt } from './segment'
import { detach } from './values'

export interface ElementFinding {
  position: number
  code: ElementFaultCode
  /** Only where it is safe to repeat. */
  value?: string
  problem: Problem
}

const PROBLEM_CODES: Record<ElementFaultCode, string> = {
  '1': 'element_missing',
  '2': 'element_missing',
  '3': 'too_many_elements',
  '4': 'element_too_short',
  '5': 'element_too_long',
  '6': 'invalid_number',
  '7': 'invalid_code',
  '8': 'invalid_date',
  '9': 'invalid_time',
}

/** The longest value that is quoted back. Free text and longer codes could hide an account number. */
const QUOTABLE_CHARS: Record<ElementRule['type'], number> = {
  AN: 0,
  ID: 4,
  R: 20,
  N0: 10,
  N2: 20,
  DT: 10,
  TM: 8,
}

/** Checks a segment's elements against its rule. Undefined when all is well, which costs no allocation. */
export function checkSegment(
  segment: Segment,
  rule: SegmentRule,
  release: Release,
): ElementFinding[] | undefined {
  const { elements } = segment
  let findings: ElementFinding[] | undefined
  for (let position = 1; position <= rule.elements.length; position++) {
    const element = rule.elements[position - 1]!
    const code = checkElement(element, position < elements.length ? elements[position]! : '', release)
    if (code) (findings ??= []).push(describeFault(segment, position, element, code, release))
  }
  if (rule.needs) {
    for (const pair of rule.needs) {
      if (elements[pair[0]] && !elements[pair[1]])
        (findings ??= []).push(describeUnpaired(segment, rule, pair))
    }
  }
  const most = rule.maxElements ?? rule.elements.length
  if (elements.length > most + 1 && elements.findLastIndex(Boolean) > most) {
    const message = `The ${describeSegment(segment.id)} has more than its ${most} elements. Look for a separator inside a value, or a missing terminator.`
    const problem = (rule.isCritical ? errorAt : warningAt)(
      placeOf(segment, most + 1),
      PROBLEM_CODES['3'],
      message,
    )
    ;(findings ??= []).push({ position: most + 1, code: '3', problem })
  }
  return findings
}

function describeFault(
  segment: Segment,
  position: number,
  rule: ElementRule,
  code: ElementFaultCode,
  release: Release,
): ElementFinding {
  const text = valueAt(segment, position)
  const isSecret = rule.isSecret || mayBeAccountNumber(text)
  const value = text && !isSecret && text.length <= QUOTABLE_CHARS[rule.type] ? detach(text) : undefined
  const message = `The ${rule.name}${value ? ` "${value}"` : ''} ${explain(rule, code, text.length, release)}`
  const report = rule.isCritical ? errorAt : warningAt
  return { position, code, value, problem: report(placeOf(segment, position), PROBLEM_CODES[code], message) }
}

function explain(rule: ElementRule, code: ElementFaultCode, length: number, release: Release): string {
  switch (code) {
    case '4':
      return `is too short. It needs at least ${rule.min} characters, and has ${length}.`
    case '5':
      return `is too long. It may have ${maxLength(rule, release)} characters in this version, and has ${length}.`
    case '6':
      return rule.type === 'R'
        ? 'is not a number. Write it like 1234.50, with no commas or currency sign.'
        : 'is not a whole number. Use digits only.'
    case '7':
      return `is not a known code. Use one of ${Object.keys(rule.codes ?? {}).join(', ')}.`
    case '8':
      return `is not a real date. Write it as ${rule.max === 6 ? 'YYMMDD' : 'CCYYMMDD'}.`
    case '9':
      return 'is not a time of day. Write it as HHMM.'
    default:
      return 'is missing. Fill it in.'
  }
}

function describeUnpaired(
  segment: Segment,
  rule: SegmentRule,
  [given, position]: readonly [number, number],
): ElementFinding {
  const message =
    `The ${rule.elements[position - 1]!.name} is missing, although the ${rule.elements[given - 1]!.name} ` +
    `(${elementId(segment.id, given)}) is given. Give both or neither.`
  return { position, code: '2', problem: warningAt(placeOf(segment, position), PROBLEM_CODES['2'], message) }
}
