import { and, eq, isNotNull } from 'drizzle-orm'
import { agreements } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import { canCollectOnDueDate, COLLECTION_REMEDY } from '@/lib/core/terms'
import { SIDES } from '@/lib/core/vocabulary'
import { SYSTEM } from '@/lib/identity/actor'
import type { CurrentAccount } from '../load-accounts'
import { saveAgreement } from '../save-agreement'
import type { Pair } from '../versions'
import type { AgreementEntry } from './network-file'

/** By key. Every company that the file names is here, with its first account if it has one. */
export type Companies = ReadonlyMap<string, { account?: CurrentAccount }>

export async function provisionAgreement(
  tx: Transaction,
  entry: AgreementEntry,
  companies: Companies,
): Promise<void> {
  const problems = SIDES.flatMap((side) => checkSide(entry, side, companies) ?? [])
  if (entry.collectsOnDueDate && !canCollectOnDueDate(entry.mechanism))
    problems.push(errorAt('collectsOnDueDate', 'not_preauthorized', COLLECTION_REMEDY))
  if (problems.length > 0) throw invalid(problems)

  const { buyer, seller, ...terms } = entry
  const [buyerAccount, sellerAccount] = [companies.get(buyer)!.account!, companies.get(seller)!.account!]
  const pair = { buyerId: buyerAccount.partyId, sellerId: sellerAccount.partyId }
  if (await hasEnded(tx, pair)) {
    const message = `The agreement for ${buyer} to pay ${seller} was ended, and a file cannot revive it. Take it out of the file.`
    throw invalid([errorAt('buyer', 'agreement_ended', message)])
  }
  await saveAgreement(tx, SYSTEM, pair, {
    ...terms,
    buyerAccountId: buyerAccount.id,
    sellerAccountId: sellerAccount.id,
  })
}

function checkSide(entry: AgreementEntry, side: Side, companies: Companies): Problem | undefined {
  const key = entry[side]
  const company = companies.get(key)
  if (!company) {
    return errorAt(
      side,
      'unknown_company',
      `No company has the key ${key}. Check its spelling, or add it to organizations.`,
    )
  }
  if (side === 'seller' && key === entry.buyer) {
    return errorAt(side, 'same_party', `${key} cannot pay itself. Name another company.`)
  }
  if (!company.account) {
    return errorAt(
      side,
      'account_missing',
      `${key} has no account, and each side of an agreement needs one. Add it.`,
    )
  }
  if (MECHANISMS[entry.mechanism].originator === side && !company.account.bank) {
    const message = `Under ${entry.mechanism} the ${side}'s bank gets the ACH file, but ${key}'s bank (${company.account.routingNumber}) is not on the network. Add that bank, or choose another mechanism.`
    return errorAt(side, 'bank_not_on_network', message)
  }
  return undefined
}

/** Running an old file again must not restore an authorization that a buyer has withdrawn. */
async function hasEnded({ db }: Transaction, { buyerId, sellerId }: Pair): Promise<boolean> {
  const rows = await db
    .select({ status: agreements.status })
    .from(agreements)
    .where(
      and(
        eq(agreements.buyerId, buyerId),
        eq(agreements.sellerId, sellerId),
        isNotNull(agreements.currentVersionId),
      ),
    )
  return rows.length > 0 && rows.every(({ status }) => status === 'ended')
}
