import { formatCents } from '@/lib/core/money'
import { Book } from './book'
import {
  availableCents,
  claimedCents,
  compareDetails,
  fitsAmount,
  hasRoomFor,
  isSameSide,
  numberOf,
  purchaseOrderOf,
  type MatchInvoice,
  type MatchLine,
} from './evidence'
import { findSum } from './find-sum'

/** One invoice, or several that add up to the line. */
export interface Candidate {
  invoiceIds: string[]
  reason: string
}

const CANDIDATES_PER_CLUE = 20

const CLUES = {
  number: { weight: 5, words: 'its number fits' },
  order: { weight: 4, words: 'its purchase order is the same' },
  amount: { weight: 4, words: 'its amount fits to the cent' },
  slip: { weight: 2, words: 'its number is one typing slip away' },
  date: { weight: 2, words: 'its date is the same' },
} as const
type Clue = keyof typeof CLUES

const inWords = new Intl.ListFormat('en-US')

function firstOpen(line: MatchLine, invoices: readonly MatchInvoice[]): MatchInvoice[] {
  const open: MatchInvoice[] = []
  for (const invoice of invoices) {
    if (isSameSide(line, invoice) && availableCents(invoice) !== 0) open.push(invoice)
    if (open.length === CANDIDATES_PER_CLUE) break
  }
  return open
}

function rankSingles(line: MatchLine, book: Book): (Candidate & { isFit: boolean; score: number })[] {
  const number = numberOf(line)
  const numbered = firstOpen(line, book.numbered(number))
  const slipped = book
    .oneSlipFrom(number)
    .filter((one) => isSameSide(line, one) && hasRoomFor(one, line.paidCents))
  const ordered = firstOpen(line, book.ordered(purchaseOrderOf(line)))
  const priced = [line.paidCents, claimedCents(line)].flatMap((cents) =>
    firstOpen(line, book.clearedBy(cents)),
  )
  return [...new Set([...numbered, ...ordered, ...slipped, ...priced])]
    .flatMap((invoice) => {
      const { order, gross, date } = compareDetails(line, invoice)
      const holds: Record<Clue, boolean | undefined> = {
        number: numbered.includes(invoice),
        order: order ?? ordered.includes(invoice),
        amount: fitsAmount(line, invoice),
        slip: slipped.includes(invoice),
        date,
      }
      const clues = (Object.keys(CLUES) as Clue[]).filter((clue) => holds[clue])
      const denials = [order, gross, date].filter((agrees) => agrees === false).length
      const score = clues.reduce((total, clue) => total + CLUES[clue].weight, -2 * denials)
      if (score <= 0) return []
      const reason = `It may be ${invoice.number}: ${inWords.format(clues.map((clue) => CLUES[clue].words))}.`
      return [
        { invoiceIds: [invoice.id], reason, isFit: Boolean(holds.amount), score, age: invoice.invoiceDate },
      ]
    })
    .sort((a, b) => b.score - a.score || a.age.localeCompare(b.age))
}

function suggestSum(line: MatchLine, book: Book): Candidate[] {
  const sum = line.paidCents > 0 && findSum(book.takeSumSearch(), line.paidCents)
  if (!sum) return []
  const names =
    sum.length > 4 ? `The ${sum.length} oldest open invoices` : inWords.format(sum.map((one) => one.number))
  return [
    { invoiceIds: sum.map(({ id }) => id), reason: `${names} add up to ${formatCents(line.paidCents)}.` },
  ]
}

export function rankInBook(line: MatchLine, book: Book): Candidate[] {
  const singles = rankSingles(line, book)
  const sums = singles.some(({ isFit }) => isFit) ? [] : suggestSum(line, book)
  const isStrong = ({ score }: { score: number }): boolean => score > CLUES.order.weight
  return [...singles.filter(isStrong), ...sums, ...singles.filter((one) => !isStrong(one))].map(
    ({ invoiceIds, reason }) => ({ invoiceIds, reason }),
  )
}

/** What a line may be for among one customer's invoices, likeliest first. None of it is certain enough to post. */
export function rankCandidates(line: MatchLine, invoices: readonly MatchInvoice[]): Candidate[] {
  return rankInBook(line, new Book(invoices))
}
