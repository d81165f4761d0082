import { and, eq, gt, isNotNull, isNull, ne, or, sql, type SQL } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import { accounts, accountVersions } from '@/db/schema/partners'
import type { Context, Transaction } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { AccountStanding } from '@/lib/core/vocabulary'
import { lockBank } from '@/lib/origination/lock-bank'
import { lockParties } from '@/lib/partners/lock-parties'

export const STANDINGS = ['waiting', 'accepted', 'suspended', 'declined'] as const
export type Standing = (typeof STANDINGS)[number]

/** A company that has an account at a bank, or that the bank has accepted as an Originator. */
export interface Customer {
  /** The company's organization. */
  id: string
  name: string
  standing: Standing
  /** Its accounts at this bank that the bank has yet to accept or decline. */
  waitingAccountCount: number
  /** Null until it is accepted. */
  originator: typeof originators.$inferSelect | null
}

/** An account is of no use until its bank has accepted the company too. */
export function standingOfAccount(
  account: AccountStanding,
  originator: Customer['originator'] | undefined,
): Standing {
  if (account !== 'accepted') return account
  if (!originator) return 'waiting'
  return originator.isSuspended ? 'suspended' : 'accepted'
}

function countAccounts(bankId: string, where: SQL): SQL<number> {
  return sql<number>`(select count(*)::int from ${accounts}
    join ${accountVersions} on ${accountVersions.accountId} = ${accounts.id}
    join ${banks} on ${banks.routingNumber} = ${accountVersions.routingNumber}
    where ${accounts.partyId} = ${parties.id} and ${banks.id} = ${bankId}
      and ${accountVersions.supersededAt} is null and ${where})`
}

const countWaiting = (bankId: string): SQL<number> =>
  countAccounts(bankId, eq(accountVersions.standing, 'waiting'))

/** A company that was never accepted counts as declined while all of its accounts at the bank are. */
function standingAt(bankId: string): SQL<Standing> {
  return sql<Standing>`case when ${originators.isSuspended} then 'suspended'
    when ${originators.id} is not null then 'accepted'
    when ${countAccounts(bankId, ne(accountVersions.standing, 'declined'))} > 0 then 'waiting'
    else 'declined' end`
}

/** The waiting list also holds an accepted company while an account of its waits. */
export function isListedAs(bankId: string, standing: Standing): SQL | undefined {
  return or(
    eq(standingAt(bankId), standing),
    standing === 'waiting' ? gt(countWaiting(bankId), 0) : undefined,
  )
}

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
    .select({
      id: parties.id,
      name: parties.name,
      standing: standingAt(bankId),
      waitingAccountCount: countWaiting(bankId),
      originator: originators,
    })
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
