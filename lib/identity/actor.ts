import type { ActorStamp } from '@/db/schema/events'
import { forbidden } from '@/lib/core/app-error'
import type { OrganizationKind, Role } from '@/lib/core/vocabulary'

/** A person or an API key, acting for one organization. */
export interface Actor extends ActorStamp {
  kind: 'user' | 'api_key'
  organizationId: string
  organizationKind: OrganizationKind
  role: Role
}

/** Not an `Actor`, so no use case that moves money or reads payments can be called with one. */
export interface Operator extends ActorStamp {
  kind: 'operator'
}

/** The worker and the command line. */
export const SYSTEM: ActorStamp = { kind: 'system', id: 'system', name: 'Remitbox' }

/** Every member can look. These are the acts, each with the roles that may do it. */
const PERMISSIONS = {
  submit: { roles: ['admin', 'clerk'], act: 'submit payments or files' },
  approve: { roles: ['admin', 'approver'], act: 'approve or release payments' },
  cancel: { roles: ['admin', 'clerk', 'approver'], act: 'cancel payments' },
  reverse: { roles: ['admin', 'approver'], act: 'reverse payments' },
  pickUp: { roles: ['admin', 'clerk', 'approver'], act: 'pick up files or confirm mailbox items' },
  originate: { roles: ['admin', 'clerk', 'approver'], act: 'make bank files' },
  applyCash: { roles: ['admin', 'clerk', 'approver'], act: 'apply cash or dispute deductions' },
  writeOff: { roles: ['admin', 'approver'], act: 'accept deductions or take back a write-off' },
  agree: { roles: ['admin'], act: 'invite partners or change agreements' },
  manage: { roles: ['admin'], act: "change the organization's settings" },
} satisfies Record<string, { roles: Role[]; act: string }>

export type Permission = keyof typeof PERMISSIONS

export function can(actor: Actor, permission: Permission): boolean {
  return PERMISSIONS[permission].roles.some((role) => role === actor.role)
}

/** Refuses an actor whose role, or whose kind of organization, may not do this. */
export function authorize(actor: Actor, permission: Permission, kind?: OrganizationKind): void {
  if (kind && actor.organizationKind !== kind) throw forbidden(`Only a ${kind} can do this.`)
  if (can(actor, permission)) return
  throw forbidden(
    `The ${actor.role} role cannot ${PERMISSIONS[permission].act}. An admin can change your role.`,
  )
}

export function stampOf({ kind, id, name, organizationId }: ActorStamp): ActorStamp {
  return { kind, id, name, organizationId }
}
