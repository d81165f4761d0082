import { z } from 'zod'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import { formatCents, parseTypedCents } from '@/lib/core/money'
import type { Side } from '@/lib/core/payment-order'
import {
  canCollectOnDueDate,
  canTakeTelephone,
  COLLECTION_REMEDY,
  needsNotice,
  type SharedTerms,
} from '@/lib/core/terms'
import { cleanText } from '@/lib/core/text'
import { partnerCodeField, paymentTermsField } from './fields'

const LIMIT_REMEDY = `Give an amount from $0.01 to ${formatCents(LIMITS.entryCents)}, or leave it empty for no limit.`
const NOTICE_REMEDY = `Give a whole number of banking days, up to ${LIMITS.noticeDays}.`

const typed = z.string().default('').transform(cleanText)
const ticked = z
  .literal('on')
  .optional()
  .transform((value) => value === 'on')

/** Whom a company says its partner is, read as the side that it takes itself. */
export const partnerKindField = z
  .enum(['customer', 'supplier'], 'Say whether this is a customer or a supplier.')
  .transform((kind): Side => (kind === 'customer' ? 'seller' : 'buyer'))

/** One side's own code for the other. */
export const typedCodeField = typed.transform((code) => code || null).pipe(partnerCodeField.nullable())

/** Terms as a person types them, in a form or a spreadsheet. */
export const typedTerms = z
  .object({
    mechanism: z.enum(MECHANISM_NAMES, `Choose one of: ${MECHANISM_NAMES.join(', ')}.`),
    limit: typed
      .transform((text) => (text ? (parseTypedCents(text) ?? 0) : null))
      .refine((cents) => cents === null || (cents > 0 && cents <= LIMITS.entryCents), LIMIT_REMEDY),
    noticeDays: typed
      .refine((text) => /^\d*$/.test(text) && Number(text) <= LIMITS.noticeDays, NOTICE_REMEDY)
      .transform(Number),
    expectsDebitFlag: ticked,
    usesOldAdjustmentSign: ticked,
    allowsTelephone: ticked,
    requiresPrenote: ticked,
    sendsZeroDollarEntries: ticked,
    paymentTerms: typed.pipe(paymentTermsField),
    collectsOnDueDate: ticked,
  })
  .refine((terms) => !needsNotice(terms) || terms.noticeDays >= 1, {
    path: ['noticeDays'],
    message: 'Give at least one banking day of notice, so that the buyer can stop a debit.',
  })
  .refine((terms) => !terms.allowsTelephone || canTakeTelephone(terms.mechanism), {
    path: ['allowsTelephone'],
    message: 'Telephone authorization is only for debits that the buyer would otherwise start.',
  })
  .refine((terms) => !terms.collectsOnDueDate || canCollectOnDueDate(terms.mechanism), {
    path: ['collectsOnDueDate'],
    message: COLLECTION_REMEDY,
  })
  .transform(({ limit, ...terms }): SharedTerms => ({ ...terms, limitCents: limit }))
