import { and, count, eq, gt, gte, inArray, ne } from 'drizzle-orm'
import { originators } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { bankFiles, entries, settlements } from '@/db/schema/origination'
import { returns } from '@/db/schema/returns'
import type { Context } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { addDays, fromEastern, toEastern } from '@/lib/core/dates'
import type { Actor } from '@/lib/identity/actor'

export const RATE_DAYS = 60

/** Nacha's levels, in hundredths of a percent. The last counts every code. */
const LEVELS = [
  { label: 'Unauthorized', limitBasisPoints: 50, codes: ['R05', 'R07', 'R10', 'R11', 'R29', 'R51'] },
  { label: 'Administrative', limitBasisPoints: 300, codes: ['R02', 'R03', 'R04'] },
  { label: 'Overall', limitBasisPoints: 1500 },
]

export interface ReturnRate {
  label: string
  limitBasisPoints: number
  returnCount: number
  /** Null with no debits to measure against. */
  basisPoints: number | null
  isOver: boolean
}

export interface OriginatorRates {
  originatorId: string
  name: string
  debitCount: number
  rates: ReturnRate[]
}

/** Debits returned over debits filed, both in the last 60 days, for a bank's Originators or one of them. Worst first. */
export async function measureReturnRates(
  { db, clock }: Context,
  actor: Actor,
  originatorId?: string,
): Promise<OriginatorRates[]> {
  const firstDay = addDays(toEastern(clock.now()).date, 1 - RATE_DAYS)
  const isCounted = and(
    eq(settlements.direction, 'debit'),
    inArray(entries.kind, ['original', 'retry']),
    ne(entries.status, 'refused'),
    gt(entries.amountCents, 0),
    originatorId ? eq(entries.originatorId, originatorId) : undefined,
  )
  const [own, debits, returned] = await Promise.all([
    db
      .select({ originatorId: originators.id, name: parties.name })
      .from(originators)
      .innerJoin(parties, eq(parties.id, originators.organizationId))
      .where(
        and(
          eq(originators.bankId, actor.organizationId),
          originatorId ? eq(originators.id, originatorId) : undefined,
        ),
      )
      .orderBy(parties.name),
    db
      .select({ originatorId: entries.originatorId, count: count() })
      .from(entries)
      .innerJoin(settlements, eq(settlements.id, entries.settlementId))
      .innerJoin(bankFiles, eq(bankFiles.id, entries.bankFileId))
      .where(and(isCounted, eq(bankFiles.bankId, actor.organizationId), gte(bankFiles.fileDate, firstDay)))
      .groupBy(entries.originatorId),
    db
      .select({ originatorId: entries.originatorId, code: returns.code, count: count() })
      .from(returns)
      .innerJoin(entries, eq(entries.id, returns.entryId))
      .innerJoin(settlements, eq(settlements.id, entries.settlementId))
      .where(
        and(
          isCounted,
          eq(returns.bankId, actor.organizationId),
          eq(returns.kind, 'return'),
          eq(returns.status, 'applied'),
          gte(returns.receivedAt, fromEastern(firstDay, '00:00')),
        ),
      )
      .groupBy(entries.originatorId, returns.code),
  ])
  const debitCounts = new Map(debits.map((row) => [row.originatorId, row.count]))
  const returnsBy = groupBy(returned, (row) => row.originatorId)

  const measured = own.map((originator) => {
    const debitCount = debitCounts.get(originator.originatorId) ?? 0
    const rates = LEVELS.map(({ label, limitBasisPoints, codes }) => {
      const counted = (returnsBy.get(originator.originatorId) ?? []).filter(
        ({ code }) => codes?.includes(code) ?? true,
      )
      const returnCount = counted.reduce((total, row) => total + row.count, 0)
      const basisPoints = debitCount > 0 ? (returnCount * 10_000) / debitCount : null
      return {
        label,
        limitBasisPoints,
        returnCount,
        basisPoints,
        isOver: (basisPoints ?? 0) > limitBasisPoints,
      }
    })
    return { ...originator, debitCount, rates }
  })
  const worst = ({ rates }: OriginatorRates): number =>
    Math.max(...rates.map((rate) => (rate.basisPoints ?? -1) / rate.limitBasisPoints))
  return measured.sort((a, b) => worst(b) - worst(a))
}
