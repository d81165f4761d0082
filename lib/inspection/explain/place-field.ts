import type { FieldDraft } from './explainer'

/** A field of a fixed record, from the positions that its table gives, which count from 1. */
export function placeField(
  key: string,
  { name, from, to }: { name: string; from: number; to: number },
  headline: readonly string[],
): FieldDraft {
  const rank = headline.includes(key) ? headline.indexOf(key) : undefined
  return { id: from === to ? `${from}` : `${from}-${to}`, name, start: from - 1, end: to, rank }
}
