import { decimalFromCents, formatCents, parseTypedCents, sumCents } from '@/lib/core/money'
import type { Candidate } from '@/lib/exceptions/list-candidates'

/** A ticked invoice, with its amount as typed. */
export interface Share {
  invoice: Candidate
  text: string
}

export function centsOf({ text }: Share): number {
  return parseTypedCents(text) ?? 0
}

export function remainingCents(paidCents: number, shares: readonly Share[]): number {
  return paidCents - sumCents(shares, centsOf)
}

/** Ticks an invoice for as much as it and the line have left. With nothing left, it offers all that is open. */
export function addShare(paidCents: number, shares: readonly Share[], invoice: Candidate): Share[] {
  const leftCents = remainingCents(paidCents, shares)
  const { openCents } = invoice
  const isCapped = Math.sign(leftCents) === Math.sign(openCents) && Math.abs(leftCents) < Math.abs(openCents)
  return [...shares, { invoice, text: decimalFromCents(isCapped ? leftCents : openCents) }]
}

/** Credit memos go first, since they add to what there is to apply. */
export function suggestedShares(paidCents: number, candidates: readonly Candidate[]): Share[] {
  return candidates
    .filter(({ isSuggested }) => isSuggested)
    .toSorted((a, b) => Math.sign(a.openCents) - Math.sign(b.openCents))
    .reduce<Share[]>((shares, invoice) => addShare(paidCents, shares, invoice), [])
}

export function shareProblem({ invoice: { openCents }, text }: Share): string | undefined {
  const cents = parseTypedCents(text)
  if (!cents) return 'Type an amount, or untick it.'
  if (Math.sign(cents) !== Math.sign(openCents))
    return openCents < 0 ? 'A credit memo takes a negative amount.' : 'An invoice takes a positive amount.'
  if (Math.abs(cents) > Math.abs(openCents)) return `Only ${formatCents(openCents)} is open.`
  return undefined
}

/** The shares take more than the line brought. */
export function isOverdrawn(paidCents: number, leftCents: number): boolean {
  return paidCents < 0 ? leftCents > 0 : leftCents < 0
}
