import { checkBalance } from '@/lib/core/check-balance'
import { formatCents } from '@/lib/core/money'
import { isError, ProblemList, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import type { BatchHeader, BatchTotals, FoundPayment } from '@/lib/formats/fixed-width/batch'
import { FixedWidthReader } from '@/lib/formats/fixed-width/fixed-width-reader'
import { placeOf } from '@/lib/formats/fixed-width/layouts'
import { locateInBatch } from '@/lib/formats/fixed-width/locate'
import { looksLikeFixedWidth } from '@/lib/formats/fixed-width/record-splitter'
import type { InspectedDocument, Inspector } from './inspection'

export const fixedWidthInspector: Inspector = {
  format: 'fixed-width',
  name: 'Fixed-width batch',
  recognizes: looksLikeFixedWidth,
  async inspect(open, emit) {
    const reader = new FixedWidthReader()
    const problems = new ProblemList()
    for await (const payments of reader.read(open())) {
      for (const payment of payments) {
        emit(documentOf(payment, reader.header!))
        problems.addAll(problemsOf(payment))
      }
    }
    problems.putFirst(reader.problems.toArray())
    return {
      outline: reader.header ? [describeBatch(reader.header, reader.totals)] : [],
      problems: problems.toArray(),
    }
  },
}

function documentOf(payment: FoundPayment, { senderSide, isTest }: BatchHeader): InspectedDocument {
  return {
    type: 'payment',
    description: 'Payment',
    location: placeOf(payment.recordNumber),
    reference: payment.reference ?? null,
    amountCents: payment.amountCents,
    movesMoney: !isTest,
    date: payment.date,
    [senderSide === 'buyer' ? 'payee' : 'payer']: payment.partnerName ?? payment.partnerCode,
    memo: payment.memo,
    lines: payment.lines,
  }
}

function problemsOf(payment: FoundPayment): Problem[] {
  if (payment.problems.some(isError)) return payment.problems
  const location = placeOf(payment.recordNumber)
  return checkBalance({
    ...payment,
    intent: 'pay',
    location,
    locate: (field) => locateInBatch(payment, field),
  })
}

function describeBatch({ sender, senderSide, isTest }: BatchHeader, totals: BatchTotals): string {
  return (
    `${isTest ? 'Test batch' : 'Batch'} from ${sender.qualifier}:${sender.id} as the ${senderSide}: ` +
    `${countOf(totals.payments, 'payment')} for ${formatCents(totals.totalCents)}, ` +
    `with ${countOf(totals.lines, 'line')} and ${countOf(totals.deductions, 'deduction')}`
  )
}
