import { z } from 'zod'
import type { Context } from '@/lib/context'
import { conflict, forbidden, isAppError } from '@/lib/core/app-error'
import type { InvoiceOrder } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { authorize, type Actor } from '@/lib/identity/actor'
import { getInvoice } from './get-invoice'
import { invoiceContentInput, orderFromInput } from './invoice-input'
import type { Invoice } from './invoice-view'
import { saveOrders, type SavedInvoice } from './save-invoices'

const cancelInput = z.strictObject({
  reason: z
    .string()
    .transform(cleanText)
    .pipe(z.string().max(LIMITS.memoChars, `Keep the reason to ${LIMITS.memoChars} characters.`))
    .nullish(),
})

async function getOwnInvoice(context: Context, actor: Actor, id: string): Promise<Invoice> {
  const invoice = await getInvoice(context, actor, id)
  if (invoice.seller.id !== actor.organizationId)
    throw forbidden(`Only ${invoice.seller.name} can correct or cancel its invoice.`)
  authorize(actor, 'submit')
  return invoice
}

/** The one way to bring back an earlier version, since it is aimed at this invoice as it stands. */
export async function correctInvoice(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown,
): Promise<SavedInvoice> {
  const { number, buyer } = await getOwnInvoice(context, actor, id)
  const fields = { ...parseInput(invoiceContentInput, input), customer: buyer.id, number }
  return (await saveOrders(context, actor, [orderFromInput(fields, 'correct')]))[0]!
}

/** Safe to repeat. */
export async function cancelInvoice(
  context: Context,
  actor: Actor,
  id: string,
  input: unknown = {},
): Promise<SavedInvoice> {
  const { number, buyer, amountCents, invoiceDate } = await getOwnInvoice(context, actor, id)
  const order: InvoiceOrder = {
    ...orderFromInput({ customer: buyer.id, number, amountCents, invoiceDate }, 'cancel'),
    reason: parseInput(cancelInput, input).reason || undefined,
  }
  try {
    return (await saveOrders(context, actor, [order]))[0]!
  } catch (error) {
    // The order was made from the invoice itself, so only the invoice's state can be at fault.
    throw isAppError(error) ? conflict(error.code, error.message) : error
  }
}
