import { eq } from 'drizzle-orm'
import { agreements } from '@/db/schema/partners'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, forbidden } from '@/lib/core/app-error'
import type { MechanismName } from '@/lib/core/mechanisms'
import type { Side } from '@/lib/core/payment-order'
import { receiverOf } from '@/lib/core/terms'
import type { Actor } from '@/lib/identity/actor'
import { announceStep } from './announce-step'
import { lockAgreement, type AgreementRow } from './lock-agreement'

/** The side that suspended. After a return it is the Receiver's, since it was their account that refused. */
export function sideThatResumes({ suspendedBy, buyerId }: AgreementRow, mechanism: MechanismName): Side {
  if (suspendedBy === null) return receiverOf(mechanism)
  return suspendedBy === buyerId ? 'buyer' : 'seller'
}

export async function resumeAgreement(context: Context, actor: Actor, id: string): Promise<void> {
  await inTransaction(context, async (tx) => {
    const agreement = await lockAgreement(tx, actor, id)
    if (agreement.status !== 'suspended') {
      throw conflict('not_suspended', `This agreement is ${agreement.status}, so there is nothing to resume.`)
    }
    const side = sideThatResumes(agreement, agreement.current!.mechanism)
    if (side !== agreement.side) throw forbidden(`Only the ${side} can resume this agreement.`)
    await tx.db
      .update(agreements)
      .set({ status: 'active', suspendedBy: null, suspensionReason: null })
      .where(eq(agreements.id, agreement.id))
    await announceStep(tx, actor, 'resumed', [agreement])
  })
}
