import type { PartyClues, PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type Problem } from '@/lib/core/problems'
import type { TransactionSet } from '@/lib/formats/x12/envelopes'
import {
  ACH_DEBIT_METHODS,
  ACH_METHODS,
  CHECK_METHODS,
  HANDLING_CODES,
  WIRE_METHODS,
} from '@/lib/formats/x12/grammar/payment-codes'
import { oldSignReading } from '@/lib/formats/x12/old-adjustment-sign'
import { isOrderToPay, locateIn820, type Party820, type Payment820 } from '@/lib/formats/x12/payment-820'
import { placeOf } from '@/lib/formats/x12/segment'

const ADVICE_HANDLING = ['I', 'H']
const ADVISE_INSTEAD =
  'Set the method to ACH, or pay it elsewhere and send the remittance alone, with handling code I.'

/** An 820 as admission takes it. Only an order to pay by ACH, in US dollars, comes out able to move money. */
export function orderFrom820(set: TransactionSet, payment: Payment820, problems: Problem[]): PaymentOrder {
  const { interchange } = set.group
  const location = `segment ${set.segmentNumber}`
  // Either party may be the one written to: a buyer writes to its payee, a seller that collects to its payer.
  const clues = ({ name, codes, account }: Party820): PartyClues => ({
    name,
    codes,
    account,
    addressee: interchange.receiver.id,
  })
  const refusals = [checkInstruction(payment, location), checkCurrency(payment)].filter(
    (problem) => problem !== undefined,
  )
  return {
    location,
    locate: (field) => locateIn820(payment, field),
    intent: isOrderToPay(payment) ? 'pay' : 'advise',
    isTest: interchange.isTest,
    markedDebit: payment.isDebit || Object.hasOwn(ACH_DEBIT_METHODS, payment.method),
    reference: payment.reference,
    amountCents: payment.amountCents,
    date: payment.date,
    memo: payment.memo,
    payer: clues(payment.payer),
    payee: clues(payment.payee),
    lines: payment.lines,
    linesWithOldSign: oldSignReading(payment, set.group.release),
    problems: refusals.length > 0 ? [...problems, ...refusals] : problems,
  }
}

function checkInstruction(payment: Payment820, location: string): Problem | undefined {
  const { handling, method } = payment
  const refuse = (field: 'handling' | 'method', code: string, message: string): Problem =>
    errorAt(locateIn820(payment, field) ?? location, code, message)

  if (handling === 'P') {
    return refuse(
      'handling',
      'prenote_order',
      'This is a prenote, which tests an account and pays nothing. Accounts come from your agreement with the payee, so leave it out of the file.',
    )
  }
  // A code that X12 does not define, or no method at all, already has its syntax error.
  if (!Object.hasOwn(HANDLING_CODES, handling) || ADVICE_HANDLING.includes(handling)) return undefined
  if (method === 'NON' || method.length !== 3) return undefined
  if (!isOrderToPay(payment)) {
    const message = `Handling code ${handling} (${HANDLING_CODES[handling]}) is neither an order to pay nor remittance. Use C to pay, or I for remittance alone.`
    return refuse('handling', 'unsupported_handling', message)
  }
  if (Object.hasOwn(ACH_METHODS, method)) return undefined
  if (Object.hasOwn(WIRE_METHODS, method)) {
    return refuse(
      'method',
      'wire_order',
      `This is an order for a wire (${method}), and only ACH payments are made here. ${ADVISE_INSTEAD}`,
    )
  }
  if (Object.hasOwn(CHECK_METHODS, method)) {
    return refuse(
      'method',
      'check_order',
      `This is an order for a check (${method}), and the payee is not set up for checks. ${ADVISE_INSTEAD}`,
    )
  }
  if (method === 'REV') {
    return refuse(
      'method',
      'reversal_order',
      'This is an order for a reversal (REV), which a file cannot start. Cancel the payment on its page, or ask the bank that sent it.',
    )
  }
  return refuse(
    'method',
    'unsupported_method',
    `The payment method ${method} is not an ACH method. ${ADVISE_INSTEAD}`,
  )
}

/** Remittance alone is refused too, since its amounts would be shown to the seller as dollars. */
function checkCurrency({ currency, currencySegment }: Payment820): Problem | undefined {
  if (currencySegment === undefined) return undefined
  const named = /^[A-Z]{3}$/.test(currency) ? currency : 'another currency'
  const message = `The amounts are in ${named}, and only US dollars are handled here. Send it in dollars, or pay it elsewhere.`
  return errorAt(placeOf({ id: 'CUR', number: currencySegment }, 2), 'unsupported_currency', message)
}
