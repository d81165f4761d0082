import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import type { Side } from '@/lib/core/payment-order'
import type { Actor } from '@/lib/identity/actor'
import { listPayables } from './list-payables'
import type { Payable } from './payable'

export interface Ticked {
  side: Side
  /** One list for each partner, and so for each payment. */
  groups: Payable[][]
  /** How many were paid, cancelled or put under way since they were ticked. */
  droppedCount: number
}

export async function loadTicked(
  context: Context,
  actor: Actor,
  side: Side,
  ticked: readonly string[],
): Promise<Ticked> {
  const ids = [...new Set(ticked)]
  const limit = LIMITS.invoicesTicked
  const { data } = await listPayables(context, actor, { side, ids: ids.slice(0, limit), limit })
  const payable = data.filter(({ obstacle }) => !obstacle)
  return {
    side,
    groups: [...groupBy(payable, ({ partner }) => partner.id).values()],
    droppedCount: ids.length - payable.length,
  }
}
