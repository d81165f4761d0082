import { eq, isNotNull } from 'drizzle-orm'
import { cutoffFailures } from '@/db/schema/cutoff-failures'
import { parties } from '@/db/schema/organizations'
import { bankFiles } from '@/db/schema/origination'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { Actor, Operator } from '@/lib/identity/actor'
import { isStale } from './collect-by'
import { findWaitingFiles, type WaitingFile } from './uncollected-files'

export interface BankAlerts {
  failures: (typeof cutoffFailures.$inferSelect)[]
  uncollected: (WaitingFile & { isStale: boolean })[]
}

/** What has gone wrong with the actor's own bank's day, and is not yet put right. */
export async function listBankAlerts(context: Context, { organizationId }: Actor): Promise<BankAlerts> {
  const now = context.clock.now()
  const waiting = await findWaitingFiles(context, eq(bankFiles.bankId, organizationId))
  return {
    failures: await context.db.select().from(cutoffFailures).where(eq(cutoffFailures.bankId, organizationId)),
    uncollected: waiting
      .map((file) => ({ ...file, isStale: isStale(file.createdAt, file.effectiveDate, now) }))
      .filter((file) => file.alertedAt !== null || file.isStale),
  }
}

export interface TroubledBank {
  id: string
  name: string
  uncollectedCount: number
  oldestMadeAt: Date | undefined
  hasFailedRun: boolean
}

/** The operator's view of the same: which banks to call, and nothing of what is in their files. */
export async function listTroubledBanks(context: Context, _operator: Operator): Promise<TroubledBank[]> {
  const { db } = context
  const files = await findWaitingFiles(context, isNotNull(bankFiles.alertedAt))
  const failures = await db.select({ bankId: cutoffFailures.bankId }).from(cutoffFailures)
  const ids = [...files, ...failures].map(({ bankId }) => bankId)
  const named = await db
    .select({ id: parties.id, name: parties.name })
    .from(parties)
    .where(isAnyOf(parties.id, ids))
    .orderBy(parties.name)
  return named.map((bank) => {
    const own = files.filter(({ bankId }) => bankId === bank.id)
    const hasFailedRun = failures.some(({ bankId }) => bankId === bank.id)
    return { ...bank, uncollectedCount: own.length, oldestMadeAt: own[0]?.createdAt, hasFailedRun }
  })
}
