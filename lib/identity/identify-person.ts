import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { LIMITS } from '@/lib/core/limits'
import { errorAt } from '@/lib/core/problems'
import { emailField, nameField, passwordField } from './fields'
import { hashPassword, verifyPassword } from './passwords'
import type { Viewer } from './viewer'

const NO_MATCH = 'That is not the password of this address. Check it and try again.'

/** What `PersonFields` sends. */
export const personFields = z.discriminatedUnion(
  'person',
  [
    z.object({ person: z.literal('new'), email: emailField, name: nameField, password: passwordField }),
    z.object({
      person: z.literal('existing'),
      email: emailField,
      password: z.string(NO_MATCH).max(LIMITS.passwordMaxChars, NO_MATCH),
    }),
  ],
  'Say whether you already have a sign-in.',
)
export type PersonClaim = z.output<typeof personFields>

/**
 * Makes the sign-in of a new person who holds a link, or checks the password of an existing one. A link
 * proves nothing about an address, so it never sets the password of someone who is already known.
 */
export function identifyPerson(tx: Transaction, claim: PersonClaim): Promise<Viewer['user']> {
  return claim.person === 'new' ? createPerson(tx, claim) : recognizePerson(tx, claim)
}

async function createPerson(
  tx: Transaction,
  { email, name, password }: Extract<PersonClaim, { person: 'new' }>,
): Promise<Viewer['user']> {
  const person = { id: newId('usr'), email, name }
  const passwordHash = await hashPassword(password)
  const added = await tx.db
    .insert(users)
    .values({ ...person, passwordHash, joinedByLink: true, createdAt: tx.clock.now() })
    .onConflictDoNothing()
    .returning({ id: users.id })
  if (added.length > 0) return person
  const message =
    'A new sign-in cannot be made for this address. If you have one, choose “I have a sign-in”. Otherwise ask to be invited at another address.'
  throw invalid([errorAt('email', 'email_taken', message)])
}

async function recognizePerson(tx: Transaction, { email, password }: PersonClaim): Promise<Viewer['user']> {
  const [user] = await tx.db.select().from(users).where(eq(users.email, email))
  const matches = await verifyPassword(user?.passwordHash, password)
  if (!matches || !user) throw invalid([errorAt('password', 'sign_in_refused', NO_MATCH)])
  if (user.isOperator) {
    const message =
      'The operator cannot be a member of an organization. Ask to be invited at another address.'
    throw invalid([errorAt('email', 'operator_as_member', message)])
  }
  return { id: user.id, email, name: user.name }
}
