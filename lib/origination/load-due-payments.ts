import { and, eq } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { originators } from '@/db/schema/banks'
import { organizations } from '@/db/schema/organizations'
import { entries } from '@/db/schema/origination'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import type { MechanismName } from '@/lib/core/mechanisms'
import type { Remittance } from '@/lib/core/remittance'
import { loadRemittances } from '@/lib/payments/load-remittances'
import { paymentPartyColumns, type PaymentParties } from '@/lib/payments/payment-events'
import type { Cutoff } from './cutoff'
import { goesSameDay, ownAccountVersionId, receiverAccountVersionId, receiverId } from './due-payments'
import { loadReceiverAccounts, type ReceiverAccount } from './load-receiver-accounts'

/** All that is needed to make a payment's entry. */
export interface DuePayment extends PaymentParties {
  mechanism: MechanismName
  agreementId: string
  /** It has one already if it has been in a file before. */
  settlementId: string | null
  originator: { id: string; companyId: string } | null
  /** The header of its original entry, if that was returned. This one is then a retry. */
  returned: { companyName: string; companyId: string; effectiveDate: IsoDate } | null
  askedSameDay: boolean
  isSameDay: boolean
  originatorEdiId: string | null
  /** Null for a party with no mailbox. */
  receiverEdiId: string | null
  account: ReceiverAccount | undefined
  /** The Originator's own. It is loaded only for a bank that wants balanced files. */
  ownAccount: ReceiverAccount | undefined
  remittance: Remittance
}

const receivers = alias(organizations, 'receivers')

/** In the order given. */
export async function loadDuePayments(
  context: Context,
  cutoff: Cutoff,
  ids: readonly string[],
): Promise<DuePayment[]> {
  const rows = await context.db
    .select({
      ...paymentPartyColumns,
      mechanism: payments.mechanism,
      agreementId: payments.agreementId,
      settlementId: payments.settlementId,
      originator: { id: originators.id, companyId: originators.companyId },
      originatorEdiId: organizations.ediId,
      receiverEdiId: receivers.ediId,
      accountVersionId: receiverAccountVersionId,
      ownAccountVersionId,
      returned: {
        companyName: entries.companyName,
        companyId: entries.companyId,
        effectiveDate: entries.effectiveDate,
      },
      askedSameDay: payments.isSameDay,
      isSameDay: goesSameDay(cutoff),
    })
    .from(payments)
    .leftJoin(originators, eq(originators.id, payments.originatorId))
    .leftJoin(organizations, eq(organizations.id, originators.organizationId))
    .leftJoin(receivers, eq(receivers.id, receiverId))
    .leftJoin(
      entries,
      and(
        eq(entries.settlementId, payments.settlementId),
        eq(entries.kind, 'original'),
        eq(entries.status, 'returned'),
      ),
    )
    .where(isAnyOf(payments.id, ids))
  const accounts = await loadReceiverAccounts(
    context,
    rows.flatMap((row) => [
      row.accountVersionId,
      cutoff.bank.wantsBalancedFiles ? row.ownAccountVersionId : null,
    ]),
  )

  const rowsById = new Map(rows.map((row) => [row.id, row]))
  return (await loadRemittances(context, ids)).map((remittance) => {
    const row = rowsById.get(remittance.paymentId)!
    return {
      ...row,
      account: accounts.get(row.accountVersionId),
      ownAccount: accounts.get(row.ownAccountVersionId),
      remittance,
    }
  })
}
