import { z } from 'zod'
import { readAdjustmentReason } from '@/lib/core/adjustment-reasons'
import { isIsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import type { OrderField, PaymentOrder } from '@/lib/core/payment-order'
import type { RemittanceLine } from '@/lib/core/remittance'
import { cleanText } from '@/lib/core/text'
import { SIDES } from '@/lib/core/vocabulary'

const cents = z.int('Give a whole number of cents.')
const date = z.string().refine(isIsoDate, 'Give a real date as YYYY-MM-DD.')
// Admission applies the real limits, with better words. This only keeps out the absurd.
const text = z.string().max(1000)

const adjustment = z.strictObject({
  /** Negative lowers the payment. */
  amountCents: cents,
  /** An X12 reason code, or words. */
  reason: text,
  reference: text.nullish(),
  memo: text.nullish(),
})

const line = z
  .strictObject({
    kind: z.enum(['item', 'adjustment']).default('item'),
    invoice: text.default(''),
    paidCents: cents,
    grossCents: cents.nullish(),
    discountCents: cents.min(0, 'Give a discount as a positive number.').nullish(),
    adjustments: z.array(adjustment).max(100).default([]),
    purchaseOrder: text.nullish(),
    invoiceDate: date.nullish(),
    memo: text.nullish(),
  })
  .refine(({ kind, invoice }) => kind === 'adjustment' || invoice.trim() !== '', {
    path: ['invoice'],
    error: 'Give the invoice number.',
  })
  .refine(
    ({ kind, adjustments, paidCents }) =>
      kind === 'item' || (adjustments.length === 1 && adjustments[0]?.amountCents === paidCents),
    { path: ['adjustments'], error: 'A line that stands alone has one adjustment, equal to its paidCents.' },
  )

const NO_CALLER = 'Give the name of the person who authorized it.'

const telephone = z.strictObject({
  givenBy: z.string(NO_CALLER).transform(cleanText).pipe(z.string().min(1, NO_CALLER).max(LIMITS.nameChars)),
  givenAt: z.iso
    .datetime({
      offset: true,
      error: 'Give the time of the call with its zone, as 2027-03-09T10:15:00-05:00.',
    })
    .transform((time) => new Date(time).toISOString()),
})

/** Strict, because a misspelt `reference` or `date` that was ignored would change what gets paid. */
export const paymentInput = z.strictObject({
  counterparty: z
    .string('Name the other party by its code, id or name.')
    .trim()
    .min(1, 'Choose the other party.')
    .max(1000),
  role: z.enum(SIDES).nullish(),
  reference: text.nullish(),
  date: date.nullish(),
  sameDay: z.boolean('Give true or false.').nullish(),
  telephone: telephone.nullish(),
  amountCents: cents,
  memo: text.nullish(),
  lines: z.array(line).nullish(),
})

export type PaymentInput = z.input<typeof paymentInput>

const FIELD_PATHS: Record<OrderField, string> = {
  reference: 'reference',
  amount: 'amountCents',
  date: 'date',
  payer: 'counterparty',
  payee: 'counterparty',
  payerAccount: 'counterparty',
  payeeAccount: 'counterparty',
}

function lineFrom(input: z.output<typeof line>): RemittanceLine {
  return {
    kind: input.kind,
    qualifier: input.kind === 'item' && input.paidCents < 0 ? 'CM' : 'IV',
    invoice: input.invoice,
    paidCents: input.paidCents,
    grossCents: input.grossCents ?? undefined,
    discountCents: input.discountCents ?? undefined,
    adjustments: input.adjustments.map(({ amountCents, reason, reference, memo }) => ({
      amountCents,
      reference: reference ?? undefined,
      ...readAdjustmentReason(reason),
      ...(memo && { memo }),
    })),
    purchaseOrder: input.purchaseOrder ?? undefined,
    invoiceDate: input.invoiceDate ?? undefined,
    memo: input.memo ?? undefined,
  }
}

/** The reader for the form and the API. */
export function orderFromInput(input: z.output<typeof paymentInput>): PaymentOrder {
  return {
    location: 'payment',
    locate: (field) => (typeof field === 'string' ? FIELD_PATHS[field] : `lines.${field.line}`),
    intent: 'pay',
    senderSide: input.role ?? undefined,
    counterparty: input.counterparty,
    reference: input.reference ?? undefined,
    amountCents: input.amountCents,
    date: input.date ?? undefined,
    sameDay: input.sameDay ?? undefined,
    telephone: input.telephone ?? undefined,
    memo: input.memo ?? undefined,
    payer: {},
    payee: {},
    lines: input.lines?.map(lineFrom) ?? [],
    problems: [],
  }
}
