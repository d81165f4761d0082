import { and, eq, lte, not, sql, type SQL } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { reversals } from '@/db/schema/reversals'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { writeReferenceAddenda } from '@/lib/formats/nacha/ccd-addenda'
import { directionOf, oppositeOf, transactionCodeOf } from '@/lib/formats/nacha/codes'
import { draftEntry } from '@/lib/formats/nacha/drafts'
import { NachaValueError } from '@/lib/formats/nacha/fields'
import { correctedVersionId, loadCorrections } from '@/lib/returns/corrected-version'
import { dropReversals, isPastFiling } from '@/lib/reversals/drop-reversals'
import { isAmong, lockReversals } from '@/lib/reversals/lock-reversals'
import type { Cutoff } from './cutoff'
import { ownAccountVersionId, receiverId } from './due-payments'
import { loadReceiverAccounts, NO_RECEIVER_ACCOUNT } from './load-receiver-accounts'
import { draftBankBatch, ENTRY_DESCRIPTIONS, type PlannedEntry } from './planned-entry'
import { tellOfLeftOut, type LeftOut } from './tell-of-left-out'

/** The reversals that a file with this date takes. The query must join `payments` and the original in `entries`. */
export function isDueReversal(bankId: string, effectiveDate: IsoDate): SQL {
  return and(
    eq(reversals.status, 'requested'),
    eq(payments.bankId, bankId),
    not(isPastFiling(effectiveDate)),
    // Money cannot go back before it has moved.
    lte(entries.effectiveDate, effectiveDate),
    sql`not exists (select from ${originators} where ${originators.id} = ${entries.originatorId} and ${originators.isSuspended})`,
  )!
}

/** People ask for them one at a time, so they fit in memory. One that cannot be written waits until it lapses. */
export async function planReversals(
  tx: Transaction,
  cutoff: Cutoff,
  nextEntryId: () => string,
): Promise<PlannedEntry[]> {
  const { actor, bank, effectiveDate } = cutoff
  await dropReversals(tx, actor, and(eq(payments.bankId, bank.id), isPastFiling(effectiveDate)))
  const locked = await lockReversals(tx, isDueReversal(bank.id, effectiveDate))
  if (locked.length === 0) return []
  const rows = await tx.db
    .select({
      id: reversals.id,
      original: entries,
      reference: payments.reference,
      receiverName: parties.name,
      originatingPartyId: originators.organizationId,
      ownAccountVersionId,
    })
    .from(reversals)
    .innerJoin(entries, eq(entries.id, reversals.originalEntryId))
    .innerJoin(payments, eq(payments.id, reversals.paymentId))
    .innerJoin(originators, eq(originators.id, entries.originatorId))
    .innerJoin(parties, eq(parties.id, receiverId))
    .where(isAmong(locked))
  const rowsById = new Map(rows.map((row) => [row.id, row]))
  const corrections = await loadCorrections(
    tx,
    rows.map(({ original }) => original.receiverAccountVersionId),
  )
  const versionIdOf = (original: typeof entries.$inferSelect): string =>
    correctedVersionId(corrections, original.receiverAccountVersionId)
  const accounts = await loadReceiverAccounts(
    tx,
    rows.flatMap((row) => [versionIdOf(row.original), row.ownAccountVersionId]),
  )

  const leftOut: LeftOut[] = []
  const planned = locked.flatMap((reversal): PlannedEntry[] => {
    const { original, reference, receiverName, originatingPartyId, ...row } = rowsById.get(reversal.id)!
    const { companyName, companyId, format, settlementId, originatorId } = original
    const account = accounts.get(versionIdOf(original))
    const direction = oppositeOf(directionOf(original.transactionCode))
    try {
      if (!account) throw new NachaValueError(NO_RECEIVER_ACCOUNT)
      const batch = draftBankBatch(
        cutoff,
        {
          holds: direction,
          companyName,
          companyId,
          secCode: format === 'CTX' ? 'CTX' : 'CCD',
          description: ENTRY_DESCRIPTIONS.reversal,
          effectiveDate,
        },
        accounts.get(row.ownAccountVersionId),
      )
      const id = nextEntryId()
      const draft = draftEntry(batch, {
        transactionCode: transactionCodeOf(account.type, direction, 'live'),
        routingNumber: account.routingNumber,
        accountNumber: account.number,
        amountCents: original.amountCents,
        identification: id,
        name: receiverName,
        paymentInformation: format === 'CCD+' ? writeReferenceAddenda(reference, companyId) : undefined,
      })
      return [
        {
          kind: 'reversal',
          reversal,
          id,
          settlementId,
          originatorId,
          accountVersionId: account.id,
          format,
          formatReason: 'reversal',
          draft,
        },
      ]
    } catch (error) {
      if (!(error instanceof NachaValueError)) throw error
      leftOut.push({
        id: reversal.id,
        name: `reversal of payment ${reference}`,
        originatingPartyId,
        cause: error.message,
      })
      return []
    }
  })
  await tellOfLeftOut(tx, cutoff, 'reversal', leftOut)
  return [
    ...groupBy(planned, ({ draft: { batch } }) => `${batch.record} ${batch.offsetAccount?.id}`).values(),
  ].flat()
}
