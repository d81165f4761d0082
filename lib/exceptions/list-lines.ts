import { and, eq, gt, inArray, isNull, ne, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { parties } from '@/db/schema/organizations'
import { receiptLines, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { parseTypedCents } from '@/lib/core/money'
import { parseInput } from '@/lib/core/parse-input'
import { RECEIPT_SOURCES } from '@/lib/core/receivables'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { moneyState, readLineId, selectLines, type ReceiptLine } from './line-view'
import { hasMoneyOnAccount } from './load-applications'

const text = z.string().transform(cleanText).optional()

export const lineFilter = z.object({
  /** Without it, the lines that wait for a decision. */
  show: z.enum(['suggested', 'unknown_payer', 'on_account', 'resolved', 'matched', 'advised']).optional(),
  money: z.enum(['received', 'expected']).optional(),
  source: z.enum(RECEIPT_SOURCES).optional(),
  /** Part of a name, a reference or what the payer wrote, or a whole amount. */
  q: text,
})

export type LineFilter = z.input<typeof lineFilter>

const needsDecision = inArray(receiptLines.state, ['suggested', 'unmatched'])

const VIEWS: Record<NonNullable<LineFilter['show']>, { where: SQL; order: 'asc' | 'desc' }> = {
  suggested: { where: eq(receiptLines.state, 'suggested'), order: 'asc' },
  unknown_payer: { where: and(needsDecision, isNull(receipts.buyerId))!, order: 'asc' },
  advised: { where: eq(moneyState, 'advised'), order: 'asc' },
  on_account: { where: hasMoneyOnAccount, order: 'asc' },
  resolved: { where: eq(receiptLines.state, 'resolved'), order: 'desc' },
  matched: { where: eq(receiptLines.state, 'matched'), order: 'desc' },
}

function matches(search: string): SQL {
  const words = sql`concat_ws(' ', ${parties.name}, ${receipts.payerName}, ${receipts.reference},
    ${receiptLines.invoice}, ${receiptLines.purchaseOrder})`
  return sql`(strpos(lower(${words}), lower(${search})) > 0
    or ${receiptLines.paidCents} = ${parseTypedCents(search) ?? null})`
}

/** Work to do comes oldest first, and work that is done newest first. */
export function listLines(
  context: Context,
  actor: Actor,
  input: LineFilter & PageRequest = {},
): Promise<Page<ReceiptLine>> {
  const { show, money, source, q } = parseInput(lineFilter, input)
  const view = show ? VIEWS[show] : { where: needsDecision, order: 'asc' as const }
  const after = readLineId(input.after ?? '')
  const where = and(
    view.where,
    money ? eq(receipts.status, money) : ne(receipts.status, 'void'),
    source && eq(receipts.source, source),
    q ? matches(q) : undefined,
    after &&
      sql`(${receiptLines.receiptId}, ${receiptLines.position}) ${sql.raw(view.order === 'asc' ? '>' : '<')}
        (${after.receiptId}, ${after.position})`,
  )
  return fetchPage<ReceiptLine>(
    input,
    ({ id }) => id,
    (limit) => selectLines(context, actor, { where, order: view.order, limit }),
  )
}

/** How a payment's lines were applied, for the same page as `listPaymentLines`. Only its seller gets any. */
export function listPaymentMatches(
  context: Context,
  actor: Actor,
  { id, after, limit }: { id: string; after?: string; limit: number },
): Promise<ReceiptLine[]> {
  const position = /^\d{1,9}$/.test(after ?? '') ? Number(after) : -1
  return selectLines(context, actor, {
    where: and(eq(receipts.paymentId, id), gt(receiptLines.position, position)),
    limit,
  })
}

export interface Backlog {
  count: number
  amountCents: number
}

/** The lines that wait for a decision. */
export async function summarizeExceptions({ db }: Context, actor: Actor): Promise<Backlog> {
  const [row] = await db
    .select({
      count: sql`count(*)`.mapWith(Number),
      amountCents: sql`coalesce(sum(${receiptLines.paidCents}), 0)`.mapWith(Number),
    })
    .from(receiptLines)
    .innerJoin(receipts, eq(receipts.id, receiptLines.receiptId))
    .where(and(eq(receiptLines.sellerId, actor.organizationId), needsDecision, ne(receipts.status, 'void')))
  return row!
}
