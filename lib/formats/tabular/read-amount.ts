import { LIMITS } from '@/lib/core/limits'
import { formatCents, parseDecimalCents } from '@/lib/core/money'
import { findDamage, quote } from './cell-text'
import { plainDecimal } from './plain-decimal'
import { type Cell, CellFault, textOf } from './table'

export type DecimalMark = '.' | ','

const PLAIN = /^-?\d{1,12}\.\d\d$/
const DRESSED = /^([-+(]*)(\d[\d.,' ]*|[.,]\d+)(\)|-|CR)?$/
const SHAPES: Record<DecimalMark, RegExp> = {
  '.': /^(?:\d*|[1-9]\d{0,2}([,' ])\d{3}(?:\1\d{3})*)(?:\.\d*)?$/,
  ',': /^(?:\d*|[1-9]\d{0,2}([.' ])\d{3}(?:\1\d{3})*)(?:,\d+)?$/,
}
const FOREIGN = /[€£¥₹]|\b(?:EUR|GBP|CAD|MXN|AUD|JPY|CHF|CNY|INR)\b|\b(?:C|CA|A|MX)\$/i

/** The figures of an amount without its dollar sign and its minus, however those are written. */
function undress(text: string): { figures: string; isNegative: boolean } | undefined {
  if (text.length > 60) return undefined
  const bare = text
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\u2212\u2013]/g, '-')
    .replaceAll('’', "'")
    .replace(/(?<!\d) +| +(?!\d)/g, '')
    .replace(/^([-+(]?)(?:USD\$?|US\$|\$)/, '$1')
    .replace(/(?:USD|\$)(?=\)?$)/, '')
  // Accounting formats show zero as a dash.
  if (/^-{1,2}$/.test(bare)) return { figures: '0', isNegative: false }
  const [, before, figures, after = ''] = DRESSED.exec(bare) ?? []
  const sign = `${before}|${after}`
  if (!figures || !['|', '+|', '-|', '|-', '|CR', '(|)'].includes(sign)) return undefined
  return { figures, isNegative: sign !== '|' && sign !== '+|' }
}

function marksThatFit(figures: string): DecimalMark[] {
  return (['.', ','] as const).filter((mark) => SHAPES[mark].test(figures))
}

/** The decimal mark that a text proves, or `either` for one such as `1.234`. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | undefined {
  if (PLAIN.test(text)) return '.'
  const figures = undress(text)?.figures ?? ''
  if (!/[.,]/.test(figures)) return undefined
  const marks = marksThatFit(figures)
  return marks.length === 2 ? 'either' : marks[0]
}

export function looksLikeAmount(cell: Cell | undefined): boolean {
  if (typeof cell === 'object' && cell.type === 'number') return true
  return /\d/.test(textOf(cell)) && undress(textOf(cell)) !== undefined
}

export interface AmountHabits {
  /** What the file's first telling amount proved. */
  mark?: DecimalMark
  /** Where commas separate cells, they are not decimal marks unless an amount proves it. */
  isCommaSeparated: boolean
}

/** Cents, read digit by digit. Undefined for an empty cell. */
export function readAmount(cell: Cell | undefined, habits: AmountHabits): number | CellFault | undefined {
  if (!cell) return undefined
  const damage = findDamage(cell)
  if (damage) return damage
  if (typeof cell === 'string') return readTypedAmount(cell, habits)
  if (cell.type === 'merged') {
    return new CellFault(
      'merged_amount',
      'This amount is merged with the row above. Unmerge it, and give each row its own amount.',
    )
  }
  if (cell.type !== 'number') return notAnAmount(`The cell holds the date ${cell.text}`)
  if (cell.unit === '%') return notAnAmount('The cell holds a percentage')
  return cell.unit ? notDollars(cell.unit) : toCents(cell.value, cell.value)
}

function readTypedAmount(text: string, habits: AmountHabits): number | CellFault {
  if (habits.mark === '.' && PLAIN.test(text)) return toCents(text, text)
  const amount = undress(text)
  const marks = amount ? marksThatFit(amount.figures) : []
  if (!amount || marks.length === 0) {
    if (FOREIGN.test(text)) return notDollars(text)
    const [, fraction = '', exponent] = /^-?\d(?:[.,](\d{1,30}))?E([-+]?\d{1,3})$/i.exec(text) ?? []
    if (!exponent) return notAnAmount(`${quote(text)} is not an amount`)
    // Digits that reach the cents cannot have been rounded away.
    if (fraction.length - Number(exponent) >= 2)
      return toCents(plainDecimal(text.replace(',', '.')) ?? '', text)
    return new CellFault(
      'value_lost',
      `${quote(text)} may have lost digits. Format the column as a number with two decimals, and save the file again.`,
    )
  }

  const { figures, isNegative } = amount
  const isAmerican = figures.includes(',') && (habits.isCommaSeparated || text.includes('$'))
  const mark =
    habits.mark ?? (marks.length === 1 ? marks[0] : isAmerican || !/[.,]/.test(figures) ? '.' : undefined)
  if (!mark) {
    const message = `The mark in ${quote(text)} could separate thousands or cents, and no other amount settles it. Write the amount with two decimals.`
    return new CellFault('ambiguous_amount', message)
  }
  if (!marks.includes(mark)) {
    const message = `Earlier amounts have a decimal ${mark === '.' ? 'point' : 'comma'}, and ${quote(text)} does not. Write them all the same way.`
    return new CellFault('mixed_decimal_marks', message)
  }
  const [whole = '', fraction = ''] = figures.split(mark)
  return toCents(`${isNegative ? '-' : ''}${whole.replace(/\D/g, '')}.${fraction}`, text)
}

/** Drops the noise that binary arithmetic leaves far below a cent. A real fraction of a cent is refused. */
function toCents(decimal: string, shown: string): number | CellFault {
  const [, head = '', tail = ''] = /^(-?\d*(?:\.\d{0,2})?)(\d*)$/.exec(decimal) ?? []
  const isJustBelow = tail.startsWith('99999')
  if (!isJustBelow && !/^(?:0*$|00000)/.test(tail)) {
    const message = `${quote(shown)} has a fraction of a cent. Round it to two decimals, with ROUND if it is a formula.`
    return new CellFault('fraction_of_cent', message)
  }
  const cents = parseDecimalCents(head)
  if (cents === undefined || Math.abs(cents) > LIMITS.lineCents) {
    return new CellFault(
      'amount_too_large',
      `The amount is above ${formatCents(LIMITS.lineCents)}. Check its decimal point, and that it is in the right column.`,
    )
  }
  return isJustBelow ? cents + (head.startsWith('-') ? -1 : 1) : cents
}

function notAnAmount(cause: string): CellFault {
  return new CellFault('invalid_amount', `${cause}. Write dollars and cents, such as 1234.56.`)
}

export function notDollars(text: string): CellFault {
  return new CellFault(
    'not_dollars',
    `${quote(text)} is not in US dollars. Only dollars can be paid: remove the row, or correct its currency.`,
  )
}
