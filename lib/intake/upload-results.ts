import { and, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { uploadResults } from '@/db/schema/intake'
import type { Context } from '@/lib/context'
import { LIMITS } from '@/lib/core/limits'
import { ProblemList } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import type { Outcome } from '@/lib/core/vocabulary'
import type { Verdict } from './admission/judge-claim'
import { counterpartyOf } from './admission/relationships'
import { storableProblems } from './storable-problems'

export type UploadResult = typeof uploadResults.$inferSelect

export interface ResultFilter extends PageRequest {
  outcome?: Outcome
}

export function resultRow(
  verdict: Verdict,
  place: { uploadId: string; position: number },
  isRehearsal: boolean,
): typeof uploadResults.$inferInsert {
  const { order, relationship, outcome } = verdict
  const accepted = verdict.outcome === 'accepted' ? verdict : undefined
  const isUnstored = accepted && (isRehearsal || order.isTest)
  const reference = accepted && !isUnstored ? accepted.reference : order.reference
  const name = relationship
    ? counterpartyOf(relationship).name
    : (order.payee.label ?? order.payee.name ?? order.payer.label)
  const problems = new ProblemList()
  problems.addAll(verdict.problems)
  return {
    ...place,
    location: order.location,
    outcome,
    isTest: order.isTest ?? false,
    reference: reference ? shorten(reference, LIMITS.nameChars) : null,
    counterpartyName: name ? shorten(name, LIMITS.nameChars) : null,
    amountCents: order.amountCents,
    lineCount: order.lines.length,
    effectiveDate: accepted?.effectiveDate ?? order.date ?? null,
    paymentStatus: accepted?.status ?? null,
    paymentId: verdict.outcome === 'rejected' || isUnstored ? null : verdict.paymentId,
    problems: verdict.problems.length > 0 ? storableProblems(problems) : null,
  }
}

/** Marks the sound payments of a file that is rejected for its others. They have no error of their own. */
export async function withholdResults({ db }: Context, uploadId: string): Promise<void> {
  await db
    .update(uploadResults)
    .set({ outcome: 'rejected', paymentStatus: null })
    .where(and(eq(uploadResults.uploadId, uploadId), eq(uploadResults.outcome, 'accepted')))
}

/** In the order of the file. The caller has checked who is asking. */
export function pageOfResults(
  { db }: Context,
  uploadId: string,
  filter: ResultFilter,
): Promise<Page<UploadResult>> {
  const after = /^\d{1,9}$/.test(filter.after ?? '') ? Number(filter.after) : -1
  const where = and(
    eq(uploadResults.uploadId, uploadId),
    gt(uploadResults.position, after),
    filter.outcome && eq(uploadResults.outcome, filter.outcome),
  )
  return fetchPage(
    filter,
    (result: UploadResult) => String(result.position),
    (limit) => db.select().from(uploadResults).where(where).orderBy(uploadResults.position).limit(limit),
  )
}
