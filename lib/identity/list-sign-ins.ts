import { and, desc, eq } from 'drizzle-orm'
import { signIns } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import { describeBrowser } from './describe-browser'
import { isLiveSignIn } from './sign-ins'
import type { Viewer } from './viewer'

export interface SignIn {
  id: string
  browser: string
  createdAt: Date
  expiresAt: Date
  isCurrent: boolean
}

/** The viewer's own live sign-ins, newest first. */
export async function listSignIns(context: Context, viewer: Viewer): Promise<SignIn[]> {
  const rows = await context.db
    .select()
    .from(signIns)
    .where(and(eq(signIns.userId, viewer.user.id), isLiveSignIn(context)))
    .orderBy(desc(signIns.id))
  return rows.map(({ id, userAgent, createdAt, expiresAt }) => ({
    id,
    browser: describeBrowser(userAgent ?? ''),
    createdAt,
    expiresAt,
    isCurrent: id === viewer.signInId,
  }))
}
