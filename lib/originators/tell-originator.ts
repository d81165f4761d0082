import { eq } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import type { CurrentAccount } from '@/lib/partners/load-accounts'

const MEANINGS = {
  accepted:
    'Payments can now start from the accounts that it accepted. They are under Settings, with your company id and any limits.',
  declined:
    'No payment can start at this bank, and none of its lockbox or incoming ACH receipts will reach you here. If that is a mistake, speak to the bank.',
  suspended:
    'New payments that would start at this bank are rejected, and scheduled ones stay out of its files. Ask the bank to restore you.',
  restored: 'Payments are accepted again. Any that fell due meanwhile go into the next bank file.',
}

const ACCOUNT_MEANINGS = {
  accepted:
    'It can now be used for payments that start at this bank, and for the receipts that the bank reports.',
  declined:
    'No payment can start from it, and none of its lockbox or incoming ACH receipts will reach you here. If that is a mistake, speak to the bank.',
}

/** Puts a notice of what the actor's bank decided in the company's mailbox. */
export async function tellOriginator(
  tx: Transaction,
  actor: Actor,
  organizationId: string,
  decision: keyof typeof MEANINGS,
  reason?: string,
): Promise<void> {
  await tell(tx, actor, organizationId, `${decision} you as an Originator`, MEANINGS[decision], reason)
}

/** The same, for a decision about one account. */
export async function tellOfAccount(
  tx: Transaction,
  actor: Actor,
  { partyId, lastFour }: CurrentAccount,
  decision: keyof typeof ACCOUNT_MEANINGS,
  reason?: string,
): Promise<void> {
  await tell(
    tx,
    actor,
    partyId,
    `${decision} your account ending in ${lastFour}`,
    ACCOUNT_MEANINGS[decision],
    reason,
  )
}

async function tell(
  tx: Transaction,
  actor: Actor,
  to: string,
  deed: string,
  meaning: string,
  reason: string | undefined,
): Promise<void> {
  const [bank] = await tx.db.select().from(parties).where(eq(parties.id, actor.organizationId))
  await deliverLetters(tx, actor, [
    {
      to: [to],
      title: `${bank!.name} ${deed}`,
      paragraphs: [...(reason ? [`Reason: ${reason}`] : []), meaning],
    },
  ])
}
