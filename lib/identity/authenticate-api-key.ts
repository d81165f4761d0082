import { and, eq, isNull } from 'drizzle-orm'
import { apiKeys } from '@/db/schema/identity'
import { organizations } from '@/db/schema/organizations'
import type { Context } from '@/lib/context'
import type { Actor } from './actor'
import { hashSecret } from './secrets'

/** A key acts with all of its organization's rights. */
export async function authenticateApiKey({ db, vault }: Context, secret: string): Promise<Actor | undefined> {
  const [key] = await db
    .select({
      id: apiKeys.id,
      name: apiKeys.name,
      organizationId: apiKeys.organizationId,
      organizationKind: organizations.kind,
    })
    .from(apiKeys)
    .innerJoin(organizations, eq(organizations.id, apiKeys.organizationId))
    .where(and(eq(apiKeys.secretHash, hashSecret(vault, secret)), isNull(apiKeys.revokedAt)))
  return key && { ...key, kind: 'api_key', role: 'admin' }
}
