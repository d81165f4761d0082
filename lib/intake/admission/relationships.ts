import { asc, eq, or } from 'drizzle-orm'
import { banks, originators } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import { accountVersions, accounts, agreementVersions, agreements } from '@/db/schema/partners'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { EasternTime } from '@/lib/core/dates'
import { MECHANISMS, otherSide } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import type { AccountStanding, AgreementStatus } from '@/lib/core/vocabulary'

export interface KnownAccount {
  id: string
  accountId: string
  routingNumber: string
  numberHash: string
  lastFour: string
  standing: AccountStanding
  supersededAt: Date | null
}

export interface Party {
  id: string
  name: string
  ediId: string | null
  /** What the other side calls it: the vendor code of a seller, the customer code of a buyer. */
  code: string | null
  /** The current version of the account that the agreement names. */
  account: KnownAccount | undefined
  /** Every version of that account. */
  accountHistory: KnownAccount[]
}

/** The Originator at its bank. */
export interface Origination {
  originatorId: string
  bankId: string
  cutoffs: EasternTime[]
  sameDayWindows: EasternTime[]
  isSuspended: boolean
  paymentLimitCents: number | null
  dailyLimitCents: number | null
}

/** One of the sender's agreements, with all that admission needs to know about it. */
export interface Relationship extends Record<Side, Party> {
  agreementId: string
  status: AgreementStatus
  terms: typeof agreementVersions.$inferSelect
  senderSide: Side
  /** Missing if the Originator's bank is not on the network, or has not accepted it. */
  origination: Origination | undefined
}

export function counterpartyOf(relationship: Relationship): Party {
  return relationship[otherSide(relationship.senderSide)]
}

/** The sender's agreements that were ever in force: the newest for each partner and side. */
export async function loadRelationships({ db }: Context, senderId: string): Promise<Relationship[]> {
  const rows = await db
    .select({ agreement: agreements, terms: agreementVersions })
    .from(agreements)
    .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
    .where(or(eq(agreements.buyerId, senderId), eq(agreements.sellerId, senderId)))
    .orderBy(asc(agreements.id))
  const newest = [
    ...new Map(rows.map((row) => [row.agreement.buyerId + row.agreement.sellerId, row])).values(),
  ]
  const partyIds = [...new Set(newest.flatMap(({ agreement }) => [agreement.buyerId, agreement.sellerId]))]

  const [partyRows, accountRows, originatorRows] = await Promise.all([
    db
      .select({ id: parties.id, name: parties.name, ediId: organizations.ediId })
      .from(parties)
      .leftJoin(organizations, eq(organizations.id, parties.id))
      .where(isAnyOf(parties.id, partyIds)),
    db
      .select({
        id: accountVersions.id,
        accountId: accountVersions.accountId,
        routingNumber: accountVersions.routingNumber,
        numberHash: accountVersions.numberHash,
        lastFour: accountVersions.lastFour,
        standing: accountVersions.standing,
        supersededAt: accountVersions.supersededAt,
      })
      .from(accountVersions)
      .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
      .where(isAnyOf(accounts.partyId, partyIds)),
    db
      .select({
        key: { organizationId: originators.organizationId, routingNumber: banks.routingNumber },
        origination: {
          originatorId: originators.id,
          bankId: banks.id,
          cutoffs: banks.cutoffs,
          sameDayWindows: banks.sameDayWindows,
          isSuspended: originators.isSuspended,
          paymentLimitCents: originators.paymentLimitCents,
          dailyLimitCents: originators.dailyLimitCents,
        },
      })
      .from(originators)
      .innerJoin(banks, eq(banks.id, originators.bankId))
      .where(isAnyOf(originators.organizationId, partyIds)),
  ])
  const partiesById = new Map(partyRows.map((party) => [party.id, party]))
  const histories = groupBy(accountRows, (version) => version.accountId)
  const originations = new Map(
    originatorRows.map(({ key, origination }) => [key.organizationId + key.routingNumber, origination]),
  )

  function partyOf(id: string, accountId: string | null, code: string | null): Party {
    const accountHistory = histories.get(accountId ?? '') ?? []
    const account = accountHistory.find((version) => !version.supersededAt)
    return { ...partiesById.get(id)!, code, account, accountHistory }
  }

  return newest.map(({ agreement, terms }) => {
    const sides = {
      buyer: partyOf(agreement.buyerId, terms.buyerAccountId, terms.customerCode),
      seller: partyOf(agreement.sellerId, terms.sellerAccountId, terms.vendorCode),
    }
    const originator = sides[MECHANISMS[terms.mechanism].originator]
    return {
      ...sides,
      agreementId: agreement.id,
      status: agreement.status,
      terms,
      senderSide: agreement.buyerId === senderId ? 'buyer' : 'seller',
      origination: originator.account && originations.get(originator.id + originator.account.routingNumber),
    }
  })
}
