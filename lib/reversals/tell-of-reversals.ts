import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { loadRemittanceHeads } from '@/lib/payments/load-remittances'
import type { LockedReversal } from './lock-reversals'

export interface Telling {
  /** Completes `Payment A-1 …`. */
  happened: string
  explanation: string
  tellsBank?: boolean
}

/** One notice for each reversal, to both parties. */
export async function tellOfReversals(
  tx: Transaction,
  actor: ActorStamp,
  locked: readonly LockedReversal[],
  tell: (reversal: LockedReversal) => Telling,
): Promise<void> {
  const heads = await loadRemittanceHeads(
    tx,
    locked.map(({ payment }) => payment.id),
  )
  const letters = locked.map((reversal, index) => {
    const { reference, amountCents, buyer, seller, effectiveDate } = heads[index]!
    const { buyerId, sellerId, bankId } = reversal.payment
    const { happened, explanation, tellsBank } = tell(reversal)
    return {
      to: [buyerId, sellerId, tellsBank ? bankId : null],
      title: `Payment ${reference} ${happened}`,
      paragraphs: [
        `Payment ${reference}: ${formatCents(amountCents)} from ${buyer.name} to ${seller.name}, dated ${formatDate(effectiveDate)}`,
        explanation,
      ],
    }
  })
  await deliverLetters(tx, actor, letters)
}
