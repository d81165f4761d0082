import { invoiceNumberKey, keysOneSlipFrom } from '@/lib/core/invoice-number'
import { availableCents, offeredDiscounts, type MatchInvoice } from './evidence'

/** So that thousands of lines which match nothing cannot each start a search. */
const SUM_SEARCHES_PER_BOOK = 200

function file<Key, T>(index: Map<Key, T[]>, key: Key, item: T): void {
  const known = index.get(key)
  if (known) known.push(item)
  else index.set(key, [item])
}

/**
 * One customer's invoices, indexed. It need not hold them all, but it must hold every one that shares a key
 * with a line, paid or not, or "just one fits" would be a guess.
 */
export class Book<Invoice extends MatchInvoice = MatchInvoice> {
  private readonly byId = new Map<string, Invoice>()
  private readonly byKey = new Map<string, Invoice[]>()
  private readonly byOrder = new Map<string, Invoice[]>()
  private readonly byAmount = new Map<number, Invoice[]>()
  private oldestFirst?: Invoice[]
  private sumSearchesLeft = SUM_SEARCHES_PER_BOOK

  constructor(invoices: Iterable<Invoice> = []) {
    for (const invoice of invoices) this.add(invoice)
  }

  add(invoice: Invoice): void {
    if (this.byId.has(invoice.id)) return
    this.byId.set(invoice.id, invoice)
    this.oldestFirst = undefined
    file(this.byKey, invoiceNumberKey(invoice.number), invoice)
    if (invoice.purchaseOrder) file(this.byOrder, invoice.purchaseOrder, invoice)
    if (invoice.openCents === 0) return
    const discounted = offeredDiscounts(invoice).map((cents) => invoice.openCents - cents)
    for (const cents of new Set([invoice.openCents, availableCents(invoice), ...discounted]))
      file(this.byAmount, cents, invoice)
  }

  get(id: string): Invoice | undefined {
    return this.byId.get(id)
  }

  numbered(number: string): readonly Invoice[] {
    return (number && this.byKey.get(invoiceNumberKey(number))) || []
  }

  oneSlipFrom(number: string): Invoice[] {
    return [...keysOneSlipFrom(invoiceNumberKey(number))].flatMap((key) => this.byKey.get(key) ?? [])
  }

  ordered(purchaseOrder: string): readonly Invoice[] {
    return this.byOrder.get(purchaseOrder) ?? []
  }

  /** Those that this amount would have cleared when they were added. */
  clearedBy(cents: number): readonly Invoice[] {
    return this.byAmount.get(cents) ?? []
  }

  /** The invoices that are open, oldest first, or none once the book's searches are spent. */
  takeSumSearch(): Invoice[] {
    if (this.sumSearchesLeft-- <= 0) return []
    this.oldestFirst ??= [...this.byId.values()].sort(
      (a, b) => a.invoiceDate.localeCompare(b.invoiceDate) || a.number.localeCompare(b.number),
    )
    return this.oldestFirst.filter((invoice) => availableCents(invoice) !== 0)
  }
}
