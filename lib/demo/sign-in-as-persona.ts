import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { startSignIn } from '@/lib/identity/sign-ins'
import { PERSONA_KEYS, PERSONAS } from './personas'

const choice = z.object({ persona: z.enum(PERSONA_KEYS) })

/** Signs in with no proof at all, and only ever as one of the demo's own people. Gives the sign-in's id. */
export async function signInAsPersona(
  context: Context,
  input: unknown,
  userAgent?: string,
): Promise<string | undefined> {
  const { data } = choice.safeParse(input)
  if (!data) return undefined
  const [user] = await context.db.select().from(users).where(eq(users.email, PERSONAS[data.persona].email))
  return user && inTransaction(context, (tx) => startSignIn(tx, user, userAgent))
}
