import type { ElementFaultCode } from './grammar/acknowledgment-segments'
import { type ElementRule, maxLength, type Release } from './grammar/rules'
import { readDate } from './values'

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)$/
const WHOLE = /^-?\d+$/
const TIME = /^(?:[01]\d|2[0-3])[0-5]\d(?:[0-5]\d\d{0,2})?$/

/** What is wrong with one element's value, if anything. Reading and writing both ask this. */
export function checkElement(
  rule: ElementRule,
  value: string,
  release: Release,
): ElementFaultCode | undefined {
  if (value === '') return rule.isRequired ? '1' : undefined
  let length = value.length
  switch (rule.type) {
    case 'AN':
      break
    case 'ID':
      if (rule.isClosed && !Object.hasOwn(rule.codes!, value)) return '7'
      break
    case 'DT':
      if (!readDate(value)) return '8'
      break
    case 'TM':
      if (!TIME.test(value)) return '9'
      break
    case 'R':
    case 'N0':
    case 'N2':
      if (!(rule.type === 'R' ? DECIMAL : WHOLE).test(value)) return '6'
      // The sign and the point do not count, which only matters near the limit.
      if (length > maxLength(rule, release)) length = value.replace(/\D/g, '').length
  }
  if (length < rule.min) return '4'
  return length > maxLength(rule, release) ? '5' : undefined
}
