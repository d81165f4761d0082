import { AGREEMENT_STATUSES, SIDES } from '@/lib/core/vocabulary'
import type { PartnerQuery } from '@/lib/partners/list-partners'

export function readFilter(query: Record<string, string>): PartnerQuery {
  return {
    side: SIDES.find((side) => side === query.side),
    status: AGREEMENT_STATUSES.find((status) => status === query.status),
    search: query.q,
  }
}
