import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { ACCOUNT_TYPES } from '@/lib/core/vocabulary'
import { checkRouting } from '@/lib/directory/check-routing'
import { directionOf } from '@/lib/formats/nacha/codes'
import { writeCorrection } from '@/lib/formats/nacha/corrected-data'
import { authorize, type Actor } from '@/lib/identity/actor'
import { ACCOUNT_NUMBER_PATTERN, openAccountNumber } from '@/lib/partners/account-numbers'
import { applyByHand } from './apply-reports'
import { findOwnEntry, type OwnEntry } from './own-entries'
import type { Report } from './report'
import { storeReports } from './stored-reports'

const blankOr = <Schema extends z.ZodType<string, string>>(
  schema: Schema,
): z.ZodType<z.output<Schema> | undefined> =>
  z.preprocess((value) => (typeof value === 'string' ? value.trim() || undefined : value), schema.optional())

/** `entry` is an entry id or a trace number. A change names only what is different. */
const keyedReport = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('return'),
    entry: z.string(),
    code: z
      .string()
      .trim()
      .toUpperCase()
      .regex(/^R\d\d$/, 'A return code is R and two digits, such as R01.'),
  }),
  z.object({
    kind: z.literal('change'),
    entry: z.string(),
    routingNumber: blankOr(z.string().regex(/^\d{9}$/, 'A routing number is nine digits.')),
    number: blankOr(
      z.string().regex(ACCOUNT_NUMBER_PATTERN, 'An account number is 4 to 17 letters, digits or hyphens.'),
    ),
    type: blankOr(z.enum(ACCOUNT_TYPES)),
  }),
])

/** The report that a receiving bank would have sent, from what a person keyed. */
export async function readKeyedReport(
  context: Context,
  actor: Actor,
  input: unknown,
): Promise<{ report: Report; entry: OwnEntry }> {
  authorize(actor, 'submit', 'bank')
  const keyed = parseInput(keyedReport, input)
  const entry = await findOwnEntry(context, actor, keyed.entry)
  const facts = {
    kind: keyed.kind,
    originalTraceNumber: entry.traceNumber,
    identification: entry.id,
    direction: directionOf(entry.transactionCode),
    accountNumber: openAccountNumber(context.vault, entry.account),
    receiverName: entry.receiver.name,
  }
  if (keyed.kind === 'return')
    return { entry, report: { ...facts, code: keyed.code, amountCents: entry.amountCents, information: '' } }

  const { routingNumber, type } = keyed
  const problem = routingNumber && (await checkRouting(context, routingNumber)).problem
  if (problem) throw invalid([problem])
  // No code corrects the routing number and the type without the account number.
  const number = keyed.number ?? (routingNumber && type && facts.accountNumber)
  const written = writeCorrection({ routingNumber, number, type }, facts.direction)
  if (!written)
    throw invalid([errorAt('number', 'nothing_changed', 'Fill in at least one detail that has changed.')])
  return { entry, report: { ...facts, ...written, amountCents: 0 } }
}

/** Applies one return or one change that came by telephone or on paper. Gives its id. */
export async function keyReport(context: Context, actor: Actor, input: unknown): Promise<string> {
  const { report, entry } = await readKeyedReport(context, actor, input)
  return inTransaction(context, async (tx) => {
    const applied = await applyByHand(tx, actor, report, entry)
    const [id] = await storeReports(tx, actor, { bankId: actor.organizationId, uploadId: null }, [applied])
    return id!
  })
}
