import type { ActorStamp } from '@/db/schema/events'
import { apiKeys } from '@/db/schema/identity'
import type { Transaction } from '@/lib/context'
import { recordEvents } from '@/lib/events/record-events'
import { hashSecret } from './secrets'

/** Lets a secret scanner, or a person, recognize a key that has leaked. */
export const API_KEY_PREFIX = 'rbx_'

interface NewApiKey {
  id: string
  organizationId: string
  name: string
  secret: string
}

export async function insertApiKey(tx: Transaction, actor: ActorStamp, key: NewApiKey): Promise<void> {
  const { id, organizationId, name, secret } = key
  await tx.db.insert(apiKeys).values({
    id,
    organizationId,
    name,
    secretHash: hashSecret(tx.vault, secret),
    hint: secret.slice(-4),
    createdBy: actor.kind === 'user' ? actor.id : null,
    createdAt: tx.clock.now(),
  })
  await recordEvents(tx, actor, [
    { type: 'api_key.created', subjectId: id, audience: [organizationId], data: { name } },
  ])
}
