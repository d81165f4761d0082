import { decimalFromCents } from '@/lib/core/money'
import type { RemittanceLine } from '@/lib/core/remittance'
import { toAscii } from '@/lib/core/text'
import { ADDENDA_CHARS } from './layouts'

/** Anything but printable ASCII, the two delimiters, and the `~` that many readers also take for one. */
const UNSAYABLE = /[^ -~]|[*\\~]/g

function segment(elements: string[]): string {
  return `${elements.join('*').replace(/\*+$/, '')}\\`
}

/** One line as an RMR, with an ADX for each deduction. Undefined if one addenda cannot say it exactly. */
export function writeLineAddenda(line: RemittanceLine): string | undefined {
  const { qualifier, invoice, paidCents, grossCents, discountCents, adjustments } = line
  if (line.kind !== 'item' || invoice === '') return undefined
  const gross = grossCents === undefined ? '' : decimalFromCents(grossCents)
  const discount = discountCents ? decimalFromCents(discountCents) : ''
  const segments = [
    ['RMR', qualifier, invoice, '', decimalFromCents(paidCents), gross, discount],
    ...adjustments.map(({ amountCents, reason }) => ['ADX', decimalFromCents(amountCents), reason]),
  ]
  if (segments.some((elements) => elements.join('').search(UNSAYABLE) >= 0)) return undefined
  const text = segments.map(segment).join('')
  return text.length <= ADDENDA_CHARS ? text : undefined
}

/** Ties an entry to remittance that travels apart. As in that remittance's 820, `?` marks a lost character. */
export function writeReferenceAddenda(reference: string, companyId: string): string {
  return segment(['TRN', '1', reference, companyId].map((value) => toAscii(value).replace(UNSAYABLE, '?')))
}
