import type { Side } from '@/lib/core/payment-order'
import { cleanText } from '@/lib/core/text'
import { payableFilter, type PayableFilter } from '@/lib/payables/list-payables'

/** A value that no filter has is passed over, since people edit addresses. */
export function readPayableFilter(query: Record<string, string>): PayableFilter & { side: Side } {
  return {
    side: query.side === 'seller' ? 'seller' : 'buyer',
    show: payableFilter.shape.show.safeParse(query.show).data,
    partner: cleanText(query.partner ?? ''),
    search: cleanText(query.q ?? ''),
  }
}
