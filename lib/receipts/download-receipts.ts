import { and, asc, gt } from 'drizzle-orm'
import { payments } from '@/db/schema/payments'
import { streamBankRemittances } from '@/lib/bank-receipts/bank-remittances'
import type { Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import type { IsoDate } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'
import type { Download } from '@/lib/mailbox/download-item'
import { loadAddressee } from '@/lib/mailbox/load-addressee'
import { streamRemittances } from '@/lib/mailbox/stream-remittances'
import { writeCopy, type CopyChoice } from '@/lib/mailbox/write-copy'
import { isReceipt, paidTo, reportedTo } from './receipt-filter'

/** One day's receipts as they stand now, in any remittance format. A day with none gives a file with none. */
export async function downloadReceipts(
  context: Context,
  actor: Actor,
  { date, ...choice }: { date: IsoDate } & CopyChoice,
): Promise<Download> {
  if (actor.organizationKind !== 'company') throw forbidden('Only a company has receipts.')
  const ofThatDay = and(paidTo(actor, date), isReceipt)
  const seller = await loadAddressee(context, actor.organizationId)
  return writeCopy(context, { ...seller, purpose: 'receipts', receiptsDate: date }, choice, {
    stem: `receipts-${date}`,
    async *open() {
      yield* streamBankRemittances(context, reportedTo(actor, date), 'as_applied')
      yield* streamRemittances(context, (after, limit) =>
        context.db
          .select({ id: payments.id, lineCount: payments.lineCount })
          .from(payments)
          .where(and(ofThatDay, gt(payments.id, after)))
          .orderBy(asc(payments.id))
          .limit(limit),
      )
    },
  })
}
