import type { ActorStamp } from '@/db/schema/events'
import { organizations, parties } from '@/db/schema/organizations'
import type { Transaction } from '@/lib/context'
import { newId } from '@/lib/core/ids'
import type { OrganizationKind, RemittanceFormat } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { claimEdiId, makeUpEdiId } from './edi-ids'

interface NewOrganization {
  kind: OrganizationKind
  name: string
  ediId?: string
  remittanceFormat?: RemittanceFormat
  provisionKey?: string
}

/** Gives the new organization's id. A bank also needs `saveBank`. */
export async function createOrganization(
  tx: Transaction,
  actor: ActorStamp,
  { kind, name, ediId = makeUpEdiId(name), remittanceFormat, provisionKey }: NewOrganization,
): Promise<string> {
  const id = newId('org')
  await claimEdiId(tx, id, ediId)
  await tx.db.insert(parties).values({ id, name, createdAt: tx.clock.now() })
  await tx.db.insert(organizations).values({ id, kind, ediId, remittanceFormat, provisionKey })
  await recordEvents(tx, actor, [
    { type: 'organization.created', subjectId: id, audience: [id], data: { kind, name, ediId } },
  ])
  return id
}
