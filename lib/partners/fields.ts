import { z } from 'zod'
import { EDI_ID_PATTERN } from '@/lib/core/edi-id'
import { LIMITS } from '@/lib/core/limits'
import { MECHANISM_NAMES } from '@/lib/core/mechanisms'
import { readTerms, TERMS_REMEDY } from '@/lib/core/payment-terms'
import { REMITTANCE_COLUMNS, REMITTANCE_VERSIONS } from '@/lib/core/remittance-settings'
import { isRoutingNumber } from '@/lib/core/routing-number'
import { cleanText } from '@/lib/core/text'
import { ACCOUNT_TYPES, ACH_FORMATS, REMITTANCE_FORMATS } from '@/lib/core/vocabulary'
import { ACCOUNT_NUMBER_PATTERN } from './account-numbers'

function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.enum(words, `Use one of: ${words.join(', ')}.`)
}

function matching(pattern: RegExp, remedy: string): z.ZodString {
  return z.string(remedy).regex(pattern, remedy)
}

function wholeNumber(min: number, max: number, unit: string): z.ZodType<number> {
  const remedy = `Give a whole number of ${unit}, from ${min} to ${max}.`
  return z.number(remedy).refine((value) => Number.isInteger(value) && value >= min && value <= max, remedy)
}

export const routingNumberField = z
  .string('Give the nine digits of the routing number as text, in quotes.')
  .refine(
    isRoutingNumber,
    'A routing number has nine digits, and the last checks the others. Look for a typing slip.',
  )

export const ediIdField = matching(
  EDI_ID_PATTERN,
  'Give a two-character qualifier, a colon and an id of 2 to 15 letters or digits, such as ZZ:ACME.',
)

export const companyIdField = matching(/^[0-9A-Za-z]{10}$/, 'Give exactly ten letters or digits, as text.')

export const originatorLimitField = wholeNumber(1, LIMITS.originatorLimitCents, 'cents').nullable()

export const remittanceSettingFields = z
  .object({
    remittanceFormat: oneOf(REMITTANCE_FORMATS),
    remittanceVersion: oneOf(REMITTANCE_VERSIONS),
    remittanceColumns: z
      .array(oneOf(REMITTANCE_COLUMNS), 'Give a list of column names.')
      .min(1, 'Choose at least one column.')
      .refine((columns) => new Set(columns).size === columns.length, 'Name each column only once.')
      .nullable(),
    lockboxNumber: matching(/^\d{1,7}$/, 'Give the lockbox number as one to seven digits.'),
  })
  .partial()

export const achFormatsField = z
  .array(oneOf(ACH_FORMATS))
  .min(1, 'Name at least one format.')
  .transform((formats) => ACH_FORMATS.filter((format) => formats.includes(format)))

export const cutoffsField = z
  .array(matching(/^([01]\d|2[0-3]):[0-5]\d$/, 'Give an Eastern time on the 24-hour clock, such as 16:00.'))
  .transform((times) => [...new Set(times)].sort())

export const accountFields = z.strictObject({
  routingNumber: routingNumberField,
  number: matching(
    ACCOUNT_NUMBER_PATTERN,
    'Give 4 to 17 digits, letters or hyphens, as text, with no spaces.',
  ),
  type: oneOf(ACCOUNT_TYPES).default('checking'),
})
export type AccountDetails = z.output<typeof accountFields>

export const partnerCodeField = matching(
  new RegExp(`^[!-~]([ -~]{0,${LIMITS.partnerCodeChars - 2}}[!-~])?$`),
  `Give up to ${LIMITS.partnerCodeChars} plain letters, digits or punctuation, as text.`,
)

/** Why an agreement was declined, suspended or ended. The other side reads it. */
export const reasonField = z
  .string()
  .transform(cleanText)
  .pipe(z.string().max(LIMITS.agreementReasonChars, `Use at most ${LIMITS.agreementReasonChars} characters.`))
  .transform((reason) => reason || undefined)
  .optional()

/** Empty text means no terms. */
export const paymentTermsField = z
  .string(TERMS_REMEDY)
  .trim()
  .max(LIMITS.nameChars, TERMS_REMEDY)
  .refine((text) => text === '' || readTerms(text), TERMS_REMEDY)
  .transform((text) => readTerms(text) ?? null)

export const termsFields = z.strictObject({
  mechanism: oneOf(MECHANISM_NAMES),
  vendorCode: partnerCodeField.nullable().default(null),
  customerCode: partnerCodeField.nullable().default(null),
  limitCents: wholeNumber(1, LIMITS.entryCents, 'cents').nullable().default(null),
  noticeDays: wholeNumber(0, LIMITS.noticeDays, 'banking days').default(0),
  expectsDebitFlag: z.boolean().default(false),
  usesOldAdjustmentSign: z.boolean().default(false),
  allowsTelephone: z.boolean().default(false),
  requiresPrenote: z.boolean().default(false),
  sendsZeroDollarEntries: z.boolean().default(false),
  paymentTerms: paymentTermsField.nullable().default(null),
  collectsOnDueDate: z.boolean().default(false),
})
