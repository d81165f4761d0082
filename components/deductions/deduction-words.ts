import type { Tone } from '@/components/ui/tone'
import type { DeductionStatus } from '@/lib/core/receivables'

export const DEDUCTION_STATUS_WORDS: Record<DeductionStatus, { label: string; tone: Tone }> = {
  open: { label: 'Open', tone: 'warning' },
  disputed: { label: 'Disputed', tone: 'danger' },
  accepted: { label: 'Accepted', tone: 'neutral' },
  repaid: { label: 'Repaid', tone: 'success' },
  void: { label: 'Void', tone: 'neutral' },
}
