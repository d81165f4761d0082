import type { ActorStamp } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import type { RemittanceSettings } from '@/lib/core/remittance-settings'
import type { OrganizationKind } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { claimEdiId, makeUpEdiId } from './edi-ids'

interface NewOrganization extends Partial<RemittanceSettings> {
  kind: OrganizationKind
  name: string
  ediId?: string
  provisionKey?: string
}

/** Gives the new organization's id. A bank also needs `saveBank`. */
export async function createOrganization(
  tx: Transaction,
  actor: ActorStamp,
  {
    kind,
    name,
    ediId = makeUpEdiId(name),
    provisionKey,
    remittanceFormat,
    remittanceVersion,
    remittanceColumns,
    lockboxNumber,
  }: NewOrganization,
): Promise<string> {
  const id = newId('org')
  await claimEdiId(tx, id, ediId)
  await tx.db.insert(parties).values({ id, name, createdAt: tx.clock.now() })
  await tx.db.insert(organizations).values({
    id,
    kind,
    ediId,
    provisionKey,
    remittanceFormat,
    remittanceVersion,
    remittanceColumns,
    lockboxNumber,
  })
  await recordEvents(tx, actor, [
    { type: 'organization.created', subjectId: id, audience: [id], data: { kind, name, ediId } },
  ])
  return id
}
