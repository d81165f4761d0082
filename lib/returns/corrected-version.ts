import { and, eq, inArray, sql } from 'drizzle-orm'
import { alias } from 'drizzle-orm/pg-core'
import { entries } from '@/db/schema/origination'
import { accountVersions } from '@/db/schema/partners'
import { returns } from '@/db/schema/returns'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'

type Version = typeof accountVersions.$inferSelect

/** An applied notification of change. Both versions name the same account at its bank, the later one rightly. */
export interface Correction {
  code: string
  from: Version
  to: Version
}

const before = alias(accountVersions, 'wrong_versions')
const after = alias(accountVersions, 'right_versions')

/** All corrections of the accounts that these versions belong to, oldest first. */
export function loadCorrections({ db }: Context, versionIds: readonly string[]): Promise<Correction[]> {
  const accountIds = db
    .select({ id: accountVersions.accountId })
    .from(accountVersions)
    .where(isAnyOf(accountVersions.id, versionIds))
  const nextVersionId = sql`(select min(v.id) from ${accountVersions} v where v.account_id = ${before.accountId} and v.id > ${before.id})`
  return db
    .select({ code: returns.code, from: before, to: after })
    .from(returns)
    .innerJoin(entries, eq(entries.id, returns.entryId))
    .innerJoin(before, eq(before.id, entries.receiverAccountVersionId))
    .innerJoin(after, eq(after.id, nextVersionId))
    .where(
      and(eq(returns.kind, 'change'), eq(returns.status, 'applied'), inArray(before.accountId, accountIds)),
    )
    .orderBy(before.id)
}

/** It stops at a change that the bank did not make, which may be a move to another account altogether. */
export function correctedVersionId(corrections: readonly Correction[], versionId: string): string {
  return corrections.reduce((id, { from, to }) => (from.id === id ? to.id : id), versionId)
}
