import { paymentFilter, type PaymentFilter } from '@/lib/payments/payment-filter'

/** The filter in a page's address. A value that makes no sense is left out, so that an edited link still opens. */
export function readFilter(query: Record<string, string>): PaymentFilter {
  const fields = Object.entries(paymentFilter.shape).filter(
    ([name, schema]) => query[name] && schema.safeParse(query[name]).success,
  )
  return Object.fromEntries(fields.map(([name]) => [name, query[name]]))
}
