import { checkBalance } from '@/lib/core/check-balance'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, type Problem, ProblemList } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { Interchange } from '@/lib/formats/x12/envelopes'
import { HANDLING_CODES, PAYMENT_METHODS } from '@/lib/formats/x12/grammar/payment-codes'
import type { Codes, Release } from '@/lib/formats/x12/grammar/rules'
import { describeSet } from '@/lib/formats/x12/grammar/sets'
import { oldSignReading } from '@/lib/formats/x12/old-adjustment-sign'
import { isOrderToPay, locateIn820, type Payment820 } from '@/lib/formats/x12/payment-820'
import { looksLikeX12, type X12Document, X12Parser } from '@/lib/formats/x12/x12-parser'
import { inspectReceipt } from './inspect-receipt'
import type { InspectedDocument, Inspector } from './inspection'

/** After one of these, the sums would only repeat it in other words. */
const UNREADABLE_AMOUNT = ['invalid_number', 'invalid_amount']

export const x12Inspector: Inspector = {
  format: 'x12',
  name: 'X12',
  recognizes: looksLikeX12,
  async inspect(open, emit) {
    const parser = new X12Parser()
    const problems = new ProblemList()
    const add = (document: X12Document): void => {
      const inspected = inspectDocument(document)
      // An 823 is shown as its receipts, if it has any.
      if (!document.receipts?.length) emit(inspected.document)
      problems.addAll(inspected.problems)
      for (const receipt of document.receipts ?? []) {
        const each = inspectReceipt(receipt, document.set.type)
        emit(each.document)
        problems.addAll(each.problems)
      }
    }
    for await (const chunk of open()) parser.push(chunk).forEach(add)
    parser.end().forEach(add)
    return {
      outline: parser.interchanges.map(describeInterchange),
      problems: [...parser.problems.toArray(), ...problems.toArray()],
    }
  },
}

export function inspectDocument({ set, payment, cancellation, invoice, reference, problems }: X12Document): {
  document: InspectedDocument
  problems: Problem[]
} {
  const location = `segment ${set.segmentNumber}`
  const description = describeSet(set.type)
  const document = { type: set.type, description, location, reference: null, amountCents: null, lines: [] }
  if (cancellation) {
    const { reference = null, amountCents = null, date } = cancellation
    return { document: { ...document, reference, amountCents, date }, problems }
  }
  if (invoice) {
    const { number = null, amountCents = null, date, currency, buyer, seller } = invoice
    const facts = { reference: number, amountCents, date, currency, payer: buyer.name, payee: seller.name }
    return { document: { ...document, ...facts }, problems }
  }
  if (!payment) return { document: { ...document, reference: reference ?? null }, problems }

  const instruction = [spellOut(payment.handling, HANDLING_CODES), spellOut(payment.method, PAYMENT_METHODS)]
  const canSum =
    payment.hasAmount &&
    !problems.some(({ code, severity }) => severity === 'error' && UNREADABLE_AMOUNT.includes(code))
  return {
    document: {
      ...document,
      description: instruction.filter(Boolean).join('; ') || description,
      reference: payment.reference ?? null,
      amountCents: payment.hasAmount ? payment.amountCents : null,
      movesMoney: isOrderToPay(payment) && !set.group.interchange.isTest,
      date: payment.date,
      currency: payment.currency,
      payer: payment.payer.name,
      payee: payment.payee.name,
      memo: payment.memo,
      lines: payment.lines,
    },
    problems: canSum ? [...problems, ...checkAmounts(payment, set.group.release, location)] : problems,
  }
}

function checkAmounts(payment: Payment820, release: Release, location: string): Problem[] {
  const { amountCents, lines } = payment
  if (lines.length > LIMITS.linesPerPayment) {
    const message = `A payment can have at most ${countOf(LIMITS.linesPerPayment, 'line')}, and the rest were not read. Split it into several.`
    return [errorAt(location, 'too_many_lines', message)]
  }
  const intent = isOrderToPay(payment) ? 'pay' : 'advise'
  const problems = checkBalance({
    intent,
    amountCents,
    lines,
    linesWithOldSign: oldSignReading(payment, release),
    location,
    locate: (field) => locateIn820(payment, field),
  })
  if (intent === 'pay' && amountCents < 0) {
    const message =
      'An order to pay cannot be for less than zero. Keep some of the credits for a later payment.'
    problems.push(errorAt(locateIn820(payment, 'amount') ?? location, 'amount_not_positive', message))
  }
  return problems
}

function spellOut(code: string, meanings: Codes): string | undefined {
  if (!Object.hasOwn(meanings, code)) return undefined
  return meanings[code] === code ? code : `${meanings[code]} (${code})`
}

function describeInterchange({ controlNumber, sender, receiver, isTest, groups }: Interchange): string {
  const sets = groups.reduce((count, group) => count + group.sets.length, 0)
  const versions = [...new Set(groups.map(({ version }) => version))].filter(Boolean).join(', ')
  return (
    `${isTest ? 'Test interchange' : 'Interchange'} ${controlNumber} from ${sender.qualifier}:${sender.id} ` +
    `to ${receiver.qualifier}:${receiver.id}: ${countOf(sets, 'document')}${versions && ` in version ${versions}`}`
  )
}
