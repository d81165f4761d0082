import { and, desc, eq, ne, or, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { bankFiles, entries } from '@/db/schema/origination'
import { accounts, accountVersions } from '@/db/schema/partners'
import { payments } from '@/db/schema/payments'
import { returns } from '@/db/schema/returns'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { PaymentStatus } from '@/lib/core/vocabulary'
import type { Actor } from '@/lib/identity/actor'

type EntryRow = typeof entries.$inferSelect

/** An entry that a bank originated, with all that a return or a change of it touches. */
export interface OwnEntry extends Pick<
  EntryRow,
  | 'id'
  | 'kind'
  | 'status'
  | 'settlementId'
  | 'traceNumber'
  | 'transactionCode'
  | 'amountCents'
  | 'effectiveDate'
  | 'format'
  | 'companyName'
  | 'companyId'
> {
  originator: { id: string; name: string }
  receiver: { id: string; name: string }
  /** The Receiver's, as the entry named it. */
  account: typeof accountVersions.$inferSelect
  /** The first of its settlement's payments. Null for a prenote. */
  payment: { id: string; reference: string; status: PaymentStatus } | null
  returnCode: string | null
}

const originatingParties = alias(parties, 'originating_parties')

/** Every look-up of an entry for a return goes through here, so a bank can reach only its own. Newest first. */
export async function loadOwnEntries(
  { db }: Context,
  bankId: string,
  where: SQL | undefined,
  limit?: number,
): Promise<OwnEntry[]> {
  const { id, kind, status, settlementId, traceNumber, transactionCode, amountCents, effectiveDate, format } =
    entries
  const firstPaymentId = sql`(select min(p.id) from ${payments} p where p.settlement_id = ${settlementId})`
  const query = db
    .select({
      ...{ id, kind, status, settlementId, traceNumber, transactionCode, amountCents, effectiveDate, format },
      originator: { id: originatingParties.id, name: originatingParties.name },
      companyName: entries.companyName,
      companyId: entries.companyId,
      receiver: { id: parties.id, name: parties.name },
      account: accountVersions,
      payment: { id: payments.id, reference: payments.reference, status: payments.status },
      returnCode: returns.code,
    })
    .from(entries)
    .innerJoin(bankFiles, eq(bankFiles.id, entries.bankFileId))
    .innerJoin(originators, eq(originators.id, entries.originatorId))
    .innerJoin(originatingParties, eq(originatingParties.id, originators.organizationId))
    .innerJoin(accountVersions, eq(accountVersions.id, entries.receiverAccountVersionId))
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .innerJoin(parties, eq(parties.id, accounts.partyId))
    .leftJoin(payments, eq(payments.id, firstPaymentId))
    .leftJoin(
      returns,
      sql`${returns.entryId} = ${id} and ${returns.kind} = 'return' and ${returns.status} = 'applied'`,
    )
    .where(and(eq(bankFiles.bankId, bankId), ne(kind, 'offset'), where))
    .orderBy(desc(effectiveDate), desc(traceNumber))
  return limit === undefined ? query : query.limit(limit)
}

/** By entry id or trace number. Trace numbers come round again, and then the newest is meant. */
export async function lookUpOwnEntry(
  context: Context,
  actor: Actor,
  idOrTrace: string,
): Promise<OwnEntry | undefined> {
  const text = cleanText(idOrTrace)
  const [entry] = await loadOwnEntries(
    context,
    actor.organizationId,
    or(eq(entries.id, text), eq(entries.traceNumber, text)),
    1,
  )
  return entry
}

export async function findOwnEntry(context: Context, actor: Actor, idOrTrace: string): Promise<OwnEntry> {
  const entry = await lookUpOwnEntry(context, actor, idOrTrace)
  if (!entry) throw notFound('entry')
  return entry
}
