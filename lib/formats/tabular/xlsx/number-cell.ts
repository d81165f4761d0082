import { plainDecimal } from '../plain-decimal'
import { dateFromSerial } from '../read-date'
import type { Cell } from '../table'

/** What a number format says about its cell's meaning. */
export interface NumberFormat {
  isDate?: boolean
  unit?: string
  decimals?: number
  /** For a format such as `"INV-"00000`: its literal pieces, with null for each digit that it always shows. */
  mask?: (string | null)[]
}

const LAST_SERIAL = 2_958_465
const TOKENS = /"[^"]*"|\\.|\[[^\]]*\]|[_*].|./g

/** A workbook spells out only its own formats. The built-in ones go by number. */
export function describeFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    const isDate =
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)
    return { isDate, unit: id === 9 || id === 10 ? '%' : undefined, decimals: id === 2 ? 2 : 0 }
  }
  const all: string[] = code.slice(0, 255).match(TOKENS) ?? []
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all
  if (tokens.some((token) => /^[dmyhs]$/i.test(token))) return { isDate: true }
  const unit = tokens.includes('%') ? '%' : /[€£¥₹]|EUR|GBP|CAD|MXN|AUD|CHF/.exec(code)?.[0]
  const isMask = tokens.includes('0') && !tokens.some((token) => /^[.,%Ee?@]$/.test(token))
  const shown = tokens.filter((token) => !/^[[_*#]/.test(token))
  const mask = shown.map((token) => (token === '0' ? null : token.replace(/^\\|"/g, '')))
  return { unit, decimals: /\.(0*)/.exec(tokens.join(''))?.[1]?.length, mask: isMask ? mask : undefined }
}

function applyMask(digits: string, mask: readonly (string | null)[]): string {
  const rest = [...digits]
  const first = mask.indexOf(null)
  return mask.reduceRight<string>(
    (text, piece, index) => (piece ?? (index === first ? rest.join('') || '0' : (rest.pop() ?? '0'))) + text,
    '',
  )
}

export function numberCell(stored: string, format: NumberFormat, countsFrom1904: boolean): Cell {
  const value = plainDecimal(stored)
  if (value === undefined) return stored
  const [whole = '', fraction] = value.split('.')
  const days = Number(whole)
  if (format.isDate && days >= 0 && days <= LAST_SERIAL)
    return { type: 'date', text: dateFromSerial(days, countsFrom1904) }
  const padded = fraction ? `${whole}.${fraction.padEnd(format.decimals ?? 0, '0')}` : value
  const text = format.mask && /^\d+$/.test(value) ? applyMask(value, format.mask).trim() : padded
  return { type: 'number', text, value, unit: format.unit }
}
