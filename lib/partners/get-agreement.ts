import { and, count, desc, eq, sql, type SQL } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { organizations, parties } from '@/db/schema/organizations'
import { agreements, agreementVersions, type Acceptance } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { sharedTermsOf, type SharedTerms } from '@/lib/core/terms'
import { cleanText } from '@/lib/core/text'
import type { AccountType, AgreementStatus, VersionStatus } from '@/lib/core/vocabulary'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { loadAccounts, type CurrentAccount } from './load-accounts'
import { agreementsVisibleTo, type VersionRow } from './lock-agreement'
import { isUnauthorizedBy, waitsUnder } from './lost-authorization'
import { CODE_OF } from './partner-codes'
import { sideThatResumes } from './resume-agreement'

/** What one side brought to a version. Both sides may see all of it. */
export interface VersionSide {
  account?: { id: string; lastFour: string; type: AccountType; bankName?: string }
  code: string | null
  acceptance: Acceptance | null
}

/** Whether the Originator's bank will take entries, as things stand now. */
export interface Origination {
  standing:
    | 'accepted'
    | 'suspended'
    | 'not_accepted'
    | 'account_waiting'
    | 'account_declined'
    | 'off_network'
    | 'no_account'
  companyId?: string
}

export interface AgreementVersion extends Record<Side, VersionSide> {
  id: string
  version: number
  status: VersionStatus
  terms: SharedTerms
  /** Missing for terms that were signed outside the portal. */
  proposedBy?: Side
  origination: Origination
  createdAt: Date
}

export interface Tally {
  count: number
  amountCents: number
}

export interface Agreement extends Record<Side, { id: string; name: string; ediId: string }> {
  id: string
  status: AgreementStatus
  /** The actor's. */
  side: Side
  suspension?: { byReturn: boolean; reason: string | null; resumedBy: Side }
  /** Newest first. */
  versions: AgreementVersion[]
  current?: AgreementVersion
  proposal?: AgreementVersion
  history: HistoryEvent[]
  /** Payments that are not yet filed, and those of them that the proposal would cancel. */
  waiting: Tally
  atStake: Tally
}

type OriginatorRow = typeof originators.$inferSelect

export async function getAgreement(context: Context, actor: Actor, id: string): Promise<Agreement> {
  const { db } = context
  const [row] = await db
    .select()
    .from(agreements)
    .where(and(eq(agreements.id, cleanText(id)), agreementsVisibleTo(actor)))
  if (!row) throw notFound('agreement')
  const partyIds = [row.buyerId, row.sellerId]
  const [companies, versionRows, accounts, acceptedAt, history, waiting] = await Promise.all([
    db
      .select({ id: parties.id, name: parties.name, ediId: organizations.ediId })
      .from(parties)
      .innerJoin(organizations, eq(organizations.id, parties.id))
      .where(isAnyOf(parties.id, partyIds)),
    db
      .select()
      .from(agreementVersions)
      .where(eq(agreementVersions.agreementId, row.id))
      .orderBy(desc(agreementVersions.version)),
    Promise.all(partyIds.map((partyId) => loadAccounts(context, partyId))),
    db.select().from(originators).where(isAnyOf(originators.organizationId, partyIds)),
    readHistory(context, actor, row.id),
    tally(context, waitsUnder(row.id)),
  ])

  const versions = versionRows.map((version) =>
    describeVersion(version, row.buyerId, accounts.flat(), acceptedAt),
  )
  const current = versions.find((version) => version.id === row.currentVersionId)
  const proposed = versionRows.find(({ status }) => status === 'proposed')
  return {
    id: row.id,
    status: row.status,
    side: row.buyerId === actor.organizationId ? 'buyer' : 'seller',
    buyer: companies.find((company) => company.id === row.buyerId)!,
    seller: companies.find((company) => company.id === row.sellerId)!,
    suspension:
      row.status === 'suspended'
        ? {
            byReturn: row.suspendedBy === null,
            reason: row.suspensionReason,
            resumedBy: sideThatResumes(row, current!.terms.mechanism),
          }
        : undefined,
    versions,
    current,
    proposal: versions.find((version) => version.id === proposed?.id),
    history,
    waiting,
    atStake: proposed
      ? await tally(context, and(waitsUnder(row.id), isUnauthorizedBy(proposed.id)))
      : { count: 0, amountCents: 0 },
  }
}

async function tally({ db }: Context, where: SQL | undefined): Promise<Tally> {
  const amountCents = sql`coalesce(sum(${payments.amountCents}), 0)`.mapWith(Number)
  return (await db.select({ count: count(), amountCents }).from(payments).where(where))[0]!
}

function describeVersion(
  row: VersionRow,
  buyerId: string,
  accounts: readonly CurrentAccount[],
  acceptedAt: readonly OriginatorRow[],
): AgreementVersion {
  const accountOf = (side: Side): CurrentAccount | undefined =>
    accounts.find(({ id }) => id === row[`${side}AccountId`])
  const sideOf = (side: Side): VersionSide => {
    const account = accountOf(side)
    return {
      account: account && {
        id: account.id,
        lastFour: account.lastFour,
        type: account.type,
        bankName: account.bank?.name,
      },
      code: row[CODE_OF[side]],
      acceptance: row[`${side}Acceptance`],
    }
  }
  return {
    id: row.id,
    version: row.version,
    status: row.status,
    terms: sharedTermsOf(row),
    proposedBy: row.proposedBy === null ? undefined : row.proposedBy === buyerId ? 'buyer' : 'seller',
    buyer: sideOf('buyer'),
    seller: sideOf('seller'),
    origination: originationOf(accountOf(MECHANISMS[row.mechanism].originator), acceptedAt),
    createdAt: row.createdAt,
  }
}

function originationOf(
  account: CurrentAccount | undefined,
  acceptedAt: readonly OriginatorRow[],
): Origination {
  if (!account) return { standing: 'no_account' }
  if (!account.bank) return { standing: 'off_network' }
  const originator = acceptedAt.find(
    ({ organizationId, bankId }) => organizationId === account.partyId && bankId === account.bank?.id,
  )
  const companyId = originator?.companyId
  if (account.accountStanding === 'declined') return { standing: 'account_declined', companyId }
  if (!originator) return { standing: 'not_accepted' }
  if (account.accountStanding === 'waiting') return { standing: 'account_waiting', companyId }
  return { standing: originator.isSuspended ? 'suspended' : 'accepted', companyId }
}
