import { checkBalance } from '@/lib/core/check-balance'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, isError, type Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import { countOf, toAscii } from '@/lib/core/text'
import { placeOf } from './place-of'

/** Measured as it will be written, since `ß` takes two characters in a bank file. */
function tooLong(what: string, text: string | undefined, limit: number): string | undefined {
  const length = text ? toAscii(text).length : 0
  if (length <= limit) return undefined
  return `The ${what} has ${length} characters, and remittance carries at most ${limit}. Use a shorter one.`
}

function checkLine(order: PaymentOrder, line: RemittanceLine, index: number): Problem[] {
  const problems: Problem[] = []
  const lengthFault =
    tooLong('invoice number', line.invoice, LIMITS.invoiceChars) ??
    tooLong('purchase order number', line.purchaseOrder, LIMITS.invoiceChars) ??
    line.adjustments
      .map(({ reference }) => tooLong("deduction's reference", reference, LIMITS.invoiceChars))
      .find(Boolean)
  if (lengthFault) problems.push(errorAt(placeOf(order, { line: index }), 'invoice_invalid', lengthFault))

  const amounts = [
    line.paidCents,
    line.grossCents,
    line.discountCents,
    ...line.adjustments.map((a) => a.amountCents),
  ]
  if (amounts.some((cents) => Math.abs(cents ?? 0) > LIMITS.lineCents)) {
    const message = `An amount on this line is above ${formatCents(LIMITS.lineCents)}. Check its decimal point.`
    problems.push(errorAt(placeOf(order, { line: index }), 'amount_too_large', message))
  }
  return problems
}

function checkAmount(order: PaymentOrder): Problem[] {
  const { amountCents, intent, lines } = order
  if (Math.abs(amountCents) > (intent === 'pay' ? LIMITS.entryCents : LIMITS.lineCents)) {
    const message = `${formatCents(amountCents)} is more than one payment can carry. An ACH entry holds at most ${formatCents(LIMITS.entryCents)}: split the payment.`
    return [errorAt(placeOf(order, 'amount'), 'amount_too_large', message)]
  }
  if (intent === 'advise' || amountCents > 0 || (amountCents === 0 && lines.length > 0)) return []
  const message =
    amountCents === 0
      ? 'There is nothing to pay. Give an amount above zero.'
      : `The total is ${formatCents(amountCents)}, and money cannot flow backwards. Keep some of the credits for a later payment.`
  return [errorAt(placeOf(order, 'amount'), 'amount_not_positive', message)]
}

/** All that can be wrong with an order by itself. */
export function checkContent(order: PaymentOrder): Problem[] {
  const problems = order.lines.flatMap((line, index) => checkLine(order, line, index))
  const referenceFault = tooLong('reference', order.reference, LIMITS.referenceChars)
  if (referenceFault) problems.push(errorAt(placeOf(order, 'reference'), 'reference_invalid', referenceFault))
  if (order.lines.length > LIMITS.linesPerPayment) {
    const message = `A payment can have at most ${countOf(LIMITS.linesPerPayment, 'line')}. Split it into several.`
    // A reader keeps no lines past the limit, so their sum would mislead.
    return [...problems, errorAt(order.location, 'too_many_lines', message)]
  }
  // Where the reader could not make out an amount, the sums would only repeat that fault in other words.
  if (order.problems.some(isError)) return problems
  return [...problems, ...checkAmount(order), ...checkBalance(order)]
}
