import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles, entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { findBankFileId } from '@/lib/mailbox/find-bank-file-id'
import { getItem } from '@/lib/mailbox/get-item'
import { mailboxEvent, type MailboxItem } from '@/lib/mailbox/mailbox-item'
import { lockParties } from '@/lib/partners/lock-parties'
import { findProofOfSending } from './find-proof-of-sending'
import { lockBank } from './lock-bank'
import { lockFilePayments } from './lock-file-payments'
import { undoFiling } from './undo-filing'

const NO_REASON = `Say why you refuse this file, in up to ${LIMITS.refusalReasonChars} characters.`

const refusal = z.object({
  reason: z
    .string(NO_REASON)
    .transform(cleanText)
    .refine((reason) => reason !== '' && reason.length <= LIMITS.refusalReasonChars, NO_REASON),
  neverReachedNetwork: z.literal(
    true,
    'Attest that this file never reached the ACH network. If it did, its entries can only be reversed.',
  ),
})

/** So that no agreement ends between our look at it and our commit, and leaves a payment scheduled under it. */
async function lockPartiesOf(tx: Transaction, fileId: string): Promise<void> {
  const pairs = await tx.db
    .selectDistinct({ buyerId: payments.buyerId, sellerId: payments.sellerId })
    .from(entries)
    .innerJoin(payments, eq(payments.settlementId, entries.settlementId))
    .where(eq(entries.bankFileId, fileId))
  await lockParties(
    tx,
    pairs.flatMap(({ buyerId, sellerId }) => [buyerId, sellerId]),
  )
}

/** A bank says that a file never went out, and never will. Safe to repeat: only the first call changes anything. */
export async function refuseFile(
  context: Context,
  actor: Actor,
  itemId: string,
  input: unknown,
): Promise<MailboxItem> {
  authorize(actor, 'originate', 'bank')
  const { id } = await getItem(context, actor, itemId)
  const fileId = await findBankFileId(context, actor, id)
  const { reason } = parseInput(refusal, input)

  return inTransaction(context, async (tx) => {
    await lockPartiesOf(tx, fileId)
    const bank = await lockBank(tx, actor.organizationId)
    const [item] = await tx.db.select().from(mailboxItems).where(eq(mailboxItems.id, id)).for('no key update')
    if (item!.status === 'refused') return getItem(tx, actor, id)

    await lockFilePayments(tx, fileId)
    const proof = await findProofOfSending(tx, fileId)
    if (proof) {
      throw conflict(
        'file_reached_network',
        `This file did reach the ACH network: the entry with trace number ${proof.traceNumber} has had ${proof.what}. It cannot be refused. A wrong entry can be reversed.`,
      )
    }
    await tx.db.update(mailboxItems).set({ status: 'refused' }).where(eq(mailboxItems.id, id))
    await tx.db.update(bankFiles).set({ refusalReason: reason }).where(eq(bankFiles.id, fileId))
    await recordEvents(tx, actor, [mailboxEvent(item!, 'refused')])
    await undoFiling(tx, actor, bank, fileId)
    return getItem(tx, actor, id)
  })
}
