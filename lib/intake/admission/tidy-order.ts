import { LIMITS } from '@/lib/core/limits'
import type { PartyClues, PaymentOrder } from '@/lib/core/payment-order'
import type { RemittanceLine } from '@/lib/core/remittance'
import { cleanText, shorten } from '@/lib/core/text'

function tidy(text: string | undefined): string | undefined {
  return (text && cleanText(text)) || undefined
}

function tidyMemo(text: string | undefined): string | undefined {
  return (text && shorten(cleanText(text), LIMITS.memoChars)) || undefined
}

function tidyLine(line: RemittanceLine): RemittanceLine {
  return {
    ...line,
    qualifier: cleanText(line.qualifier),
    invoice: cleanText(line.invoice),
    purchaseOrder: tidy(line.purchaseOrder),
    memo: tidyMemo(line.memo),
    adjustments: line.adjustments.map(({ amountCents, reason, reference, memo }) => ({
      amountCents,
      reason: cleanText(reason),
      reference: tidy(reference),
      memo: tidyMemo(memo),
    })),
  }
}

function tidyClues(clues: PartyClues): PartyClues {
  return { ...clues, name: tidy(clues.name), label: tidy(clues.label), codes: clues.codes?.map(cleanText) }
}

/** Makes every text one clean line, whatever channel it came by. */
export function tidyOrder(order: PaymentOrder): PaymentOrder {
  return {
    ...order,
    reference: tidy(order.reference),
    memo: tidyMemo(order.memo),
    counterparty: order.counterparty && cleanText(order.counterparty),
    payer: tidyClues(order.payer),
    payee: tidyClues(order.payee),
    lines: order.lines.map(tidyLine),
  }
}
