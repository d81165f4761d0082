import { routingCheckDigit } from '@/lib/core/routing-number'

/** No real bank's number starts with 99. */
export function inventedRouting(serial: number) {
  const digits = `99${String(serial).padStart(6, '0')}`
  return digits + routingCheckDigit(digits)
}

/** One record of 155 characters, written without the product's layout. */
export function fedAchLine(routingNumber, name, { replacedBy = '', city = 'FERNVALE' } = {}) {
  const address = `${'1 EXAMPLE WAY'.padEnd(36)}${city.padEnd(20)}OR000000000`
  const numbers = `${routingNumber}O${inventedRouting(999_999)}${replacedBy ? 2 : 1}030927${replacedBy || '000000000'}`
  return `${numbers}${name.padEnd(36)}${address}555010000011     `
}
