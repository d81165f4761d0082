import { randomBytes } from 'node:crypto'

// Crockford's alphabet: nothing in it is easily misread over the telephone.
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz'
const TIME_CHARS = 9
const TAIL_CHARS = 8

let lastMs = 0
let prefixOfMs = ''
let tail = 0

function encode(value: number, length: number): string {
  let text = ''
  for (let rest = value; text.length < length; rest = Math.floor(rest / 32)) text = ALPHABET[rest % 32] + text
  return text
}

/** Random upper-case letters and digits, five bits each. */
export function randomCode(length: number): string {
  return Array.from(randomBytes(length), (byte) => ALPHABET[byte % 32])
    .join('')
    .toUpperCase()
}

/**
 * An id such as `pay_1kcw3n0b7…`. Ids from one process ascend, so lists page by id and inserts stay at
 * the end of an index. They are not secrets.
 */
export function newId(prefix: string): string {
  const ms = Date.now()
  if (ms > lastMs) {
    lastMs = ms
    prefixOfMs = encode(ms, TIME_CHARS) + randomCode(5).toLowerCase()
    // Half the range, so that counting up never wraps.
    tail = Math.floor(randomBytes(5).readUIntBE(0, 5) / 2)
  }
  return `${prefix}_${prefixOfMs}${encode(++tail, TAIL_CHARS)}`
}
