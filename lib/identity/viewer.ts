import type { ActorStamp } from '@/db/schema/events'
import type { OrganizationKind, Role } from '@/lib/core/vocabulary'
import type { Actor, Operator } from './actor'

export interface Membership {
  /** The organization's id. */
  id: string
  name: string
  kind: OrganizationKind
  role: Role
}

/** A signed-in person. */
export interface Viewer {
  signInId: string
  user: { id: string; name: string; email: string }
  isOperator: boolean
  memberships: Membership[]
  /** The one that they are acting for. The operator has none. */
  organization?: Membership
}

export function actorOf({ user, organization }: Viewer): Actor | undefined {
  if (!organization) return undefined
  const { id: organizationId, kind: organizationKind, role } = organization
  return { kind: 'user', id: user.id, name: user.name, organizationId, organizationKind, role }
}

export function operatorOf({ user, isOperator }: Viewer): Operator | undefined {
  return isOperator ? { kind: 'operator', id: user.id, name: user.name } : undefined
}

export function stampOfViewer(viewer: Viewer): ActorStamp {
  return actorOf(viewer) ?? operatorOf(viewer) ?? { kind: 'user', id: viewer.user.id, name: viewer.user.name }
}
