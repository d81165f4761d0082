import { availableCents, type MatchInvoice } from './evidence'

// Among many invoices some handful adds up to almost any amount, so a wider search would only find accidents.
const OLDEST_SEARCHED = 16
const MOST_IN_A_HANDFUL = 4

function findHandful(
  pool: readonly MatchInvoice[],
  cents: number,
  size: number,
  from = 0,
): MatchInvoice[] | undefined {
  if (size === 0) return cents === 0 ? [] : undefined
  for (let at = from; at <= pool.length - size; at++) {
    const rest = findHandful(pool, cents - availableCents(pool[at]!), size - 1, at + 1)
    if (rest) return [pool[at]!, ...rest]
  }
  return undefined
}

/** Two or more open invoices that add up to an amount: the oldest ones in a row, or else the fewest of the oldest. */
export function findSum(oldestFirst: readonly MatchInvoice[], cents: number): MatchInvoice[] | undefined {
  let total = 0
  for (const [at, invoice] of oldestFirst.entries()) {
    total += availableCents(invoice)
    if (total === cents && at > 0) return oldestFirst.slice(0, at + 1)
  }
  const pool = oldestFirst.slice(0, OLDEST_SEARCHED)
  for (let size = 2; size <= MOST_IN_A_HANDFUL; size++) {
    const handful = findHandful(pool, cents, size)
    if (handful) return handful
  }
  return undefined
}
