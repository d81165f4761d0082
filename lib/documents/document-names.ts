import { countOf } from '@/lib/core/text'
import { SETS } from '@/lib/formats/x12/grammar/sets'

function nounOf(type: string): string {
  return type === 'TA1' ? 'interchange acknowledgment' : (SETS.get(type)?.name ?? 'document')
}

/** `Purchase order (850)`. */
export function documentName(type: string): string {
  return `${nounOf(type).replace(/^./, (letter) => letter.toUpperCase())} (${type})`
}

/** `2 test purchase orders (850)`. */
export function countDocuments(count: number, type: string, isTest: boolean): string {
  return `${countOf(count, (isTest ? 'test ' : '') + nounOf(type))} (${type})`
}
