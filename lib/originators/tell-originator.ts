import { eq } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'

const MEANINGS = {
  accepted:
    'Payments can now start at this bank. Your company id and any limits are under Settings, with your accounts.',
  suspended:
    'New payments that would start at this bank are rejected, and scheduled ones stay out of its files. Ask the bank to restore you.',
  restored: 'Payments are accepted again. Any that fell due meanwhile go into the next bank file.',
}

/** Puts a notice of what the actor's bank decided in the company's mailbox. */
export async function tellOriginator(
  tx: Transaction,
  actor: Actor,
  organizationId: string,
  decision: keyof typeof MEANINGS,
  reason?: string,
): Promise<void> {
  const [bank] = await tx.db.select().from(parties).where(eq(parties.id, actor.organizationId))
  await deliverLetters(tx, actor, [
    {
      to: [organizationId],
      title: `${bank!.name} ${decision} you as an Originator`,
      paragraphs: [...(reason ? [`Reason: ${reason}`] : []), MEANINGS[decision]],
    },
  ])
}
