import { and, asc, eq, gt } from 'drizzle-orm'
import { mailboxItemPayments } from '@/db/schema/deliveries'
import { payments } from '@/db/schema/payments'
import type { Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { errorAt } from '@/lib/core/problems'
import type { Remittance } from '@/lib/core/remittance'
import { loadRemittances } from '@/lib/payments/load-remittances'
import type { Content } from '@/lib/storage/blobs'
import { PAYMENTS_PER_BATCH, slicesByLines } from './batches'
import { loadAddressee } from './load-addressee'
import type { MailboxItem } from './mailbox-item'
import { findWriter, REMITTANCE_WRITERS } from './remittance-formats'

async function* remittancesIn(context: Context, itemId: string): AsyncGenerator<Remittance[]> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: { id: string; lineCount: number }[] = await context.db
      .select({ id: payments.id, lineCount: payments.lineCount })
      .from(mailboxItemPayments)
      .innerJoin(payments, eq(payments.id, mailboxItemPayments.paymentId))
      // The bound is given for both tables, or a merge join would read payments from the start each time.
      .where(
        and(
          eq(mailboxItemPayments.itemId, itemId),
          gt(mailboxItemPayments.paymentId, after),
          gt(payments.id, after),
        ),
      )
      .orderBy(asc(mailboxItemPayments.paymentId))
      .limit(PAYMENTS_PER_BATCH)
    for (const batch of slicesByLines(page))
      yield await loadRemittances(
        context,
        batch.map(({ id }) => id),
      )
    after = page[PAYMENTS_PER_BATCH - 1]?.id
  }
}

/** Writes a remittance item's payments again in another format. The caller has checked access. */
export async function rewriteRemittance(
  context: Context,
  ownerId: string,
  item: MailboxItem,
  format: string,
): Promise<{ name: string; content: Content }> {
  const writer = findWriter(format)
  if (item.kind !== 'remittance' || !writer) {
    const formats =
      item.kind === 'remittance' ? REMITTANCE_WRITERS.map((known) => known.format) : [item.format]
    const message = `This item does not come in that format. Ask for ${formats.join(' or ')}.`
    throw invalid([errorAt('format', 'unknown_format', message)])
  }
  const owner = await loadAddressee(context, ownerId)
  return {
    name: item.name.replace(/\.\w+$/, `.${writer.extension}`),
    content: writer.write(remittancesIn(context, item.id), { ...owner, context }),
  }
}
