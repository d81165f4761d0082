import { desc, eq, isNotNull } from 'drizzle-orm'
import { apiKeys, users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import { authorize, type Actor } from './actor'

export interface ApiKey {
  id: string
  name: string
  hint: string
  /** Null for a provisioned key. */
  creatorName: string | null
  createdAt: Date
  revokedAt: Date | null
}

/** Those that work come first, newest first. */
export async function listApiKeys({ db }: Context, actor: Actor): Promise<ApiKey[]> {
  authorize(actor, 'manage')
  const { id, name, hint, createdAt, revokedAt } = apiKeys
  return db
    .select({ id, name, hint, creatorName: users.name, createdAt, revokedAt })
    .from(apiKeys)
    .leftJoin(users, eq(users.id, apiKeys.createdBy))
    .where(eq(apiKeys.organizationId, actor.organizationId))
    .orderBy(isNotNull(revokedAt), desc(id))
}
