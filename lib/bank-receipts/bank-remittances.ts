import { and, eq, gt, type SQL } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { parties } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { Remittance } from '@/lib/core/remittance'
import { PAYMENTS_PER_BATCH, slicesByLines } from '@/lib/mailbox/batches'
import { loadRemittances } from '@/lib/payments/load-remittances'
import type { BankReceipt } from './earlier-receipts'

export const UNKNOWN_PAYER = 'Unknown payer'

/** What a seller is told of an item. It has no place for the payer's account. */
export function remittanceOf(item: BankReceipt, sellerName: string): Remittance {
  return {
    paymentId: item.id,
    reference: item.reference,
    amountCents: item.amountCents,
    effectiveDate: item.date,
    movement: item.movement,
    buyer: { name: item.payerName || UNKNOWN_PAYER, code: item.customerCode ?? undefined },
    seller: { name: sellerName },
    memo: item.memo ?? undefined,
    lines: item.lines,
  }
}

/** Any number of items, in batches. `lines` says whose a reassociated one has. The caller has checked access. */
export async function* streamBankRemittances(
  context: Context,
  where: SQL,
  lines: 'as_reported' | 'as_applied',
): AsyncGenerator<Remittance[]> {
  const { db } = context
  for (let after: string | undefined = ''; after !== undefined;) {
    const page: { id: string; lineCount: number }[] = await db
      .select({ id: bankReceipts.id, lineCount: bankReceipts.lineCount })
      .from(bankReceipts)
      .where(and(where, gt(bankReceipts.id, after)))
      .orderBy(bankReceipts.id)
      .limit(PAYMENTS_PER_BATCH)
    for (const batch of slicesByLines(page)) {
      const rows = await db
        .select({ item: bankReceipts, sellerName: parties.name })
        .from(bankReceipts)
        .innerJoin(parties, eq(parties.id, bankReceipts.sellerId))
        .where(
          isAnyOf(
            bankReceipts.id,
            batch.map(({ id }) => id),
          ),
        )
        .orderBy(bankReceipts.id)
      const adviceIds = lines === 'as_applied' ? rows.flatMap(({ item }) => item.paymentId ?? []) : []
      const advices = new Map(
        (await loadRemittances(context, adviceIds)).map((one) => [one.paymentId, one.lines]),
      )
      yield rows.map(({ item, sellerName }) =>
        remittanceOf({ ...item, lines: advices.get(item.paymentId ?? '') ?? item.lines }, sellerName),
      )
    }
    after = page[PAYMENTS_PER_BATCH - 1]?.id
  }
}
