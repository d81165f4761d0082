const COMPACT_DOLLARS = new Intl.NumberFormat('en-US', {
  style: 'currency',
  currency: 'USD',
  notation: 'compact',
  minimumFractionDigits: 0,
  maximumFractionDigits: 1,
})

/** Round amounts from zero up to the first that holds `largestCents`, in at most four steps of a dollar or more. */
export function ticksFor(largestCents: number): number[] {
  const leastStep = Math.max(100, largestCents / 4)
  const magnitude = 10 ** Math.floor(Math.log10(leastStep))
  const step = [1, 2, 5, 10].find((multiple) => multiple * magnitude >= leastStep)! * magnitude
  return Array.from({ length: Math.max(1, Math.ceil(largestCents / step)) + 1 }, (_, index) => index * step)
}

/** `$15K`. */
export function formatTick(cents: number): string {
  return COMPACT_DOLLARS.format(cents / 100)
}
