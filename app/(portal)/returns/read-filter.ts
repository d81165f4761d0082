import { RETURN_STATUSES } from '@/lib/core/vocabulary'
import type { ReturnFilter } from '@/lib/returns/list-returns'

export function readFilter(query: Record<string, string>): ReturnFilter {
  return {
    status: RETURN_STATUSES.find((status) => status === query.status),
    kind: (['return', 'change'] as const).find((kind) => kind === query.kind),
    search: query.q,
  }
}
