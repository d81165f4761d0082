import { and, eq, isNotNull, isNull, or, sql, type SQL } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import { accounts, accountVersions } from '@/db/schema/partners'
import type { Context, Transaction } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import { lockBank } from '@/lib/origination/lock-bank'
import { lockParties } from '@/lib/partners/lock-parties'

export const STANDINGS = ['waiting', 'accepted', 'suspended'] as const
export type Standing = (typeof STANDINGS)[number]

/** A company that has an account at a bank, or that the bank has accepted as an Originator. */
export interface Customer {
  /** The company's organization. */
  id: string
  name: string
  standing: Standing
  /** Null while it waits. */
  originator: typeof originators.$inferSelect | null
}

export const STANDING = sql<Standing>`case when ${originators.id} is null then 'waiting'
  when ${originators.isSuspended} then 'suspended' else 'accepted' end`

/** A bank's customers that meet a condition, in the order in which they joined the network. */
export function selectCustomers(
  { db }: Context,
  bankId: string,
  where: SQL | undefined,
  limit: number,
): Promise<Customer[]> {
  const accountHolders = db
    .select({ id: accounts.partyId })
    .from(accounts)
    .innerJoin(accountVersions, eq(accountVersions.accountId, accounts.id))
    .innerJoin(banks, eq(banks.routingNumber, accountVersions.routingNumber))
    .where(and(eq(banks.id, bankId), isNull(accountVersions.supersededAt)))
  return db
    .select({ id: parties.id, name: parties.name, standing: STANDING, originator: originators })
    .from(parties)
    .innerJoin(organizations, eq(organizations.id, parties.id))
    .leftJoin(originators, and(eq(originators.organizationId, parties.id), eq(originators.bankId, bankId)))
    .where(and(or(isNotNull(originators.id), sql`${parties.id} in ${accountHolders}`), where))
    .orderBy(parties.id)
    .limit(limit)
}

export async function findCustomer(context: Context, bankId: string, id: string): Promise<Customer> {
  const [customer] = await selectCustomers(context, bankId, eq(parties.id, cleanText(id)), 1)
  if (!customer) throw notFound('company')
  return customer
}

/** Waits for the company's own admissions and the bank's cutoff, so that neither sees half of a change. */
export async function lockCustomer(tx: Transaction, bankId: string, id: string): Promise<Customer> {
  await lockParties(tx, [(await findCustomer(tx, bankId, id)).id])
  await lockBank(tx, bankId)
  return findCustomer(tx, bankId, id)
}
