import { groupBy } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import type { RemittanceLine } from '@/lib/core/remittance'
import { stepsOpen, type Balance } from './payable'

export interface Collectible extends Balance {
  id: string
  number: string
  dueDate: IsoDate
}

export interface Collection {
  dueDate: IsoDate
  /** Without its credit memos. */
  invoiceIds: string[]
  amountCents: number
  lines: RemittanceLine[]
}

function lineFor(invoice: Collectible, payDate: IsoDate): RemittanceLine {
  const discountCents = stepsOpen(invoice).find(({ lastDate }) => payDate <= lastDate)?.discountCents
  return {
    kind: 'item',
    qualifier: invoice.openCents < 0 ? 'CM' : 'IV',
    invoice: invoice.number,
    invoiceDate: invoice.invoiceDate,
    grossCents: invoice.openCents,
    discountCents,
    paidCents: invoice.openCents - (discountCents ?? 0),
    adjustments: [],
  }
}

/**
 * One customer's debits, one for each due date, with its credit memos netted in the first. Invoices that
 * those credits wholly cover wait for the next due date, since there is nothing to debit yet.
 */
export function planCollections(open: readonly Collectible[], earliestDate: IsoDate): Collection[] {
  const due = open.filter(({ openCents, dueDate }) => openCents > 0 && dueDate <= earliestDate)
  const byDate = [...groupBy(due, ({ dueDate }) => dueDate)].sort(([a], [b]) => a.localeCompare(b))
  const collections: Collection[] = []
  let waiting = open.filter(({ openCents }) => openCents < 0)
  for (const [dueDate, some] of byDate) {
    waiting = [...some, ...waiting]
    const lines = waiting.map((one) => lineFor(one, earliestDate))
    const amountCents = sumCents(lines, ({ paidCents }) => paidCents)
    if (amountCents <= 0) continue
    const invoiceIds = waiting.filter(({ openCents }) => openCents > 0).map(({ id }) => id)
    collections.push({ dueDate, invoiceIds, amountCents, lines })
    waiting = []
  }
  return collections
}
