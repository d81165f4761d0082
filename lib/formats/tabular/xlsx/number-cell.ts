import { dateFromSerial } from '../read-date'
import type { Cell } from '../table'

/** What a number format says about its cell's meaning. */
export interface NumberFormat {
  isDate?: boolean
  unit?: string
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
    return { isDate, unit: id === 9 || id === 10 ? '%' : undefined }
  }
  const all: string[] = code.slice(0, 255).match(TOKENS) ?? []
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all
  if (tokens.some((token) => /^[dmyhs]$/i.test(token))) return { isDate: true }
  const unit = tokens.includes('%') ? '%' : /[€£¥₹]|EUR|GBP|CAD|MXN|AUD|CHF/.exec(code)?.[0]
  const isMask = tokens.includes('0') && !tokens.some((token) => /^[.,%Ee?@]$/.test(token))
  const shown = tokens.filter((token) => !/^[[_*#]/.test(token))
  const mask = shown.map((token) => (token === '0' ? null : token.replace(/^\\|"/g, '')))
  return { unit, mask: isMask ? mask : undefined }
}

/** Moves the point of `1.5E+3` in the text, so that the value never becomes a float. */
function plainDecimal(stored: string): string | undefined {
  const [, sign, whole, fraction = '', exponent = '0'] =
    /^([-+]?)(\d*)(?:\.(\d*))?(?:E([-+]?\d{1,3}))?$/i.exec(stored) ?? []
  if (whole === undefined || stored.length > 400 || whole + fraction === '') return undefined
  const point = whole.length + Number(exponent)
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0')
  const before = digits.slice(0, Math.max(0, point)).replace(/^0+/, '') || '0'
  const after = digits.slice(Math.max(0, point)).replace(/0+$/, '')
  return `${sign === '-' ? '-' : ''}${before}${after && `.${after}`}`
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
  const days = Number(value.split('.')[0])
  if (format.isDate && days >= 0 && days <= LAST_SERIAL)
    return { type: 'date', text: dateFromSerial(days, countsFrom1904) }
  const text = format.mask && /^\d+$/.test(value) ? applyMask(value, format.mask).trim() : value
  return { type: 'number', text, value, unit: format.unit }
}
