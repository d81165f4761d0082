import { z } from 'zod'
import { inTransaction, type Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import type { Operator } from '@/lib/identity/actor'
import { nameField } from '@/lib/identity/fields'
import { describeOrganization } from './describe-organization'
import { updateOrganization } from './update-organization'

const renaming = z.object({ name: nameField })

export async function renameOrganization(
  context: Context,
  operator: Operator,
  organizationId: string,
  input: unknown,
): Promise<void> {
  const wanted = parseInput(renaming, input)
  const { id } = await describeOrganization(context, operator, organizationId)
  await inTransaction(context, (tx) => updateOrganization(tx, operator, id, wanted))
}
