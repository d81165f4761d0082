import type { PartyClues } from '@/lib/core/payment-order'

/** A name from a field of fixed width. One that was cut just after a blank comes one character short of it. */
export function namedInField(name: string | undefined, width: number): PartyClues {
  return { name: name || undefined, isNameCut: name !== undefined && name.length >= width - 1 }
}
