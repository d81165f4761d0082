import { z } from 'zod'
import { isIsoDate } from '@/lib/core/dates'
import type { InvoiceOrder } from '@/lib/core/invoice-order'
import { areSoundTerms } from '@/lib/core/payment-terms'

const NO_DATE = 'Give a real date as YYYY-MM-DD.'
const NO_CUSTOMER = 'Name the customer by its code, id or name.'

const date = z.string(NO_DATE).refine(isIsoDate, NO_DATE)
// Admission applies the real limits, with better words. This only keeps out the absurd.
const text = z.string().max(1000)

const terms = z
  .strictObject({
    netDays: z.int(),
    discounts: z.array(z.strictObject({ days: z.int(), basisPoints: z.int() })).default([]),
    extraDays: z.int().default(0),
  })
  .refine(
    areSoundTerms,
    'Each discount must be later and smaller than the one before, and within the net days.',
  )

/** Strict, because a misspelt `dueDate` or `terms` that was ignored would change what is owed when. */
export const invoiceContentInput = z.strictObject({
  amountCents: z.int('Give a whole number of cents.'),
  invoiceDate: date,
  dueDate: date.nullish(),
  purchaseOrder: text.nullish(),
  terms: z.union([text, terms], 'Give terms as text, such as “2/10 net 30”, or as an object.').nullish(),
  memo: text.nullish(),
})

export const invoiceInput = invoiceContentInput.extend({
  customer: z.string(NO_CUSTOMER).trim().min(1, NO_CUSTOMER).max(1000),
  number: z.string('Give the invoice number.').max(1000),
})

/** The reader for the form and the API. `index` is its place in a list. */
export function orderFromInput(
  { customer, ...fields }: z.output<typeof invoiceInput>,
  intent: InvoiceOrder['intent'],
  index?: number,
): InvoiceOrder {
  return {
    ...fields,
    intent,
    location: index === undefined ? 'invoice' : `index ${index}`,
    locate: (field) => (index === undefined ? field : `${index}.${field}`),
    customer: { label: customer },
    problems: [],
  }
}
