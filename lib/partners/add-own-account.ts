import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { accounts, accountVersions } from '@/db/schema/partners'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, invalid } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt, isError } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'
import { checkRouting } from '@/lib/directory/check-routing'
import { authorize, type Actor } from '@/lib/identity/actor'
import { hashAccountNumber } from './account-numbers'
import { accountFields } from './fields'
import { lockParties } from './lock-parties'
import { addAccount } from './save-account'

/** Checks and statements print numbers in groups. */
const unspaced = z.string('Give this number.').transform((text) => text.replace(/\s/g, ''))

const typedAccount = z
  .object({
    label: z
      .string()
      .transform(cleanText)
      .pipe(z.string().max(LIMITS.nameChars, `Use at most ${LIMITS.nameChars} characters.`))
      .optional(),
    routingNumber: unspaced.pipe(accountFields.shape.routingNumber),
    number: unspaced.pipe(accountFields.shape.number),
    numberAgain: unspaced,
    type: accountFields.shape.type,
  })
  .refine(({ number, numberAgain }) => number === numberAgain, {
    path: ['numberAgain'],
    message: 'The two account numbers differ. Check both against a statement.',
  })

/** Gives the new account's id. If its bank is on the network, the company now waits to be accepted there. */
export async function addOwnAccount(context: Context, actor: Actor, input: unknown): Promise<string> {
  authorize(actor, 'manage', 'company')
  const { label, routingNumber, number, type } = parseInput(typedAccount, input)
  const { problem } = await checkRouting(context, routingNumber)
  if (problem && isError(problem)) throw invalid([{ ...problem, location: 'routingNumber' }])

  const partyId = actor.organizationId
  const numberHash = hashAccountNumber(context.vault, number)
  return inTransaction(context, async (tx) => {
    await lockParties(tx, [partyId])
    const known = await tx.db
      .select({
        label: accounts.label,
        routingNumber: accountVersions.routingNumber,
        numberHash: accountVersions.numberHash,
      })
      .from(accounts)
      .innerJoin(accountVersions, eq(accountVersions.accountId, accounts.id))
      .where(and(eq(accounts.partyId, partyId), isNull(accountVersions.supersededAt)))
    const same = known.find((each) => each.routingNumber === routingNumber && each.numberHash === numberHash)
    if (same) {
      throw invalid([
        errorAt('number', 'account_exists', `You already have this account, as “${same.label}”.`),
      ])
    }
    if (known.length >= LIMITS.accountsPerCompany) {
      throw conflict('too_many_accounts', `A company can have at most ${LIMITS.accountsPerCompany} accounts.`)
    }
    const usualLabel = known.length === 0 ? 'Main account' : `Account ${known.length + 1}`
    return addAccount(tx, actor, { partyId, label: label || usualLabel, routingNumber, number, type })
  })
}
