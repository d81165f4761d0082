import { and } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { SIDES } from '@/lib/core/vocabulary'
import { loadRemittanceHeads } from '@/lib/payments/load-remittances'
import { deliverToEach } from './deliver-to-each'
import { buyerHasDebitNotice, sellerHasRemittance } from './delivery-state'
import { NOTICES, noticeTitle, writeNotice, type Notice, type NoticeName } from './notices'

const ALREADY_TOLD = { remittance: sellerHasRemittance, debitNotice: buyerHasDebitNotice }

/**
 * Tells the parties what became of these payments, in one notice each. A company that both pays and is
 * paid gets one for each side, so that a total never mixes money in with money out.
 */
export async function deliverNotices(
  tx: Transaction,
  actor: ActorStamp,
  which: NoticeName | Notice,
  paymentIds: readonly string[],
): Promise<void> {
  if (paymentIds.length === 0) return
  const notice: Notice = typeof which === 'string' ? NOTICES[which] : which
  const where = and(isAnyOf(payments.id, paymentIds), notice.onlyAfter && ALREADY_TOLD[notice.onlyAfter])!

  for (const to of SIDES.filter((side) => side in notice.tells)) {
    await deliverToEach(tx, actor, {
      kind: 'notice',
      to,
      where,
      load: (batch) =>
        loadRemittanceHeads(
          tx,
          batch.map(({ id }) => id),
        ),
      compose: (recipient, batches) => ({
        format: 'text',
        extension: 'txt',
        title: noticeTitle(notice, to, recipient),
        content: writeNotice(notice, to, recipient, batches),
      }),
    })
  }
}
