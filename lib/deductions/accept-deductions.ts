import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { writeOff } from '@/lib/receivables/write-off'
import { deductionIds, lockDeductions } from './lock-deductions'
import { tellBuyers } from './tell-buyers'

/** Writes off what is still owed of each. A buyer hears of it only if that ends a dispute. */
export async function acceptDeductions(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'writeOff', 'company')
  const ids = parseInput(deductionIds, input)
  await inTransaction(context, async (tx) => {
    const items = await lockDeductions(tx, actor, ids, 'accept')
    await writeOff(tx, actor, items)
    await tellBuyers(
      tx,
      actor,
      'dispute_accepted',
      items.filter(({ status }) => status === 'disputed'),
    )
  })
}
