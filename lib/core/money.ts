const DECIMAL = /^([-+]?)(\d*)(?:\.(\d*))?$/
const TYPED_AMOUNT = /^(\(|-)?\s*\$?\s*(-)?((?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d*)?)\s*(\))?$/

/**
 * Reads plain decimal dollars (`970`, `-.5`, `12.500`) as cents, digit by digit. Anything else is
 * undefined, including a fraction of a cent and a sum too large to hold exactly.
 */
export function parseDecimalCents(text: string): number | undefined {
  const [, sign, whole = '', fraction = ''] = DECIMAL.exec(text) ?? []
  if (whole === '' && fraction === '') return undefined
  if (/[^0]/.test(fraction.slice(2))) return undefined
  const cents = Number(whole + fraction.slice(0, 2).padEnd(2, '0'))
  if (!Number.isSafeInteger(cents)) return undefined
  return sign === '-' && cents !== 0 ? -cents : cents
}

/** Reads an amount as a person types it: `$1,234.56`, `-12`, `(12.00)`. */
export function parseTypedCents(text: string): number | undefined {
  const [, opening, minus, digits, closing] = TYPED_AMOUNT.exec(text.trim().replace('\u2212', '-')) ?? []
  if (!digits || (opening === '(') !== (closing === ')') || (opening && minus)) return undefined
  return parseDecimalCents((opening || minus ? '-' : '') + digits.replaceAll(',', ''))
}

/** `-1234.50`, for files and form fields. */
export function decimalFromCents(cents: number): string {
  if (!Number.isSafeInteger(cents)) throw new RangeError(`${cents} is not a whole number of cents`)
  const digits = String(Math.abs(cents)).padStart(3, '0')
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`
}

/** `-$1,234.50`, for people. Takes a bigint's digits too, since totals can outgrow a double. */
export function formatCents(cents: number | bigint): string {
  const digits = BigInt(cents < 0 ? -cents : cents)
    .toString()
    .padStart(3, '0')
  const dollars = digits.slice(0, -2).replace(/\B(?=(\d{3})+$)/g, ',')
  return `${cents < 0 ? '-' : ''}$${dollars}.${digits.slice(-2)}`
}

export function sumCents<T>(items: readonly T[], centsOf: (item: T) => number): number {
  let total = 0
  for (const item of items) total += centsOf(item)
  return total
}
