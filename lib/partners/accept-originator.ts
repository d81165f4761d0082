import { randomInt } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'

interface Acceptance {
  organizationId: string
  bankId: string
  /** If not given, the company keeps the one that it has at this bank, or gets one made up. */
  companyId?: string
}

/** A leading 9 marks an id that is neither a tax number nor a D-U-N-S number. */
function makeUpCompanyId(): string {
  return String(randomInt(9_000_000_000, 10_000_000_000))
}

/** Lets a company originate entries at a bank, or changes the company id under which it does. */
export async function acceptOriginator(
  tx: Transaction,
  actor: ActorStamp,
  acceptance: Acceptance,
): Promise<void> {
  const { organizationId, bankId } = acceptance
  const atBank = eq(originators.bankId, bankId)
  const [current] = await tx.db
    .select()
    .from(originators)
    .where(and(atBank, eq(originators.organizationId, organizationId)))
  const companyId = acceptance.companyId ?? current?.companyId ?? makeUpCompanyId()
  if (companyId === current?.companyId) return

  if ((await tx.db.$count(originators, and(atBank, eq(originators.companyId, companyId)))) > 0) {
    const message = `Another company at the same bank has the company id ${companyId}. Ask the bank which is right.`
    throw invalid([errorAt('companyId', 'company_id_taken', message)])
  }
  const id = current?.id ?? newId('ori')
  await tx.db
    .insert(originators)
    .values({ id, organizationId, bankId, companyId, createdAt: tx.clock.now() })
    .onConflictDoUpdate({ target: originators.id, set: { companyId } })
  const type = current ? 'originator.updated' : 'originator.accepted'
  await recordEvents(tx, actor, [
    { type, subjectId: id, audience: [organizationId, bankId], data: { companyId } },
  ])
}
