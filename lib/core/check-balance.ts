import { formatCents, sumCents } from './money'
import type { PaymentOrder } from './payment-order'
import { errorAt, type Problem, warningAt } from './problems'
import type { RemittanceLine } from './remittance'

type Balanced = Pick<
  PaymentOrder,
  'intent' | 'amountCents' | 'lines' | 'location' | 'locate' | 'linesWithOldSign' | 'isSignFlipped'
>

/**
 * The lines must add up to the amount, which is an error only when money would move. A line whose own
 * figures disagree is a warning, since senders fill the gross amount in many ways.
 */
export function checkBalance(order: Balanced): Problem[] {
  const problems: Problem[] = []
  const linesCents = sumCents(order.lines, (line) => line.paidCents)
  if (order.lines.length > 0 && linesCents !== order.amountCents) {
    const report = order.intent === 'pay' ? errorAt : warningAt
    const location = order.locate?.('amount') ?? order.location
    problems.push(report(location, 'unbalanced', describeImbalance(order, linesCents)))
  }
  order.lines.forEach((line, index) => {
    const message = describeLineArithmetic(line)
    if (!message) return
    problems.push(warningAt(order.locate?.({ line: index }) ?? order.location, 'line_arithmetic', message))
  })
  return problems
}

function signRemedy({ linesWithOldSign, isSignFlipped }: Balanced): string {
  if (isSignFlipped)
    return 'The agreement has "Old adjustment sign" on, which reverses them. Turn it off, or check their signs.'
  if (!linesWithOldSign) return 'Check their signs.'
  return 'Check their signs. If the buyer always writes them so, turn on "Old adjustment sign" in the agreement.'
}

function describeImbalance(order: Balanced, linesCents: number): string {
  const { amountCents, lines } = order
  const cause =
    `The payment is for ${formatCents(amountCents)}, but its lines add up to ${formatCents(linesCents)}, ` +
    `which is ${formatCents(Math.abs(linesCents - amountCents))} ${linesCents > amountCents ? 'more' : 'less'}.`
  const standAloneCents = sumCents(lines, (line) => (line.kind === 'adjustment' ? line.paidCents : 0))
  return linesCents - 2 * standAloneCents === amountCents
    ? `${cause} It would balance if the adjustments that stand apart from any invoice had the opposite sign. ${signRemedy(order)}`
    : `${cause} Correct the amount or the lines.`
}

function describeLineArithmetic(line: RemittanceLine): string | undefined {
  if (line.grossCents === undefined) return undefined
  const discountedCents = line.grossCents - (line.discountCents ?? 0)
  const adjustedCents = sumCents(line.adjustments, (adjustment) => adjustment.amountCents)
  if (discountedCents + adjustedCents === line.paidCents) return undefined
  const remedy =
    discountedCents - adjustedCents === line.paidCents
      ? 'It would agree if its adjustments had the opposite sign.'
      : 'The amount paid is what counts. Add a deduction to explain the difference.'
  return (
    `${line.invoice ? `The line for ${line.invoice}` : 'This line'} pays ${formatCents(line.paidCents)}, but its gross ` +
    `amount after discount and adjustments is ${formatCents(discountedCents + adjustedCents)}. ${remedy}`
  )
}
