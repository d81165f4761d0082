const WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7]

/** The ninth digit of a routing number, from its first eight. */
export function routingCheckDigit(digits: string): string {
  let sum = 0
  for (let i = 0; i < WEIGHTS.length; i++) sum += (digits.charCodeAt(i) - 48) * WEIGHTS[i]!
  return String((10 - (sum % 10)) % 10)
}

/** Nine zeros pass the checksum, but name no bank. */
export function isRoutingNumber(text: string): boolean {
  return /^\d{9}$/.test(text) && text !== '000000000' && text[8] === routingCheckDigit(text)
}
