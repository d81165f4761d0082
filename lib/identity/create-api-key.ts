import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { forbidden } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from './actor'
import { nameField } from './fields'
import { API_KEY_PREFIX, insertApiKey } from './insert-api-key'
import { randomSecret } from './secrets'

const newKey = z.object({ name: nameField })

/** The secret is given here and never again. */
export async function createApiKey(
  context: Context,
  actor: Actor,
  input: unknown,
): Promise<{ id: string; secret: string }> {
  authorize(actor, 'manage')
  // Otherwise a stolen key could outlive its own revoking.
  if (actor.kind !== 'user') throw forbidden('A key cannot make another key. An admin can, in the portal.')
  const { name } = parseInput(newKey, input)
  const key = { id: newId('key'), secret: API_KEY_PREFIX + randomSecret() }
  await inTransaction(context, (tx) =>
    insertApiKey(tx, actor, { ...key, name, organizationId: actor.organizationId }),
  )
  return key
}
