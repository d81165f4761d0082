import { ADJUSTMENT_REASONS } from '@/lib/core/adjustment-reasons'
import type { Stream } from '@/lib/core/collections'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'

// The layout is a public promise, so each field is named here and none follows from an inner type.
const LAYOUT_VERSION = 1

function adjustmentJson({ amountCents, reason, reference, memo }: Adjustment): object {
  return {
    amountCents,
    reason,
    reasonText: ADJUSTMENT_REASONS.get(reason) ?? null,
    reference: reference ?? null,
    memo: memo ?? null,
  }
}

function lineJson(line: RemittanceLine): object {
  return {
    kind: line.kind,
    qualifier: line.qualifier || null,
    invoice: line.invoice || null,
    invoiceDate: line.invoiceDate ?? null,
    purchaseOrder: line.purchaseOrder ?? null,
    grossCents: line.grossCents ?? null,
    discountCents: line.discountCents ?? 0,
    adjustments: line.adjustments.map(adjustmentJson),
    paidCents: line.paidCents,
    memo: line.memo ?? null,
  }
}

function paymentJson({ buyer, seller, ...payment }: Remittance): object {
  return {
    id: payment.paymentId,
    reference: payment.reference,
    amountCents: payment.amountCents,
    effectiveDate: payment.effectiveDate,
    movement: payment.movement,
    buyer: { name: buyer.name, customerCode: buyer.code ?? null },
    seller: { name: seller.name, vendorCode: seller.code ?? null },
    memo: payment.memo ?? null,
    lines: payment.lines.map(lineJson),
  }
}

/** One JSON document, with a payment on each line of text. */
export async function* writeRemittanceJson(remittances: Stream<Remittance[]>): AsyncGenerator<string> {
  yield `{"version":${LAYOUT_VERSION},"payments":[`
  let separator = '\n'
  for await (const batch of remittances) {
    if (batch.length === 0) continue
    yield separator + batch.map((remittance) => JSON.stringify(paymentJson(remittance))).join(',\n')
    separator = ',\n'
  }
  yield '\n]}\n'
}
