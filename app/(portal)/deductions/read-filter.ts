import { deductionFilter, type DeductionFilter } from '@/lib/deductions/list-deductions'

/** A value that no filter has is passed over, since people edit addresses. */
export function readDeductionFilter(query: Record<string, string>): DeductionFilter {
  const { status, kind } = deductionFilter.shape
  return { status: status.safeParse(query.status).data, kind: kind.safeParse(query.kind).data, q: query.q }
}
