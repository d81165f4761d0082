import { isDeepStrictEqual } from 'node:util'
import { and, eq, ne, or } from 'drizzle-orm'
import { z } from 'zod'
import { partnerInvitations } from '@/db/schema/partner-invitations'
import { agreements } from '@/db/schema/partners'
import { insertMany } from '@/db/sets'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { DAY_MS } from '@/lib/core/dates'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, ProblemList, type Problem } from '@/lib/core/problems'
import { matchKey } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import type { Actor } from '@/lib/identity/actor'
import { emailField, nameField } from '@/lib/identity/fields'
import { derivedSecret, hashSecret } from '@/lib/identity/secrets'
import { lockParties } from '../lock-parties'
import { signForAccount } from '../own-part'
import { checkCode, loadTakenCodes } from '../partner-codes'
import { partnerKindField, typedCodeField } from '../terms-input'
import { invitationStatus, type InvitationRow } from './invitation-status'

export const inviteeFields = z
  .object({
    kind: partnerKindField,
    name: nameField,
    email: z
      .string()
      .trim()
      .default('')
      .transform((email) => email || null)
      .pipe(z.string().pipe(emailField).nullable()),
    code: typedCodeField,
  })
  .transform(({ kind, ...invitee }) => ({ side: kind, ...invitee }))

export interface Invitee extends Pick<InvitationRow, 'side' | 'name' | 'email' | 'code' | 'terms'> {
  /** Says where in the input a field's problem is. */
  place?: (field: string) => string
}

export interface Issued {
  invitation: InvitationRow
  isNew: boolean
}

/** Two branches of one name are told apart by their codes. */
export function identityOf({ side, name, code }: Invitee): string {
  return [side, matchKey(name) || name, matchKey(code ?? '')].join(' ')
}

/**
 * Invites all or none. A partner who already has the same invitation, or has accepted one, gets no second.
 * `known` are problems that the caller found, so that everything wrong is reported at once.
 */
export function issueInvitations(
  context: Context,
  actor: Actor,
  {
    invitees,
    account,
    known = [],
  }: { invitees: readonly Invitee[]; account: unknown; known?: readonly Problem[] },
): Promise<Issued[]> {
  const inviterId = actor.organizationId
  return inTransaction(context, async (tx) => {
    await lockParties(tx, [inviterId])
    const signed = await signForAccount(tx, actor, account)
    const standing = await loadStanding(tx, inviterId)
    const taken = {
      buyer: await loadTakenCodes(tx, inviterId, 'buyer'),
      seller: await loadTakenCodes(tx, inviterId, 'seller'),
    }

    const problems = new ProblemList()
    problems.addAll(known)
    const issued = invitees.map((invitee): Issued => {
      const { side, name, code, place } = invitee
      const earlier = standing.get(identityOf(invitee))
      const problem = earlier
        ? checkSameOffer(earlier, invitee, signed.accountId)
        : checkCode(taken[side], side, code)
      if (problem) problems.add({ ...problem, location: place?.(problem.location) ?? problem.location })
      else if (code) taken[side].set(matchKey(code), name)
      return { invitation: earlier ?? draft(tx, inviterId, invitee, signed), isNew: !earlier }
    })
    if (problems.hasErrors) throw invalid(problems.toArray())

    const fresh = issued.filter(({ isNew }) => isNew).map(({ invitation }) => invitation)
    await insertMany(tx.db, partnerInvitations, fresh)
    await recordEvents(
      tx,
      actor,
      fresh.map(({ id, name }) => ({
        type: 'partner_invitation.issued',
        subjectId: id,
        audience: [inviterId],
        data: { name },
      })),
    )
    return issued
  })
}

/** Invitations that are open, or that led to an agreement which has not ended. */
async function loadStanding(tx: Transaction, inviterId: string): Promise<Map<string, InvitationRow>> {
  const rows = await tx.db
    .select({ invitation: partnerInvitations })
    .from(partnerInvitations)
    .leftJoin(agreements, eq(agreements.id, partnerInvitations.agreementId))
    .where(
      and(
        eq(partnerInvitations.inviterId, inviterId),
        or(eq(invitationStatus(tx), 'open'), ne(agreements.status, 'ended')),
      ),
    )
  return new Map(rows.map(({ invitation }) => [identityOf(invitation), invitation]))
}

function checkSameOffer(
  earlier: InvitationRow,
  { name, email, terms }: Invitee,
  accountId: string,
): Problem | undefined {
  const isSame =
    earlier.email === email && earlier.accountId === accountId && isDeepStrictEqual(earlier.terms, terms)
  if (isSame) return undefined
  const message = earlier.agreementId
    ? `${name} has already accepted an invitation with other details. Amend that agreement instead.`
    : `${name} already has an invitation with other details. Withdraw that one first.`
  return errorAt('name', 'already_invited', message)
}

function draft(
  { clock, vault }: Context,
  inviterId: string,
  { side, name, email, code, terms }: Invitee,
  signed: Pick<InvitationRow, 'accountId' | 'acceptance'>,
): InvitationRow {
  const [id, createdAt] = [newId('pin'), clock.now()]
  const expiresAt = new Date(createdAt.getTime() + LIMITS.partnerInvitationDays * DAY_MS)
  const secretHash = hashSecret(vault, derivedSecret(vault, id))
  const unanswered = { withdrawnAt: null, agreementId: null, joinedId: null }
  return {
    id,
    secretHash,
    inviterId,
    side,
    name,
    email,
    code,
    terms,
    createdAt,
    expiresAt,
    ...signed,
    ...unanswered,
  }
}
