import { and, asc, desc, eq, isNull, ne, sql, type SQL } from 'drizzle-orm'
import { z } from 'zod'
import { invoices } from '@/db/schema/invoices'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import type { IsoDate } from '@/lib/core/dates'
import { parseTypedCents } from '@/lib/core/money'
import { parseInput } from '@/lib/core/parse-input'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { availableCents } from '@/lib/receivables/matching/evidence'
import { rankCandidates } from '@/lib/receivables/matching/rank-candidates'
import { reservedCents } from '@/lib/receivables/under-way'
import { getLine, type ReceiptLine } from './line-view'

const INVOICES_RANKED = 500
const INVOICES_SHOWN = 6

export interface Candidate {
  id: string
  number: string
  purchaseOrder: string | null
  dueDate: IsoDate
  /** Less what other lines have spoken for. */
  openCents: number
  isSuggested: boolean
  reason?: string
}

export interface Candidates {
  data: Candidate[]
  hasMore: boolean
}

const candidatesInput = z.object({ id: z.string(), q: z.string().transform(cleanText).default('') })

function matches(search: string): SQL {
  const cents = parseTypedCents(search) ?? null
  return sql`(strpos(lower(concat_ws(' ', ${invoices.number}, ${invoices.purchaseOrder})), lower(${search})) > 0
    or ${cents}::bigint in (${invoices.openCents}, ${invoices.amountCents}))`
}

function suggestionReason({ invoiceId, suggestion }: ReceiptLine, id: string): string | undefined {
  return id === invoiceId ? 'The line names it.' : suggestion?.reason
}

/** The open invoices of a line's customer: those suggested, then the other likely ones, then the longest due. */
export async function listCandidates(context: Context, actor: Actor, input: unknown): Promise<Candidates> {
  const { id, q } = parseInput(candidatesInput, input)
  const line = await getLine(context, actor, id)
  if (!line.customer) return { data: [], hasMore: false }
  const suggested = line.suggestion?.invoiceIds ?? []
  const rows = await context.db
    .select({ invoice: invoices, reservedCents })
    .from(invoices)
    .where(
      and(
        eq(invoices.sellerId, line.sellerId),
        eq(invoices.buyerId, line.customer.id),
        ne(invoices.openCents, 0),
        isNull(invoices.cancelledAt),
        q ? matches(q) : undefined,
      ),
    )
    .orderBy(desc(isAnyOf(invoices.id, suggested)), asc(invoices.dueDate), asc(invoices.id))
    .limit(INVOICES_RANKED)
  const open = rows
    .map(({ invoice, ...more }) => ({ ...invoice, ...more }))
    .filter((invoice) => availableCents(invoice) !== 0)

  const likely = rankCandidates(line, open)
  const ranking = [...suggested, ...likely.flatMap(({ invoiceIds }) => invoiceIds)]
  const rankOf = (invoiceId: string): number =>
    ranking.includes(invoiceId) ? ranking.indexOf(invoiceId) : ranking.length
  const data = open
    .toSorted((a, b) => rankOf(a.id) - rankOf(b.id))
    .slice(0, Math.max(INVOICES_SHOWN, suggested.length))
    .map((invoice) => ({
      id: invoice.id,
      number: invoice.number,
      purchaseOrder: invoice.purchaseOrder,
      dueDate: invoice.dueDate,
      openCents: availableCents(invoice),
      isSuggested: suggested.includes(invoice.id),
      reason: suggested.includes(invoice.id)
        ? suggestionReason(line, invoice.id)
        : likely.find(({ invoiceIds }) => invoiceIds.includes(invoice.id))?.reason,
    }))
  return { data, hasMore: open.length > data.length }
}
