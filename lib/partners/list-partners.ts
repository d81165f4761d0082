import { and, eq, inArray, isNull, or, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { banks } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { accountVersions, agreements, agreementVersions } from '@/db/schema/partners'
import type { Context } from '@/lib/context'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import type { EasternTime, IsoDate } from '@/lib/core/dates'
import { MECHANISM_NAMES, MECHANISMS, type MechanismName } from '@/lib/core/mechanisms'
import { parseInput } from '@/lib/core/parse-input'
import type { Side } from '@/lib/core/payment-order'
import { cleanText } from '@/lib/core/text'
import { AGREEMENT_STATUSES, SIDES, type AgreementStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

/** One agreement, seen from the actor's side of it. */
export interface Partner {
  agreementId: string
  partyId: string
  name: string
  /** The actor's own side. */
  side: Side
  status: AgreementStatus
  mechanism: MechanismName
  /** The actor's code for the partner: a buyer's vendor code, or a seller's customer code. */
  code: string | null
  /** The partner's code for the actor. */
  theirCode: string | null
  limitCents: number | null
  ownLastFour: string | null
  theirLastFour: string | null
  /** The first day on which a payment ordered now can move. */
  earliestDate: IsoDate
}

type Row = Omit<Partner, 'earliestDate'> & { noticeDays: number; cutoffs: EasternTime[] | null }

const partnerQuery = z.object({
  search: z.string().transform(cleanText).optional(),
  side: z.enum(SIDES).optional(),
  status: z.enum(AGREEMENT_STATUSES).optional(),
  after: z.string().transform(cleanText).optional(),
})

export type PartnerQuery = z.input<typeof partnerQuery> & PageRequest

const buyerAccount = alias(accountVersions, 'buyer_account')
const sellerAccount = alias(accountVersions, 'seller_account')
const buyerOriginates = MECHANISM_NAMES.filter((name) => MECHANISMS[name].originator === 'buyer')

/** The actor's agreements that have accepted terms, by the partner's name. */
export async function listPartners(
  context: Context,
  actor: Actor,
  query: PartnerQuery = {},
): Promise<Page<Partner>> {
  const { search, side, status, after } = parseInput(partnerQuery, query)
  const isBuyer = eq(agreements.buyerId, actor.organizationId)
  const isSeller = eq(agreements.sellerId, actor.organizationId)
  const bySide = <T>(asBuyer: SQLWrapper, asSeller: SQLWrapper): SQL<T> =>
    sql<T>`case when ${isBuyer} then ${asBuyer} else ${asSeller} end`
  const code = bySide<string | null>(agreementVersions.vendorCode, agreementVersions.customerCode)
  const originatingBank = sql`case when ${inArray(agreementVersions.mechanism, buyerOriginates)}
    then ${buyerAccount.routingNumber} else ${sellerAccount.routingNumber} end`
  const [afterId, ...afterName] = after?.split(' ') ?? []

  const { data, next } = await fetchPage<Row>(
    query,
    (row) => `${row.agreementId} ${row.name}`,
    (rowLimit) =>
      context.db
        .select({
          agreementId: agreements.id,
          partyId: parties.id,
          name: parties.name,
          side: bySide<Side>(sql`'buyer'`, sql`'seller'`),
          status: agreements.status,
          mechanism: agreementVersions.mechanism,
          code,
          theirCode: bySide<string | null>(agreementVersions.customerCode, agreementVersions.vendorCode),
          limitCents: agreementVersions.limitCents,
          ownLastFour: bySide<string | null>(buyerAccount.lastFour, sellerAccount.lastFour),
          theirLastFour: bySide<string | null>(sellerAccount.lastFour, buyerAccount.lastFour),
          noticeDays: agreementVersions.noticeDays,
          cutoffs: banks.cutoffs,
        })
        .from(agreements)
        .innerJoin(agreementVersions, eq(agreementVersions.id, agreements.currentVersionId))
        .innerJoin(parties, eq(parties.id, bySide(agreements.sellerId, agreements.buyerId)))
        .leftJoin(
          buyerAccount,
          and(
            eq(buyerAccount.accountId, agreementVersions.buyerAccountId),
            isNull(buyerAccount.supersededAt),
          ),
        )
        .leftJoin(
          sellerAccount,
          and(
            eq(sellerAccount.accountId, agreementVersions.sellerAccountId),
            isNull(sellerAccount.supersededAt),
          ),
        )
        .leftJoin(banks, eq(banks.routingNumber, originatingBank))
        .where(
          and(
            side ? { buyer: isBuyer, seller: isSeller }[side] : or(isBuyer, isSeller),
            status && eq(agreements.status, status),
            search
              ? sql`strpos(lower(concat_ws(' ', ${parties.name}, ${code})), lower(${search})) > 0`
              : undefined,
            afterId
              ? sql`(lower(${parties.name}), ${agreements.id}) > (lower(${afterName.join(' ')}), ${afterId})`
              : undefined,
          ),
        )
        .orderBy(sql`lower(${parties.name})`, agreements.id)
        .limit(rowLimit),
  )

  const now = context.clock.now()
  const partners = data.map(({ noticeDays, cutoffs, ...partner }) => {
    const waitDays = MECHANISMS[partner.mechanism].waitsFor === 'notice' ? noticeDays : 0
    return { ...partner, earliestDate: addBankingDays(earliestDate(now, cutoffs ?? []), waitDays) }
  })
  return { data: partners, next }
}
