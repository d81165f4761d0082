import { and, eq, inArray } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { WAITING_STATUSES, type MailboxKind } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { authorize, type Actor } from '@/lib/identity/actor'
import { markFileSent } from '@/lib/origination/mark-file-sent'
import { forwardConfirmedRemittance } from './forward-remittance'
import { getItem } from './get-item'
import { mailboxEvent, type MailboxItem } from './mailbox-item'

type Consequence = (tx: Transaction, actor: Actor, itemId: string) => Promise<unknown>

/** What else happens, in the same transaction, when an item of this kind is confirmed. */
const ON_CONFIRM: Partial<Record<MailboxKind, Consequence>> = {
  bank_file: markFileSent,
  remittance: forwardConfirmedRemittance,
}

/** Confirms a pick-up. Safe to repeat: only the first call changes anything. */
export async function confirmItem(context: Context, actor: Actor, id: string): Promise<MailboxItem> {
  authorize(actor, 'pickUp')
  return inTransaction(context, async (tx) => {
    const item = await getItem(tx, actor, id)
    // A concurrent call waits on this row, and then finds nothing left to update.
    const [confirmed] = await tx.db
      .update(mailboxItems)
      .set({ status: 'confirmed', confirmedAt: tx.clock.now() })
      .where(and(eq(mailboxItems.id, item.id), inArray(mailboxItems.status, WAITING_STATUSES)))
      .returning({ id: mailboxItems.id, organizationId: mailboxItems.organizationId })
    if (confirmed) {
      await recordEvents(tx, actor, [mailboxEvent(confirmed, 'confirmed')])
      await ON_CONFIRM[item.kind]?.(tx, actor, item.id)
    }
    const current = await getItem(tx, actor, item.id)
    if (current.status === 'refused')
      throw conflict(
        'file_refused',
        'This file was refused, so it cannot be confirmed. Do not send it: its payments go in a new file.',
      )
    return current
  })
}
