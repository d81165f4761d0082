import type { BatchHeader, BatchPayment } from '@/lib/formats/fixed-width/batch'
import { FixedWidthReader } from '@/lib/formats/fixed-width/fixed-width-reader'
import { writeFixedWidth } from '@/lib/formats/fixed-width/write-fixed-width'

export const HEADER: BatchHeader = {
  sender: { qualifier: 'ZZ', id: 'BAKERY' },
  senderSide: 'buyer',
  isTest: false,
}

/** A payment to the mill, from its invoices and their cents. */
export const batchPayment = (reference, lines: Record<string, number>, more = {}): BatchPayment => ({
  reference,
  partnerCode: 'MILL-1',
  amountCents: Object.values(lines).reduce((total, cents) => total + cents, 0),
  lines: Object.entries(lines).map(([invoice, paidCents]) => ({
    kind: 'item',
    qualifier: 'IV',
    invoice,
    paidCents,
    adjustments: [],
  })),
  ...more,
})

export const recordsOf = (payments, header = {}) => writeFixedWidth({ ...HEADER, ...header }, payments)

/** The record with this text at a position, counted from 1. */
export const overwrite = (record: string, position: number, text: string) =>
  record.slice(0, position - 1) + text + record.slice(position - 1 + text.length)

export async function readBatch(chunks) {
  const reader = new FixedWidthReader()
  const payments = []
  for await (const some of reader.read(chunks)) payments.push(...some)
  const problems = [...reader.problems.toArray(), ...payments.flatMap((payment) => payment.problems)]
  return { header: reader.header, payments, problems }
}
