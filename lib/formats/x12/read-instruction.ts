import type { NamedAccount } from '@/lib/core/payment-order'
import { errorAt, warningAt } from '@/lib/core/problems'
import { isRoutingNumber } from '@/lib/core/routing-number'
import { BANK_ID_TYPES } from './grammar/payment-codes'
import { INSTRUCTION_POSITIONS, type InstructionId, isOrderToPay, type Payment820 } from './payment-820'
import { type ProblemSink, readAmount } from './read-amount'
import { placeOf, type Segment, valueAt } from './segment'
import { detach, readDate } from './values'

const ABA = '01'

/** Reads a BPR or a BPS into the payment. */
export function readInstruction(
  segment: Segment,
  id: InstructionId,
  payment: Payment820,
  problems: ProblemSink,
): void {
  const positions = INSTRUCTION_POSITIONS[id]
  const amountCents = readAmount(segment, positions.amount, problems)
  const date = valueAt(segment, positions.date)
  payment.instruction = { id, number: segment.number }
  payment.handling = detach(valueAt(segment, positions.handling))
  payment.method = detach(valueAt(segment, positions.method))
  payment.isDebit = id === 'BPR' && valueAt(segment, 3) === 'D'
  payment.amountCents = amountCents ?? 0
  payment.hasAmount = amountCents !== undefined
  payment.date = date ? readDate(date) : undefined

  // The positions follow who originates the entry, not who pays.
  const originator = payment.isDebit ? payment.payee : payment.payer
  const receiver = payment.isDebit ? payment.payer : payment.payee
  originator.account = readAccount(segment, positions.originator, payment, problems)
  receiver.account = readAccount(segment, positions.receiver, payment, problems)
  const companyId = valueAt(segment, positions.companyId)
  if (companyId) originator.codes.push(detach(companyId))
}

function readAccount(
  segment: Segment,
  at: { bank: number; account: number },
  payment: Payment820,
  problems: ProblemSink,
): NamedAccount | undefined {
  const idType = valueAt(segment, at.bank - 1)
  const bankId = valueAt(segment, at.bank)
  const number = valueAt(segment, at.account)
  const report = isOrderToPay(payment) ? errorAt : warningAt

  if (idType && !Object.hasOwn(BANK_ID_TYPES, idType)) {
    const message =
      "The kind of bank id should be 01, for a routing number. If it is, an element before it is missing or extra, and the bank's details have shifted. Count the separators."
    problems.add(report(placeOf(segment, at.bank - 1), 'bank_details_shifted', message))
    return undefined
  }
  if (bankId && (idType === ABA || idType === '') && !isRoutingNumber(bankId)) {
    const message =
      'The routing number is not nine digits with a correct check digit. Check it against the bank details that you hold.'
    problems.add(report(placeOf(segment, at.bank), 'invalid_routing_number', message))
    return undefined
  }
  if (!bankId && !number) return undefined
  return { routingNumber: detach(bankId) || undefined, number: detach(number) || undefined }
}
