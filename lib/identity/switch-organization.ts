import { eq } from 'drizzle-orm'
import { signIns } from '@/db/schema/identity'
import { inTransaction, type Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { recordEvents } from '@/lib/events/record-events'
import { stampOfViewer, type Viewer } from './viewer'

export async function switchOrganization(
  context: Context,
  viewer: Viewer,
  organizationId: unknown,
): Promise<void> {
  const organization = viewer.memberships.find(({ id }) => id === organizationId)
  if (!organization) throw notFound('organization')
  await inTransaction(context, async (tx) => {
    await tx.db
      .update(signIns)
      .set({ organizationId: organization.id })
      .where(eq(signIns.id, viewer.signInId))
    await recordEvents(tx, stampOfViewer({ ...viewer, organization }), [
      { type: 'sign_in.switched', subjectId: viewer.signInId, audience: [organization.id] },
    ])
  })
}
