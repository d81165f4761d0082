import type { BulkAct } from '@/lib/payments/bulk-act'

export const ACT_WORDS: Record<BulkAct, { verb: string; done: string; effect: string }> = {
  approve: {
    verb: 'Approve',
    done: 'approved',
    effect: 'Each moves on its date, or on the earliest banking day after that, once nothing else holds it.',
  },
  release: {
    verb: 'Release',
    done: 'released',
    effect: 'Your bank collects each on its date, or on the earliest banking day after that.',
  },
  cancel: {
    verb: 'Cancel',
    done: 'cancelled',
    effect: 'They will not be paid. A seller that already has the remittance gets a notice.',
  },
}
