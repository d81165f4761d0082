import { eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'
import { recordEvents } from '@/lib/events/record-events'
import { remittanceSettingColumns } from '@/lib/mailbox/load-addressee'
import { changesTo } from './changes'
import { claimEdiId } from './edi-ids'
import { lockParties } from './lock-parties'

interface Settings extends Partial<RemittanceSettings> {
  name?: string
  ediId?: string
}

/** A setting that is not given stays as it is. */
export async function updateOrganization(
  tx: Transaction,
  actor: ActorStamp,
  id: string,
  wanted: Settings,
): Promise<void> {
  await lockParties(tx, [id])
  const [current] = await tx.db
    .select({
      name: parties.name,
      ediId: organizations.ediId,
      ...remittanceSettingColumns,
    })
    .from(organizations)
    .innerJoin(parties, eq(parties.id, organizations.id))
    .where(eq(organizations.id, id))
  const changes = changesTo(current!, wanted)
  if (!changes) return

  const { name, ...settings } = { ...current!, ...changes }
  if (changes.ediId) await claimEdiId(tx, id, settings.ediId)
  await tx.db.update(parties).set({ name }).where(eq(parties.id, id))
  await tx.db.update(organizations).set(settings).where(eq(organizations.id, id))
  await recordEvents(tx, actor, [
    { type: 'organization.updated', subjectId: id, audience: [id], data: changes },
  ])
}
