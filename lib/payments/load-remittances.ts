import { asc, eq } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { parties } from '@/db/schema/organizations'
import { agreementVersions } from '@/db/schema/partners'
import { paymentLines, payments } from '@/db/schema/payments'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Remittance, RemittanceLine } from '@/lib/core/remittance'

export type RemittanceHead = Omit<Remittance, 'lines'>

const buyers = alias(parties, 'buyers')
const sellers = alias(parties, 'sellers')

/** These payments without their lines, in the order given. The caller has checked access. */
export async function loadRemittanceHeads(
  { db }: Context,
  paymentIds: readonly string[],
): Promise<RemittanceHead[]> {
  const rows = await db
    .select({
      id: payments.id,
      reference: payments.reference,
      amountCents: payments.amountCents,
      effectiveDate: payments.effectiveDate,
      mechanism: payments.mechanism,
      bankId: payments.bankId,
      memo: payments.memo,
      buyerName: buyers.name,
      sellerName: sellers.name,
      customerCode: agreementVersions.customerCode,
      vendorCode: agreementVersions.vendorCode,
    })
    .from(payments)
    .innerJoin(buyers, eq(buyers.id, payments.buyerId))
    .innerJoin(sellers, eq(sellers.id, payments.sellerId))
    .innerJoin(agreementVersions, eq(agreementVersions.id, payments.agreementVersionId))
    .where(isAnyOf(payments.id, paymentIds))

  const rowsById = new Map(rows.map((row) => [row.id, row]))
  return paymentIds.map((paymentId) => {
    const row = rowsById.get(paymentId)
    if (!row) throw new Error(`${paymentId} is missing.`)
    return {
      paymentId,
      reference: row.reference,
      amountCents: row.amountCents,
      effectiveDate: row.effectiveDate,
      movement: row.bankId === null ? 'none' : MECHANISMS[row.mechanism].direction,
      buyer: { name: row.buyerName, code: row.customerCode ?? undefined },
      seller: { name: row.sellerName, code: row.vendorCode ?? undefined },
      memo: row.memo ?? undefined,
    }
  })
}

export function toRemittanceLine(row: typeof paymentLines.$inferSelect): RemittanceLine {
  return {
    kind: row.kind,
    qualifier: row.qualifier,
    invoice: row.invoice,
    paidCents: row.paidCents,
    grossCents: row.grossCents ?? undefined,
    discountCents: row.discountCents ?? undefined,
    adjustments: row.adjustments ?? [],
    purchaseOrder: row.purchaseOrder ?? undefined,
    invoiceDate: row.invoiceDate ?? undefined,
    memo: row.memo ?? undefined,
  }
}

/** These payments with all their lines, in the order given. The caller bounds the batch. */
export async function loadRemittances(
  context: Context,
  paymentIds: readonly string[],
): Promise<Remittance[]> {
  const heads = await loadRemittanceHeads(context, paymentIds)
  const rows = await context.db
    .select()
    .from(paymentLines)
    .where(isAnyOf(paymentLines.paymentId, paymentIds))
    .orderBy(asc(paymentLines.paymentId), asc(paymentLines.position))
  const lines = groupBy(rows, (row) => row.paymentId)
  return heads.map((head) => ({ ...head, lines: lines.get(head.paymentId)?.map(toRemittanceLine) ?? [] }))
}
