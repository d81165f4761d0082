import { z } from 'zod'
import { LIMITS } from '@/lib/core/limits'
import { cleanText } from '@/lib/core/text'

const NO_REASON = 'Say why. The company will read this.'
const TOO_LONG = `Use at most ${LIMITS.originatorReasonChars} characters.`

export const withReason = z.object({
  reason: z
    .string(NO_REASON)
    .transform(cleanText)
    .pipe(z.string().min(1, NO_REASON).max(LIMITS.originatorReasonChars, TOO_LONG)),
})

export const withConfirmation = z.object({
  isKnown: z.literal('on', 'Confirm that you know this company and its account.'),
})

/** The account versions on the bank's page, with spaces between. A decision reaches no others. */
export const withShownAccounts = z.object({
  shown: z
    .string()
    .default('')
    .transform((text) => text.split(' ')),
})
