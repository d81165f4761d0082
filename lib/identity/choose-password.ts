import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { passwordField } from './fields'
import { findLink, spendLink } from './one-time-links'
import { setPassword } from './set-password'
import type { Credentials } from './sign-in-with-password'
import type { Viewer } from './viewer'

const choice = z.object({ token: z.string(), password: passwordField })

async function loadPerson({ db }: Context, userId: string): Promise<Viewer['user']> {
  const [user] = await db
    .select({ id: users.id, name: users.name, email: users.email })
    .from(users)
    .where(eq(users.id, userId))
  return user!
}

/** Whose password a link would set, if the link still works. */
export async function findLinkHolder(context: Context, token: string): Promise<Viewer['user'] | undefined> {
  const link = await findLink(context, 'password', token)
  return link && loadPerson(context, link.userId!)
}

/** Sets a password from a one-time link. Gives what its holder now signs in with. */
export async function choosePassword(context: Context, input: unknown): Promise<Credentials> {
  const { token, password } = parseInput(choice, input)
  return inTransaction(context, async (tx) => {
    const link = await spendLink(tx, 'password', token)
    const { id, name, email } = await loadPerson(tx, link.userId!)
    await setPassword(tx, { kind: 'user', id, name }, id, password)
    return { email, password }
  })
}
