import { z } from 'zod'
import type { Acceptance } from '@/db/schema/partners'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import type { Side } from '@/lib/core/payment-order'
import { errorAt } from '@/lib/core/problems'
import type { Actor } from '@/lib/identity/actor'
import { addOwnAccount } from './add-own-account'
import { loadAccounts } from './load-accounts'
import type { VersionRow } from './lock-agreement'
import { checkCode, loadTakenCodes } from './partner-codes'
import { typedCodeField } from './terms-input'

/** What each side decides alone. It is only ever written to that side's own columns. */
export interface OwnPart {
  side: Side
  accountId: string
  code: string | null
  acceptance: Acceptance
}

/** Takes the actor's `accountId`, or with none adds the account that was typed, and signs for it. */
export async function signForAccount(
  tx: Transaction,
  actor: Actor,
  input: unknown,
): Promise<Pick<OwnPart, 'accountId' | 'acceptance'>> {
  const chosen = parseInput(z.object({ accountId: z.string().optional() }), input)
  const accountId = chosen.accountId || (await addOwnAccount(tx, actor, input))
  const account = (await loadAccounts(tx, actor.organizationId)).find(({ id }) => id === accountId)
  if (!account) throw invalid([errorAt('accountId', 'unknown_account', 'Choose one of your own accounts.')])
  const at = tx.clock.now().toISOString()
  return { accountId, acceptance: { userId: actor.id, name: actor.name, at, lastFour: account.lastFour } }
}

/** The caller has locked the actor's company, which keeps the code free until the commit. */
export async function readOwnPart(
  tx: Transaction,
  actor: Actor,
  { side, id }: { side: Side; id?: string },
  input: unknown,
): Promise<OwnPart> {
  const { code } = parseInput(z.object({ code: typedCodeField }), input)
  const problem = checkCode(await loadTakenCodes(tx, actor.organizationId, side, id), side, code)
  if (problem) throw invalid([problem])
  return { side, code, ...(await signForAccount(tx, actor, input)) }
}

export function columnsOf({ side, accountId, code, acceptance }: OwnPart): Partial<VersionRow> {
  return side === 'buyer'
    ? { buyerAccountId: accountId, vendorCode: code, buyerAcceptance: acceptance }
    : { sellerAccountId: accountId, customerCode: code, sellerAcceptance: acceptance }
}
