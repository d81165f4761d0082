import { groupBy } from '@/lib/core/collections'
import { sumCents } from '@/lib/core/money'

export const REFERENCES_NAMED = 20

/** The payments that were refused for one cause. */
export interface RefusalGroup {
  message: string
  paymentCount: number
  /** Of the first few. */
  references: string[]
}

export interface BulkOutcome {
  /** Those that allow the act, and their total. */
  ids: string[]
  amountCents: number
  refused: RefusalGroup[]
}

/** The outcomes of several batches as one. */
export function joinOutcomes(outcomes: readonly BulkOutcome[]): BulkOutcome {
  const byCause = groupBy(
    outcomes.flatMap(({ refused }) => refused),
    ({ message }) => message,
  )
  return {
    ids: outcomes.flatMap(({ ids }) => ids),
    amountCents: sumCents(outcomes, ({ amountCents }) => amountCents),
    refused: Array.from(byCause, ([message, groups]) => ({
      message,
      paymentCount: groups.reduce((sum, { paymentCount }) => sum + paymentCount, 0),
      references: groups.flatMap(({ references }) => references).slice(0, REFERENCES_NAMED),
    })),
  }
}
