import { and, eq, isNull } from 'drizzle-orm'
import { apiKeys } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import { SYSTEM } from './actor'
import { API_KEY_PREFIX, insertApiKey } from './insert-api-key'
import { derivedSecret } from './secrets'

/** The organization's provisioned key: the same one each time, until it is revoked. */
export async function provisionApiKey(tx: Transaction, organizationId: string): Promise<string> {
  const [existing] = await tx.db
    .select({ id: apiKeys.id })
    .from(apiKeys)
    .where(
      and(eq(apiKeys.organizationId, organizationId), isNull(apiKeys.createdBy), isNull(apiKeys.revokedAt)),
    )
  const id = existing?.id ?? newId('key')
  const secret = API_KEY_PREFIX + derivedSecret(tx.vault, id)
  if (!existing) await insertApiKey(tx, SYSTEM, { id, organizationId, name: 'Provisioned key', secret })
  return secret
}
