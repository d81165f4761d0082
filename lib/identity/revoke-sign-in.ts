import { eq } from 'drizzle-orm'
import { signIns } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { idField } from './fields'
import { endSignIns } from './sign-ins'
import { stampOfViewer, type Viewer } from './viewer'

/** Signs the viewer out, here or in another browser. Safe to repeat, and never touches anyone else. */
export async function revokeSignIn(context: Context, viewer: Viewer, signInId: unknown): Promise<void> {
  const only = eq(signIns.id, parseInput(idField, signInId))
  await inTransaction(context, (tx) => endSignIns(tx, stampOfViewer(viewer), viewer.user.id, only))
}
