import { sql, type SQL } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { can, type Actor } from '@/lib/identity/actor'

/** The one access filter for mailbox items. A bank file holds whole account numbers, so a viewer sees none. */
export function mailboxItemsVisibleTo(actor: Actor): SQL {
  const isOwn = sql`${mailboxItems.organizationId} = ${actor.organizationId}`
  return can(actor, 'pickUp') ? isOwn : sql`(${isOwn} and ${mailboxItems.kind} <> 'bank_file')`
}
