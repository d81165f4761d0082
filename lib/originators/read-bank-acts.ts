import { eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { accounts } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'

const ACTS_ON_ACCOUNTS = ['account.revealed', 'account.accepted', 'account.declined']

/** What banks have done about a company and its accounts, oldest first. A bank sees only its own acts. */
export async function readBankActs(
  context: Context,
  actor: Actor,
  organizationId: string,
): Promise<HistoryEvent[]> {
  const { db } = context
  const subjects = await db
    .select({ id: originators.id })
    .from(originators)
    .where(eq(originators.organizationId, organizationId))
    .unionAll(db.select({ id: accounts.id }).from(accounts).where(eq(accounts.partyId, organizationId)))
  const history = await readHistory(context, actor, ...subjects.map(({ id }) => id))
  return history.filter(({ type }) => type.startsWith('originator.') || ACTS_ON_ACCOUNTS.includes(type))
}
