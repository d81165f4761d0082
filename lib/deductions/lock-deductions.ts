import { z } from 'zod'
import { deductions } from '@/db/schema/receivables'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import type { DeductionStatus } from '@/lib/core/receivables'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { lockBooks } from '@/lib/receivables/lock-books'
import { statusesFor, type DeductionAct } from './available-acts'
import { selectDeductions, type Deduction } from './deduction-view'

export const deductionIds = z
  .array(z.string().transform(cleanText))
  .min(1, 'Tick at least one deduction.')
  .max(LIMITS.pageSize, `Tick at most ${LIMITS.pageSize} at once.`)
  .transform((ids) => [...new Set(ids)])

const STANDINGS: Record<DeductionStatus, string> = {
  open: 'is already open',
  accepted: 'has already been accepted',
  disputed: 'is already disputed',
  repaid: 'has since been repaid',
  void: 'no longer stands, since its payment came back or its line was undone',
}

/** Gives all of them, each in one of the statuses that the act starts from, or refuses them all. */
export async function lockDeductions(
  tx: Transaction,
  actor: Actor,
  ids: readonly string[],
  act: DeductionAct,
): Promise<Deduction[]> {
  await lockBooks(tx, [actor.organizationId])
  const found = await selectDeductions(tx, actor, isAnyOf(deductions.id, ids), ids.length)
  if (found.length < ids.length) throw notFound('deduction')
  const moved = found.find(({ status }) => !statusesFor(act).includes(status))
  if (!moved) return found
  throw conflict(
    'deduction_decided',
    `The ${formatCents(moved.standingCents)} from ${moved.customerName} ${STANDINGS[moved.status]}, so nothing was changed. Reload the page to see where things stand.`,
  )
}
