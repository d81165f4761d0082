import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import type { Agreement, Tally } from '@/lib/partners/get-agreement'
import type { Names } from '@/lib/partners/term-words'

export function namesOf({ buyer, seller }: Agreement): Names {
  return { buyer: buyer.name, seller: seller.name }
}

export function partnerOf({ side, buyer, seller }: Agreement): string {
  return side === 'buyer' ? seller.name : buyer.name
}

/** `2 waiting payments ($1,250.00)`. */
export function describeWaiting({ count, amountCents }: Tally): string {
  return `${countOf(count, 'waiting payment')} (${formatCents(amountCents)})`
}
