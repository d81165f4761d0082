import { z } from 'zod'
import { LIMITS } from '@/lib/core/limits'
import { formatCents, parseTypedCents } from '@/lib/core/money'
import { companyIdField } from '@/lib/partners/fields'

const NOT_A_LIMIT = `Give an amount from $0.01 to ${formatCents(LIMITS.originatorLimitCents)}, or leave it empty for no limit.`

/** Dollars as typed, to cents. A missing field is refused, so that no limit is lifted by accident. */
const typedLimit = z
  .string(NOT_A_LIMIT)
  .transform((text) => (text.trim() === '' ? null : parseTypedCents(text)))
  .pipe(z.number(NOT_A_LIMIT).min(1, NOT_A_LIMIT).max(LIMITS.originatorLimitCents, NOT_A_LIMIT).nullable())

/** What a bank sets for an Originator, as its form sends it. An empty company id is kept, or made up. */
export const typedTerms = z
  .object({
    companyId: z
      .string()
      .transform((text) => text.trim() || undefined)
      .pipe(companyIdField.optional())
      .optional(),
    paymentLimit: typedLimit,
    dailyLimit: typedLimit,
  })
  .transform(({ companyId, paymentLimit, dailyLimit }) => ({
    companyId,
    paymentLimitCents: paymentLimit,
    dailyLimitCents: dailyLimit,
  }))
