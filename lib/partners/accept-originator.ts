import { randomInt } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import type { Transaction } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { newId } from '@/lib/core/ids'
import { errorAt } from '@/lib/core/problems'
import { recordEvents } from '@/lib/events/record-events'
import { changesTo } from './changes'

interface Acceptance {
  organizationId: string
  bankId: string
  /** If not given, the company keeps the one that it has at this bank, or gets one made up. */
  companyId?: string
  /** Null lifts a limit. One that is not given stays as it is. */
  paymentLimitCents?: number | null
  dailyLimitCents?: number | null
}

/** A leading 9 marks an id that is neither a tax number nor a D-U-N-S number. */
function makeUpCompanyId(): string {
  return String(randomInt(9_000_000_000, 10_000_000_000))
}

/** Lets a company originate entries at a bank, or changes the company id and limits under which it does. */
export async function acceptOriginator(
  tx: Transaction,
  actor: ActorStamp,
  acceptance: Acceptance,
): Promise<void> {
  const { organizationId, bankId, paymentLimitCents, dailyLimitCents } = acceptance
  const atBank = eq(originators.bankId, bankId)
  const [current] = await tx.db
    .select()
    .from(originators)
    .where(and(atBank, eq(originators.organizationId, organizationId)))
  const companyId = acceptance.companyId ?? current?.companyId ?? makeUpCompanyId()
  const before = current ?? { companyId: null, paymentLimitCents: null, dailyLimitCents: null }
  const changes = changesTo(before, { companyId, paymentLimitCents, dailyLimitCents })
  if (!changes) return

  if (
    changes.companyId &&
    (await tx.db.$count(originators, and(atBank, eq(originators.companyId, companyId)))) > 0
  ) {
    const message = `Another company at the same bank has the company id ${companyId}. Check it against the bank's records.`
    throw invalid([errorAt('companyId', 'company_id_taken', message)])
  }
  const id = current?.id ?? newId('ori')
  await tx.db
    .insert(originators)
    .values({ id, organizationId, bankId, ...changes, companyId, createdAt: tx.clock.now() })
    .onConflictDoUpdate({ target: originators.id, set: changes })
  const type = current ? 'originator.updated' : 'originator.accepted'
  await recordEvents(tx, actor, [{ type, subjectId: id, audience: [organizationId, bankId], data: changes }])
}
