import type { DeductionStatus } from '@/lib/core/receivables'
import { can, type Actor, type Permission } from '@/lib/identity/actor'

export type DeductionAct = 'accept' | 'dispute' | 'undo'

const ACTS: Record<DeductionAct, Partial<Record<DeductionStatus, Permission>>> = {
  accept: { open: 'writeOff', disputed: 'writeOff' },
  dispute: { open: 'applyCash' },
  undo: { accepted: 'writeOff', disputed: 'applyCash' },
}

export function statusesFor(act: DeductionAct): DeductionStatus[] {
  return Object.keys(ACTS[act]) as DeductionStatus[]
}

export function availableActs(actor: Actor, { status }: { status: DeductionStatus }): DeductionAct[] {
  return (Object.keys(ACTS) as DeductionAct[]).filter((act) => {
    const permission = ACTS[act][status]
    return permission && can(actor, permission)
  })
}
