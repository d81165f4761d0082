import { sql, type SQL } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { isAnyOf } from '@/db/sets'
import type { MailboxKind, RemittanceFormat } from '@/lib/core/vocabulary'
import { can, type Actor } from '@/lib/identity/actor'

/** In a bank's mailbox, these formats hold a customer's whole account number. */
const BANK_FORMATS: readonly string[] = ['x12-823', 'bai-lockbox', 'bai2'] satisfies RemittanceFormat[]

/** So does every item of these kinds. A bank's documents are its authorized-debit lists. */
const BANK_KINDS: readonly MailboxKind[] = ['bank_file', 'document']

export function namesCustomerAccount(actor: Actor, format: string): boolean {
  return actor.organizationKind === 'bank' && BANK_FORMATS.includes(format)
}

/** The one access filter for mailbox items. A viewer sees none that holds another's whole account number. */
export function mailboxItemsVisibleTo(actor: Actor): SQL {
  const isOwn = sql`${mailboxItems.organizationId} = ${actor.organizationId}`
  if (can(actor, 'pickUp') || actor.organizationKind !== 'bank') return isOwn
  return sql`(${isOwn} and not ${isAnyOf(mailboxItems.kind, BANK_KINDS)} and not ${isAnyOf(mailboxItems.format, BANK_FORMATS)})`
}
