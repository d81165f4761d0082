import { eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { errorAt } from '@/lib/core/problems'
import { ACH_FORMATS } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { runUntilAfterChange } from '@/lib/origination/schedule'
import { pickProfile, type BankProfile } from './bank-profile'
import { changesTo } from './changes'

/** Puts an organization on the network as a bank, or changes its profile. */
export async function saveBank(
  tx: Transaction,
  actor: ActorStamp,
  id: string,
  { routingNumber, ...given }: BankProfile & { routingNumber: string },
): Promise<void> {
  const now = tx.clock.now()
  const wanted = pickProfile(given)
  const [current] = await tx.db.select().from(banks).where(eq(banks.id, id)).for('no key update')
  if (!current) {
    const profile = { routingNumber, formats: [...ACH_FORMATS], cutoffs: [], ...wanted }
    const added = await tx.db
      .insert(banks)
      .values({ id, ...profile, cutoffsRunUntil: now, windowsRunUntil: now })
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
  const changes = changesTo(current, wanted)
  if (!changes) return
  const { cutoffs, sameDayWindows } = changes
  await tx.db
    .update(banks)
    .set({
      ...changes,
      cutoffsRunUntil: cutoffs && runUntilAfterChange(current, 'next_day', cutoffs, now),
      windowsRunUntil: sameDayWindows && runUntilAfterChange(current, 'same_day', sameDayWindows, now),
    })
    .where(eq(banks.id, id))
  await recordEvents(tx, actor, [{ type: 'bank.updated', subjectId: id, audience: [id], data: changes }])
}
