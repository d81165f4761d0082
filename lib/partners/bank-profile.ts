import { z } from 'zod'
import { formatTime } from '@/lib/core/dates'
import { LAST_SAME_DAY_DEADLINE } from '@/lib/core/same-day'
import { DEBIT_LIST_FORMATS, LINE_ENDINGS } from '@/lib/core/vocabulary'
import { faultInFileName } from '@/lib/origination/file-name'
import { achFormatsField, cutoffsField } from './fields'

const NOT_TEN = 'Give exactly ten plain letters, digits or spaces. A routing number takes a space before it.'

/** Never trimmed: the blank before a routing number is one of the ten. */
const headerField = z.string(NOT_TEN).regex(/^(?=.*\S)[ -~]{10}$/, NOT_TEN)

const windowsField = cutoffsField.refine(
  (times) => times.every((time) => time <= LAST_SAME_DAY_DEADLINE),
  `The Federal Reserve takes its last Same Day file at ${formatTime(LAST_SAME_DAY_DEADLINE)}. Choose times no later than that.`,
)

const fileNameField = z.string('Give the pattern as text.').superRefine((pattern, check) => {
  const message = faultInFileName(pattern)
  if (message) check.addIssue({ code: 'custom', message })
})

/** What a bank may choose. A field that is left out stays as it is, and null restores its default. */
export const bankProfile = z
  .strictObject({
    formats: achFormatsField,
    cutoffs: cutoffsField,
    sameDayWindows: windowsField,
    immediateOrigin: headerField.nullable(),
    immediateDestination: headerField.nullable(),
    lineEnding: z.enum(LINE_ENDINGS, `Use one of: ${LINE_ENDINGS.join(', ')}.`),
    wantsBalancedFiles: z.boolean('Give true or false.'),
    fileNamePattern: fileNameField.nullable(),
    debitListFormat: z.enum(DEBIT_LIST_FORMATS, `Use one of: ${DEBIT_LIST_FORMATS.join(', ')}.`).nullable(),
  })
  .partial()

export type BankProfile = z.output<typeof bankProfile>

/** The profile's own fields, out of something that has more. */
export function pickProfile<Source extends BankProfile>(source: Source): Pick<Source, keyof BankProfile> {
  const given = bankProfile.keyof().options.filter((key) => source[key] !== undefined)
  return Object.fromEntries(given.map((key) => [key, source[key]])) as Pick<Source, keyof BankProfile>
}
