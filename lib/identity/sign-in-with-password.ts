import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { emailField } from './fields'
import { verifyPassword } from './passwords'
import { startSignIn } from './sign-ins'

const credentials = z.object({
  email: emailField,
  password: z.string().max(LIMITS.passwordMaxChars),
  /** Where to start, if they are a member of it. */
  organizationId: z.string().optional(),
})

export type Credentials = z.output<typeof credentials>

/** Gives the new sign-in's id. An unknown address and a wrong password both give nothing. */
export async function signInWithPassword(
  context: Context,
  input: unknown,
  userAgent?: string,
): Promise<string | undefined> {
  const { data } = credentials.safeParse(input)
  if (!data) return undefined
  const [user] = await context.db.select().from(users).where(eq(users.email, data.email))
  const matches = await verifyPassword(user?.passwordHash, data.password)
  if (!matches || !user?.passwordHash) return undefined

  const isUnchanged = and(eq(users.id, user.id), eq(users.passwordHash, user.passwordHash))
  return inTransaction(context, async (tx) => {
    // A change of password ends the other sign-ins, and this one must not slip in behind it.
    const [current] = await tx.db.select().from(users).where(isUnchanged).for('share')
    return current && startSignIn(tx, current, userAgent, data.organizationId)
  })
}
