import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { ediIdField, remittanceSettingFields } from './fields'
import { updateOrganization } from './update-organization'

// The name is not among them. Partners and banks rely on it, so it is the operator's to change.
const settings = remittanceSettingFields.extend({ ediId: ediIdField.optional() })

export async function changeSettings(context: Context, actor: Actor, input: unknown): Promise<void> {
  authorize(actor, 'manage')
  const wanted = parseInput(settings, input)
  await inTransaction(context, (tx) => updateOrganization(tx, actor, actor.organizationId, wanted))
}
