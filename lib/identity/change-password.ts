import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { users } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { errorAt } from '@/lib/core/problems'
import { passwordField } from './fields'
import { verifyPassword } from './passwords'
import { setPassword } from './set-password'
import { stampOfViewer, type Viewer } from './viewer'

const change = z.object({
  currentPassword: z.string('Give your current password.'),
  newPassword: passwordField,
})

/** Keeps this sign-in and ends the viewer's others. */
export async function changePassword(context: Context, viewer: Viewer, input: unknown): Promise<void> {
  const { currentPassword, newPassword } = parseInput(change, input)
  await inTransaction(context, async (tx) => {
    const [user] = await tx.db.select().from(users).where(eq(users.id, viewer.user.id)).for('no key update')
    if (!(await verifyPassword(user?.passwordHash, currentPassword))) {
      throw invalid([
        errorAt('currentPassword', 'wrong_password', 'That is not your current password. Type it again.'),
      ])
    }
    await setPassword(tx, stampOfViewer(viewer), viewer.user.id, newPassword, viewer.signInId)
  })
}
