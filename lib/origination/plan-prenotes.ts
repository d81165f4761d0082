import { and, eq, sql, type SQL } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { accounts, accountVersions, agreements, agreementVersions } from '@/db/schema/partners'
import { prenotes } from '@/db/schema/prenotes'
import type { Transaction } from '@/lib/context'
import { transactionCodeOf } from '@/lib/formats/nacha/codes'
import { draftBatch, draftEntry } from '@/lib/formats/nacha/drafts'
import { NachaValueError } from '@/lib/formats/nacha/fields'
import type { Cutoff } from './cutoff'
import { loadReceiverAccounts, NO_RECEIVER_ACCOUNT } from './load-receiver-accounts'
import { ENTRY_DESCRIPTIONS, type PlannedEntry } from './planned-entry'
import { tellOfLeftOut, type LeftOut } from './tell-of-left-out'

const receivers = alias(parties, 'receivers')

/** The prenotes that this bank's next ordinary cutoff takes. The query must join `originators`. */
export function isDuePrenote(bankId: string): SQL {
  return and(
    eq(prenotes.status, 'queued'),
    eq(originators.bankId, bankId),
    eq(originators.isSuspended, false),
    sql`exists (select from ${agreements} join ${agreementVersions} on ${agreementVersions.id} = ${agreements.currentVersionId}
      where ${agreements.id} = ${prenotes.agreementId} and ${agreements.status} = 'active' and ${agreementVersions.requiresPrenote})`,
  )!
}

/** There is at most one for an account, so they fit in memory. One that cannot be written stays queued. */
export async function planPrenotes(
  tx: Transaction,
  cutoff: Cutoff,
  nextEntryId: () => string,
): Promise<PlannedEntry[]> {
  const { bank, effectiveDate } = cutoff
  const due = await tx.db
    .select({
      prenote: prenotes,
      companyId: originators.companyId,
      originatingPartyId: parties.id,
      companyName: parties.name,
      receiverName: receivers.name,
    })
    .from(prenotes)
    .innerJoin(originators, eq(originators.id, prenotes.originatorId))
    .innerJoin(parties, eq(parties.id, originators.organizationId))
    .innerJoin(accountVersions, eq(accountVersions.id, prenotes.accountVersionId))
    .innerJoin(accounts, eq(accounts.id, accountVersions.accountId))
    .innerJoin(receivers, eq(receivers.id, accounts.partyId))
    .where(isDuePrenote(bank.id))
    .orderBy(prenotes.originatorId, prenotes.direction, prenotes.id)
  if (due.length === 0) return []
  const accountsById = await loadReceiverAccounts(
    tx,
    due.map(({ prenote }) => prenote.accountVersionId),
  )
  const secCode = bank.formats.some((format) => format !== 'CTX') ? 'CCD' : 'CTX'

  const leftOut: LeftOut[] = []
  const planned = due.flatMap(
    ({ prenote, originatingPartyId, companyId, companyName, receiverName }): PlannedEntry[] => {
      const { originatorId, accountVersionId, direction } = prenote
      const account = accountsById.get(accountVersionId)
      try {
        if (!account) throw new NachaValueError(NO_RECEIVER_ACCOUNT)
        // A batch of prenotes adds up to nothing, so it has no offset even in a balanced file.
        const batch = draftBatch({
          holds: direction,
          companyName,
          companyId,
          secCode,
          description: ENTRY_DESCRIPTIONS.prenote,
          effectiveDate,
          routingNumber: bank.routingNumber,
        })
        const id = nextEntryId()
        const draft = draftEntry(batch, {
          transactionCode: transactionCodeOf(account.type, direction, 'prenote'),
          routingNumber: account.routingNumber,
          accountNumber: account.number,
          amountCents: 0,
          identification: id,
          name: receiverName,
        })
        return [
          {
            kind: 'prenote',
            prenoteId: prenote.id,
            id,
            settlementId: null,
            originatorId,
            accountVersionId,
            format: secCode,
            formatReason: 'prenote',
            draft,
          },
        ]
      } catch (error) {
        if (!(error instanceof NachaValueError)) throw error
        leftOut.push({
          id: prenote.id,
          name: `prenote to ${receiverName}`,
          originatingPartyId,
          cause: error.message,
        })
        return []
      }
    },
  )
  await tellOfLeftOut(tx, cutoff, 'prenote', leftOut)
  return planned
}
