import { and, eq } from 'drizzle-orm'
import { memberships, users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import type { HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { loadAccounts, type CurrentAccount } from '@/lib/partners/load-accounts'
import { findCustomer, type Customer } from './customers'
import { readBankActs } from './read-bank-acts'

export interface CustomerDetail extends Customer {
  /** Only those at this bank. */
  accounts: CurrentAccount[]
  /** Who speaks for the company, for the bank to compare with its own records. */
  admins: { name: string; email: string }[]
  history: HistoryEvent[]
}

/** One of a bank's own customers. Any other company is not found. */
export async function getCustomer(context: Context, actor: Actor, id: string): Promise<CustomerDetail> {
  const customer = await findCustomer(context, actor.organizationId, id)
  const [allAccounts, admins] = await Promise.all([
    loadAccounts(context, customer.id),
    context.db
      .select({ name: users.name, email: users.email })
      .from(memberships)
      .innerJoin(users, eq(users.id, memberships.userId))
      .where(and(eq(memberships.organizationId, customer.id), eq(memberships.role, 'admin')))
      .orderBy(users.name),
  ])
  const accounts = allAccounts.filter(({ bank }) => bank?.id === actor.organizationId)
  return { ...customer, accounts, admins, history: await readBankActs(context, actor, customer.id) }
}
