import { z } from 'zod'
import { takeNamedLock } from '@/db/named-lock'
import { users } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { emailField, nameField, passwordField } from './fields'
import { hasOperator } from './has-operator'
import { spendLink } from './one-time-links'
import { hashPassword } from './passwords'
import type { Credentials } from './sign-in-with-password'

const setup = z.object({ token: z.string(), name: nameField, email: emailField, password: passwordField })

/** The first run's one act. Gives what the operator now signs in with. */
export async function createOperator(context: Context, input: unknown): Promise<Credentials> {
  const { token, name, email, password } = parseInput(setup, input)
  await inTransaction(context, async (tx) => {
    // Two processes that start together can each print a link, so spending one is not enough.
    await takeNamedLock(tx.db, 'set-up')
    await spendLink(tx, 'setup', token)
    if (await hasOperator(tx))
      throw conflict('already_set_up', 'This network already has an operator. Sign in instead.')

    const id = newId('usr')
    const operator = { id, name, email, passwordHash: await hashPassword(password), isOperator: true }
    const added = await tx.db
      .insert(users)
      .values({ ...operator, createdAt: tx.clock.now() })
      .onConflictDoNothing()
      .returning()
    if (added.length === 0) {
      const message =
        'A member of an organization has this address, and the operator cannot be one. Use another.'
      throw invalid([errorAt('email', 'email_taken', message)])
    }
    await recordEvents(tx, { kind: 'operator', id, name }, [
      { type: 'operator.created', subjectId: id, audience: [] },
    ])
  })
  return { email, password }
}
