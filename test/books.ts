import { inTransaction } from '@/lib/context'
import { addDays, toEastern } from '@/lib/core/dates'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { addReceipts } from '@/lib/receivables/open-receipts'

/** Shorthand for filling one seller's books. */
export function booksOf({ context }, seller) {
  const today = () => toEastern(context.clock.now()).date
  return {
    /** Each invoice is `number: [cents, days from today until it is due]`, and is dated 30 days before that. */
    invoice(customer, invoices: Record<string, [number, number]>) {
      const inputs = Object.entries(invoices).map(([number, [amountCents, dueIn]]) => ({
        customer,
        number,
        amountCents,
        invoiceDate: addDays(today(), Math.min(0, dueIn - 30)),
        dueDate: addDays(today(), dueIn),
      }))
      return saveInvoices(context, seller, inputs)
    },

    /** A check that is posted at once. Each line is `invoice: cents` or `invoice: {its fields}`. */
    async receive(buyer, reference, paid, { date = today(), within = context } = {}) {
      const lines = Object.entries(paid).map(([invoice, line]) => ({
        kind: 'item',
        qualifier: 'IV',
        invoice,
        adjustments: [],
        ...(typeof line === 'number' ? { paidCents: line } : line),
      }))
      const amountCents = lines.reduce((total, line) => total + line.paidCents, 0)
      const parties = { sellerId: seller.organizationId, buyerId: buyer.organizationId, payerName: 'PAYER' }
      const [id] = await inTransaction(within, (tx) =>
        addReceipts(tx, seller, [{ ...parties, source: 'lockbox', reference, amountCents, date, lines }]),
      )
      return id
    },
  }
}
