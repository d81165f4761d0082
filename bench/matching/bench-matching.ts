import { Book } from '@/lib/receivables/matching/book'
import type { MatchInvoice } from '@/lib/receivables/matching/evidence'
import { matchLine } from '@/lib/receivables/matching/match-line'
import { CUSTOMERS, inventTrade, RATES, WEEKS, type InventedLine } from './invent-trade'

const SEEDS = [1, 2, 3, 4, 5]

const tally = {
  lines: 0,
  posted: 0,
  suggested: 0,
  suggestedRightly: 0,
  unmatched: 0,
  usable: 0,
  usablePosted: 0,
}
const wrong = { usable: 0, equalAmount: 0, other: 0 }

function count(line: InventedLine, book: Book, date: string): void {
  const { state, invoiceId, suggestion } = matchLine(line, book, { date })
  const meant = book.get(line.meantId)!
  tally.lines++
  if (line.isUsable) tally.usable++
  if (state === 'unmatched') tally.unmatched++
  else if (state === 'suggested') {
    tally.suggested++
    if (suggestion!.invoiceIds.join() === meant.id) tally.suggestedRightly++
  } else if (invoiceId === meant.id) {
    tally.posted++
    if (line.isUsable) tally.usablePosted++
  } else if (line.isUsable) wrong.usable++
  else wrong[book.get(invoiceId!)!.amountCents === meant.amountCents ? 'equalAmount' : 'other']++
  // As if a clerk put each line right before the next, so that one mistake is counted once.
  meant.openCents -= line.paidCents
}

for (const seed of SEEDS) {
  const issued = Array.from({ length: CUSTOMERS }, (): MatchInvoice[] => [])
  for (const { date, invoices, payments } of inventTrade(seed)) {
    for (const invoice of invoices) issued[invoice.customer]!.push(invoice)
    for (const { customer, lines } of payments) {
      const book = new Book(lines.length > 0 ? issued[customer] : [])
      for (const line of lines) count(line, book, date)
    }
  }
}

function row(label: string, part: number, whole = tally.lines): string {
  return `${label.padEnd(48)}${part.toLocaleString('en-US').padStart(8)}${((100 * part) / whole).toFixed(3).padStart(9)}%`
}

console.log(
  [
    `SYNTHETIC data: seeds ${SEEDS.join(', ')}, each one seller with ${CUSTOMERS} customers for ${WEEKS} weeks.`,
    ...Object.values(RATES).map(([rate, words]) => `${String(Math.round(rate * 100)).padStart(4)}% ${words}`),
    '',
    row('Lines', tally.lines),
    row('  posted automatically, and rightly', tally.posted),
    row('  suggested', tally.suggested),
    row('    of these, the right invoice first', tally.suggestedRightly, tally.suggested),
    row('  unmatched', tally.unmatched),
    row('  wrongly posted', wrong.usable + wrong.equalAmount + wrong.other),
    row('    a slip onto an invoice of the same amount', wrong.equalAmount),
    row('    any other slip', wrong.other),
    '',
    row('Lines with a usable reference', tally.usable),
    row('  posted automatically, and rightly', tally.usablePosted, tally.usable),
    row('  wrongly posted', wrong.usable, tally.usable),
  ].join('\n'),
)
