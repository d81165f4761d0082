import type { StatusWords } from '@/components/ui/status-words'
import { formatCents } from '@/lib/core/money'
import type { Standing } from '@/lib/originators/customers'

export const STANDING_WORDS: Record<Standing, StatusWords> = {
  waiting: { label: 'Waiting', tone: 'warning' },
  accepted: { label: 'Accepted', tone: 'success' },
  suspended: { label: 'Suspended', tone: 'danger' },
  declined: { label: 'Declined', tone: 'danger' },
}

export function describeLimit(cents: number | null): string {
  return cents === null ? 'No limit' : formatCents(cents)
}
