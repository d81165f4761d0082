import { formatCents, parseDecimalCents } from '@/lib/core/money'
import type { ElementRule, SegmentRule } from '@/lib/formats/x12/grammar/rules'
import { elementId, SEGMENTS } from '@/lib/formats/x12/grammar/segments'
import { SETS } from '@/lib/formats/x12/grammar/sets'
import type { Delimiters } from '@/lib/formats/x12/read-header'
import { isSegmentId } from '@/lib/formats/x12/segment'
import type { FieldDraft, RecordDraft, Secrecy } from './explainer'
import { unreadableRecord } from './finish-record'
import { capitalize, centsMeaning, codeMeaning, dateMeaning, timeMeaning } from './meanings'

const DEPTHS: Record<string, number> = { ISA: 0, IEA: 0, TA1: 1, GS: 1, GE: 1, ST: 2, SE: 2 }
const CONTENT_DEPTH = 3

/** The elements that say the most, where those are not simply the first few. */
const HEADLINES: Record<string, number[]> = {
  ISA: [6, 8, 9, 15],
  GS: [1, 8],
  BPR: [2, 1, 4, 16],
  BPS: [2, 3, 1, 12],
  TRN: [2],
  N1: [1, 2, 4],
  RMR: [1, 2, 4, 7],
}
const USUAL_HEADLINE = [1, 2, 3]

/** The kinds of REF whose value is an account at a bank. */
const ACCOUNT_REFERENCES = ['11', 'PB', 'PY', 'SG', 'EM']

function isAccount(rule: ElementRule): boolean {
  return rule.isSecret && /account number/i.test(rule.name)
}

/** False if a separator too many or too few may have moved an account number into another element. */
function isAligned(rule: SegmentRule, values: string[]): boolean {
  return rule.elements.every((element, index) => {
    const value = values[index + 1] ?? ''
    if (!element.isSecret) return true
    if (value.length > element.max) return false
    return !isAccount(element) || Boolean(value) === Boolean(values[index] || values[index - 1])
  })
}

function secrecyOf(values: string[], position: number, rule?: SegmentRule): Secrecy | undefined {
  const [id, qualifier = ''] = values
  const element = rule?.elements[position - 1]
  if (id === 'ISA') return element?.isSecret ? 'password' : undefined
  if ((id === 'REF' || id === 'N9') && position === 2)
    return ACCOUNT_REFERENCES.includes(qualifier) ? 'account' : 'free'
  if (!rule || !element) return 'free'
  if (isAccount(element) || (element.isSecret && !isAligned(rule, values))) return 'account'
  const isOverfull = values[position]!.length > element.max
  return element.isProse || isOverfull ? 'free' : undefined
}

function meaningOf(rule: ElementRule, value: string): string | undefined {
  if (rule.codes) return codeMeaning(rule.codes, value)
  if (rule.name === 'set number') return SETS.has(value) ? capitalize(SETS.get(value)!.name) : undefined
  if (rule.type === 'DT') return dateMeaning(value)
  if (rule.type === 'TM') return timeMeaning(value)
  if (rule.type === 'N2') return centsMeaning(value)
  const cents = rule.type === 'R' && !/count|quantity/.test(rule.name) ? parseDecimalCents(value) : undefined
  return cents === undefined ? undefined : formatCents(cents)
}

/** A segment with no grammar still shows its elements, by position. */
export function draftSegment(number: number, text: string, delimiters: Delimiters): RecordDraft {
  const { element: separator, terminator } = delimiters
  const body = text.endsWith(terminator) ? text.slice(0, -terminator.length) : text
  const pieces = body.split(separator)
  const values = pieces.map((piece) => piece.replace(/[\r\n]/g, '').trim())
  const id = values[0]!
  if (!isSegmentId(id)) return unreadableRecord(number, 'Text that is not a segment', text)

  const rule = SEGMENTS.get(id)
  const headline = HEADLINES[id] ?? USUAL_HEADLINE
  const fields: FieldDraft[] = []
  let start = pieces[0]!.length + separator.length
  for (let position = 1; position < pieces.length; position++) {
    const element = rule?.elements[position - 1]
    const end = start + pieces[position]!.length
    fields.push({
      id: elementId(id, position),
      name: element ? capitalize(element.name) : `Element ${position}`,
      start,
      end,
      secrecy: secrecyOf(values, position, rule),
      rank: headline.includes(position) ? headline.indexOf(position) : undefined,
      meaningOf: element && ((value) => meaningOf(element, value)),
    })
    start = end + separator.length
  }
  const name = rule ? capitalize(rule.name) : `${id} segment`
  return { number, name, text, depth: DEPTHS[id] ?? CONTENT_DEPTH, fields }
}
