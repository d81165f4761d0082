import { eq, sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import { reassociateAdvices } from '@/lib/bank-receipts/reassociate'
import type { Transaction } from '@/lib/context'
import { followPayments } from '@/lib/receivables/follow-payments'
import {
  bankHasRemittance,
  goesThroughBank,
  isWithheld,
  owesDebitNotice,
  sellerHasRemittance,
} from './delivery-state'
import { remittanceSettingColumns } from './load-addressee'
import { sendDebitNotices } from './send-debit-notices'
import { sendRemittance } from './send-remittance'

/**
 * Sends what is ready and has not gone out yet for these payments, so it is safe to call again: remittance
 * to each seller or its bank, and debit notices to buyers. The caller holds their row locks, or has just
 * inserted them.
 */
export async function deliverRemittance(
  tx: Transaction,
  actor: ActorStamp,
  selection: { paymentIds: readonly string[] } | { uploadId: string },
): Promise<void> {
  const isSelected =
    'uploadId' in selection
      ? eq(payments.uploadId, selection.uploadId)
      : isAnyOf(payments.id, selection.paymentIds)
  const isReady = sql`${isSelected} and ${payments.status} <> 'cancelled' and not ${isWithheld}`

  await sendRemittance(tx, actor, sql`${isReady} and not ${goesThroughBank} and not ${sellerHasRemittance}`)

  const isForBank = sql`${isReady} and ${goesThroughBank} and not ${bankHasRemittance}`
  const { id, ediId } = organizations
  const banks = await tx.db
    .select({ id, name: parties.name, ediId, ...remittanceSettingColumns })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, id))
    .where(sql`${id} = any(array(select distinct ${payments.bankId} from ${payments} where ${isForBank}))`)
  for (const bank of banks)
    await sendRemittance(tx, actor, sql`${isForBank} and ${payments.bankId} = ${bank.id}`, bank)

  await sendDebitNotices(tx, actor, sql`${isReady} and ${owesDebitNotice}`)
  await followPayments(tx, actor, selection)
  await reassociateAdvices(tx, actor, isSelected)
}
