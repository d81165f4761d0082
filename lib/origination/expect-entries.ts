import { and, eq } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { originators } from '@/db/schema/banks'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { prenotes } from '@/db/schema/prenotes'
import { reversals } from '@/db/schema/reversals'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { MECHANISMS } from '@/lib/core/mechanisms'
import { oppositeOf, type Direction, type TransactionCode } from '@/lib/formats/nacha/codes'
import { correctedVersionId, loadCorrections } from '@/lib/returns/corrected-version'
import { ownAccountVersionId, receiverAccountVersionId } from './due-payments'
import { ENTRY_DESCRIPTIONS } from './planned-entry'

/** What an entry must say. */
export interface Expectation {
  amountCents: number
  accountVersionId: string
  direction: Direction
  purpose: TransactionCode['purpose']
  description: string
  companyId: string
  /** Given where it must repeat an earlier entry's. */
  companyName?: string
  format?: string
  effectiveDate?: IsoDate
  lastDate?: IsoDate
  /** Where its batch's offset must go. */
  ownAccountVersionId: string | null
}

const earlier = alias(entries, 'earlier')
const earlierFacts = {
  companyName: earlier.companyName,
  companyId: earlier.companyId,
  amountCents: earlier.amountCents,
  accountVersionId: earlier.receiverAccountVersionId,
  format: earlier.format,
}

type Expectations = [entryId: string, Expectation][]

async function expectOfPayments({ db }: Context, ids: readonly string[]): Promise<Expectations> {
  if (ids.length === 0) return []
  const rows = await db
    .select({
      id: entries.id,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      mechanism: payments.mechanism,
      companyId: originators.companyId,
      accountVersionId: receiverAccountVersionId,
      ownAccountVersionId,
      returned: earlierFacts,
    })
    .from(entries)
    .innerJoin(payments, eq(payments.settlementId, entries.settlementId))
    .innerJoin(originators, eq(originators.id, payments.originatorId))
    .leftJoin(
      earlier,
      and(
        eq(earlier.settlementId, entries.settlementId),
        eq(earlier.kind, 'original'),
        eq(earlier.status, 'returned'),
      ),
    )
    .where(isAnyOf(entries.id, ids))
  return rows.map(({ id, mechanism, returned, ...row }) => [
    id,
    {
      ...row,
      direction: MECHANISMS[mechanism].direction,
      purpose: row.amountCents === 0 ? 'zero_dollar' : 'live',
      description: ENTRY_DESCRIPTIONS[returned ? 'retry' : 'original'],
      ...(returned && {
        companyName: returned.companyName,
        companyId: returned.companyId,
        amountCents: returned.amountCents,
      }),
    },
  ])
}

async function expectOfReversals(context: Context, ids: readonly string[]): Promise<Expectations> {
  if (ids.length === 0) return []
  const rows = await context.db
    .select({
      id: reversals.entryId,
      lastDate: reversals.lastDate,
      mechanism: payments.mechanism,
      ownAccountVersionId,
      ...earlierFacts,
    })
    .from(reversals)
    .innerJoin(payments, eq(payments.id, reversals.paymentId))
    .innerJoin(earlier, and(eq(earlier.id, reversals.originalEntryId), eq(earlier.status, 'sent')))
    .where(isAnyOf(reversals.entryId, ids))
  const corrections = await loadCorrections(
    context,
    rows.map(({ accountVersionId }) => accountVersionId),
  )
  return rows.map(({ id, mechanism, ...row }) => [
    id!,
    {
      ...row,
      accountVersionId: correctedVersionId(corrections, row.accountVersionId),
      direction: oppositeOf(MECHANISMS[mechanism].direction),
      purpose: 'live',
      description: ENTRY_DESCRIPTIONS.reversal,
    },
  ])
}

async function expectOfPrenotes({ db }: Context, ids: readonly string[]): Promise<Expectations> {
  if (ids.length === 0) return []
  const rows = await db
    .select({
      id: prenotes.entryId,
      accountVersionId: prenotes.accountVersionId,
      direction: prenotes.direction,
      companyId: originators.companyId,
    })
    .from(prenotes)
    .innerJoin(originators, eq(originators.id, prenotes.originatorId))
    .where(isAnyOf(prenotes.entryId, ids))
  return rows.map(({ id, ...row }) => [
    id!,
    {
      ...row,
      amountCents: 0,
      purpose: 'prenote',
      description: ENTRY_DESCRIPTIONS.prenote,
      ownAccountVersionId: null,
    },
  ])
}

/** Comes afresh from the payments, reversals and prenotes, so that a fault in planning cannot vouch for itself. */
export async function expectEntries(
  context: Context,
  stored: readonly Pick<typeof entries.$inferSelect, 'id' | 'kind'>[],
): Promise<Map<string, Expectation>> {
  const idsOf = (...kinds: string[]): string[] =>
    stored.filter(({ kind }) => kinds.includes(kind)).map(({ id }) => id)
  return new Map([
    ...(await expectOfPayments(context, idsOf('original', 'retry'))),
    ...(await expectOfReversals(context, idsOf('reversal'))),
    ...(await expectOfPrenotes(context, idsOf('prenote'))),
  ])
}
