import { sql, type SQL } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { isAnyOf } from '@/db/sets'
import type { RemittanceFormat } from '@/lib/core/vocabulary'
import { can, type Actor } from '@/lib/identity/actor'

/** In a bank's mailbox, these formats hold a customer's whole account number. */
const BANK_FORMATS: readonly string[] = ['x12-823', 'bai-lockbox', 'bai2'] satisfies RemittanceFormat[]

export function namesCustomerAccount(actor: Actor, format: string): boolean {
  return actor.organizationKind === 'bank' && BANK_FORMATS.includes(format)
}

/** The one access filter for mailbox items. A viewer sees none that holds another's whole account number. */
export function mailboxItemsVisibleTo(actor: Actor): SQL {
  const isOwn = sql`${mailboxItems.organizationId} = ${actor.organizationId}`
  if (can(actor, 'pickUp') || actor.organizationKind !== 'bank') return isOwn
  return sql`(${isOwn} and ${mailboxItems.kind} <> 'bank_file' and not ${isAnyOf(mailboxItems.format, BANK_FORMATS)})`
}
