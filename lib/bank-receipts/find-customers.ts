import { and, eq, sql } from 'drizzle-orm'
import { lockboxes } from '@/db/schema/bank-receipts'
import { banks, originators } from '@/db/schema/banks'
import { accounts, accountVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { groupBy, memoize } from '@/lib/core/collections'
import { errorAt, type Problem } from '@/lib/core/problems'
import { cleanText, shorten } from '@/lib/core/text'
import { hashAccountNumber, lastFourOf } from '@/lib/partners/account-numbers'
import { numberKey, type ReportedReceipt } from './reported-receipt'

/** The customer that a receipt is for, and the account that it went into. */
export interface Holder {
  sellerId: string
  accountVersionId: string
}

/** Tells which of one bank's own customers a receipt is for. No other bank's can be reached through it. */
export async function loadCustomerFinder(
  { db, vault }: Context,
  bankId: string,
): Promise<(receipt: ReportedReceipt) => Holder | Problem> {
  const boxes = await db.select().from(lockboxes).where(eq(lockboxes.bankId, bankId))
  const held = await db
    .select({
      sellerId: accounts.partyId,
      accountVersionId: accountVersions.id,
      routingNumber: accountVersions.routingNumber,
      numberHash: accountVersions.numberHash,
    })
    .from(accountVersions)
    .innerJoin(banks, and(eq(banks.id, bankId), eq(banks.routingNumber, accountVersions.routingNumber)))
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .innerJoin(
      originators,
      and(eq(originators.organizationId, accounts.partyId), eq(originators.bankId, bankId)),
    )
    // Anyone can type an account number as its own, so the bank must have accepted both company and account.
    .where(eq(accountVersions.standing, 'accepted'))
    .orderBy(sql`${accountVersions.supersededAt} desc nulls first`, accounts.id)

  const boxOwners = new Map(boxes.map(({ number, customerId }) => [number, customerId]))
  const byNumber = groupBy(held, ({ numberHash }) => numberHash)
  const bySeller = groupBy(held, ({ sellerId }) => sellerId)
  const hash = memoize((number: string) => hashAccountNumber(vault, number))

  return ({ account, lockbox = '', location }) => {
    const boxOwner = boxOwners.get(numberKey(lockbox))
    const holders = (account?.number ? (byNumber.get(hash(account.number)) ?? []) : []).filter(
      ({ routingNumber }) => routingNumber === (account?.routingNumber ?? routingNumber),
    )
    const [found] = holders.length > 0 ? holders : (bySeller.get(boxOwner ?? '') ?? [])
    if (found && holders.every(({ sellerId }) => sellerId === (boxOwner ?? found.sellerId)))
      return { sellerId: found.sellerId, accountVersionId: found.accountVersionId }
    if (found) {
      const message =
        'Its account or its lockbox fits more than one of your customers. Correct theirs under Originators, and send the file again.'
      return errorAt(location, 'ambiguous_customer', message)
    }
    const message = account?.number
      ? `You have accepted no account ending in ${cleanText(lastFourOf(account.number))} for any customer. If it is a customer's, accept it under Originators`
      : `No customer with an accepted account has the lockbox "${shorten(cleanText(lockbox), 30)}". Assign it on the customer's page under Originators`
    return errorAt(location, 'unknown_customer', `${message}, and send the file again.`)
  }
}
