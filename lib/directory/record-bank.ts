import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { banks } from '@/db/schema/banks'
import { recordedBanks } from '@/db/schema/directory'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import type { Operator } from '@/lib/identity/actor'
import { achFormatsField, routingNumberField } from '@/lib/partners/fields'

const bankRecord = z.object({
  routingNumber: routingNumberField,
  name: z
    .string()
    .max(LIMITS.nameChars, `Use at most ${LIMITS.nameChars} characters.`)
    .nullish()
    .transform((name) => cleanText(name ?? '') || null),
  formats: achFormatsField,
})

/** Records what a bank off the network receives. It applies from the next cutoff. */
export async function recordBank(context: Context, operator: Operator, input: unknown): Promise<void> {
  const { routingNumber, ...facts } = parseInput(bankRecord, input)
  await inTransaction(context, async (tx) => {
    if ((await tx.db.$count(banks, eq(banks.routingNumber, routingNumber))) > 0) {
      const message = 'This bank is on the network, so it sets its own formats. Ask its admin to change them.'
      throw invalid([errorAt('routingNumber', 'bank_on_network', message)])
    }
    await tx.db
      .insert(recordedBanks)
      .values({ routingNumber, ...facts })
      .onConflictDoUpdate({ target: recordedBanks.routingNumber, set: facts })
    await recordEvents(tx, operator, [
      { type: 'directory.recorded', subjectId: 'directory', audience: [], data: { routingNumber, ...facts } },
    ])
  })
}

/** The bank goes back to being unknown. Safe to repeat. */
export async function forgetBank(context: Context, operator: Operator, input: unknown): Promise<void> {
  const { routingNumber } = parseInput(bankRecord.pick({ routingNumber: true }), input)
  await inTransaction(context, async (tx) => {
    const removed = await tx.db
      .delete(recordedBanks)
      .where(eq(recordedBanks.routingNumber, routingNumber))
      .returning()
    if (removed.length === 0) return
    await recordEvents(tx, operator, [
      { type: 'directory.forgotten', subjectId: 'directory', audience: [], data: { routingNumber } },
    ])
  })
}
