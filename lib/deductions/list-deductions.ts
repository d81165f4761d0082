import { and, eq, lt, ne, sql } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { invoices } from '@/db/schema/invoices'
import { parties } from '@/db/schema/organizations'
import { deductions, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { parseInput } from '@/lib/core/parse-input'
import { DEDUCTION_KINDS, DEDUCTION_STATUSES, type DeductionStatus } from '@/lib/core/receivables'
import { cleanText } from '@/lib/core/text'
import type { Backlog } from '@/lib/exceptions/list-lines'
import type { Actor } from '@/lib/identity/actor'
import { selectDeductions, standingCents, type Deduction } from './deduction-view'

export const deductionFilter = z.object({
  /** Without it, all but the void. */
  status: z.enum(DEDUCTION_STATUSES).optional(),
  kind: z.enum(DEDUCTION_KINDS).optional(),
  /** Part of a customer's name, an invoice number, a reference or a note. */
  q: z.string().transform(cleanText).optional(),
})

export type DeductionFilter = z.input<typeof deductionFilter>

const words = sql`concat_ws(' ', ${parties.name}, ${invoices.number}, ${receipts.reference},
  ${deductions.memo}, ${deductions.disputeNote})`

export function listDeductions(
  context: Context,
  actor: Actor,
  input: DeductionFilter & PageRequest = {},
): Promise<Page<Deduction>> {
  const { status, kind, q } = parseInput(deductionFilter, input)
  const where = and(
    status ? eq(deductions.status, status) : ne(deductions.status, 'void'),
    kind && eq(deductions.kind, kind),
    q ? sql`strpos(lower(${words}), lower(${q})) > 0` : undefined,
    input.after ? lt(deductions.id, input.after) : undefined,
  )
  return fetchPage<Deduction>(
    input,
    ({ id }) => id,
    (limit) => selectDeductions(context, actor, where, limit),
  )
}

export async function summarizeDeductions(
  { db }: Context,
  actor: Actor,
  status: DeductionStatus,
): Promise<Backlog> {
  const [row] = await db
    .select({
      count: sql`count(*)`.mapWith(Number),
      amountCents: sql`coalesce(sum(${standingCents}), 0)`.mapWith(Number),
    })
    .from(deductions)
    .where(and(eq(deductions.sellerId, actor.organizationId), eq(deductions.status, status)))
  return row!
}
