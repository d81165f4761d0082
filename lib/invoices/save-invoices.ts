import { z } from 'zod'
import { invoices } from '@/db/schema/invoices'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import type { InvoiceChange, InvoiceOrder } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { ProblemList, type Problem } from '@/lib/core/problems'
import { authorize, type Actor } from '@/lib/identity/actor'
import { admitInvoices } from './admit-invoices'
import { invoiceInput, orderFromInput } from './invoice-input'
import { selectInvoices, type Invoice } from './invoice-view'
import { storeInvoices } from './store-invoices'

export interface SavedInvoice extends Invoice {
  /** Null if it was there already. */
  change: InvoiceChange | null
  warnings: Problem[]
}

const invoiceList = z
  .array(invoiceInput)
  .min(1, 'Give at least one invoice.')
  .max(LIMITS.invoicesPerLoad, 'This is too many invoices at once. Send them in several requests.')

/** All or nothing. The caller has checked who is asking. */
export function saveOrders(context: Context, actor: Actor, orders: InvoiceOrder[]): Promise<SavedInvoice[]> {
  return inTransaction(context, async (tx) => {
    const verdicts = await admitInvoices(tx, actor.organizationId, orders)
    const problems = new ProblemList()
    for (const verdict of verdicts) problems.addAll(verdict.problems)
    if (problems.hasErrors) throw invalid(problems.toArray())
    await storeInvoices(tx, actor, verdicts)

    const ids = verdicts.map(({ invoice }) => invoice!.id)
    const saved = await selectInvoices(tx, isAnyOf(invoices.id, ids), ids.length)
    const byId = new Map(saved.map((invoice) => [invoice.id, invoice]))
    return verdicts.map(({ invoice, change = null, problems: warnings }) => ({
      ...byId.get(invoice!.id)!,
      change,
      warnings,
    }))
  })
}

/** Issues each invoice of a list, or corrects the one that has its number. Answers in the same order. */
export async function saveInvoices(context: Context, actor: Actor, inputs: unknown): Promise<SavedInvoice[]> {
  authorize(actor, 'submit', 'company')
  const orders = parseInput(invoiceList, inputs).map((input, index) => orderFromInput(input, 'save', index))
  return saveOrders(context, actor, orders)
}

/** With `issue`, a number that is in use is refused, so that a slip in a form cannot overwrite an invoice. */
export async function saveInvoice(
  context: Context,
  actor: Actor,
  input: unknown,
  intent: 'save' | 'issue' = 'save',
): Promise<SavedInvoice> {
  authorize(actor, 'submit', 'company')
  const [saved] = await saveOrders(context, actor, [orderFromInput(parseInput(invoiceInput, input), intent)])
  return saved!
}
