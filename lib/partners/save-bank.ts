import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import type { EasternTime } from '@/lib/core/dates'
import { errorAt } from '@/lib/core/problems'
import { ACH_FORMATS, type AchFormat } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { changesTo } from './changes'

interface BankProfile {
  routingNumber: string
  formats?: AchFormat[]
  cutoffs?: EasternTime[]
}

/** Puts an organization on the network as a bank, or changes its profile. */
export async function saveBank(
  tx: Transaction,
  actor: ActorStamp,
  id: string,
  { routingNumber, formats, cutoffs }: BankProfile,
): Promise<void> {
  const [current] = await tx.db.select().from(banks).where(eq(banks.id, id))
  if (!current) {
    const profile = { routingNumber, formats: formats ?? [...ACH_FORMATS], cutoffs: cutoffs ?? [] }
    const added = await tx.db
      .insert(banks)
      .values({ id, ...profile })
      .onConflictDoNothing()
      .returning()
    if (added.length === 0) {
      const message = `Another bank on the network has the routing number ${routingNumber}. Look for a typing slip.`
      throw invalid([errorAt('routingNumber', 'routing_number_taken', message)])
    }
    return recordEvents(tx, actor, [{ type: 'bank.admitted', subjectId: id, audience: [id], data: profile }])
  }

  if (current.routingNumber !== routingNumber) {
    const message = `Accounts and files know this bank as ${current.routingNumber}, so that cannot change. Add the new number as another bank.`
    throw invalid([errorAt('routingNumber', 'routing_number_fixed', message)])
  }
  const changes = changesTo(current, { formats, cutoffs })
  if (!changes) return
  await tx.db.update(banks).set(changes).where(eq(banks.id, id))
  await recordEvents(tx, actor, [{ type: 'bank.updated', subjectId: id, audience: [id], data: changes }])
}
