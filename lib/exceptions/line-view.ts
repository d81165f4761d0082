import { and, eq, sql, type SQL } from 'drizzle-orm'
import { parties } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { receiptLines, receipts } from '@/db/schema/receivables'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { IsoDate } from '@/lib/core/dates'
import type { ReceiptSource, ReceiptStatus } from '@/lib/core/receivables'
import type { Actor } from '@/lib/identity/actor'
import type { LineId } from '@/lib/receivables/decide-line'
import { loadApplications, type Application } from './load-applications'

const LINE_ID = /^(\w+)\.(\d{1,9})$/

/** `advised` is remittance that came alone, whose money nobody has seen yet. */
export type MoneyState = ReceiptStatus | 'advised'

/** A line of a receipt as its seller sees it. */
export type ReceiptLine = typeof receiptLines.$inferSelect & {
  id: string
  /** Null until the payer of a bank's receipt is known. */
  customer: { id: string; name: string } | null
  receipt: {
    source: ReceiptSource
    paymentId: string | null
    payerName: string
    reference: string
    amountCents: number
    date: IsoDate
  }
  money: MoneyState
  applications: Application[]
}

export function lineId({ receiptId, position }: LineId): string {
  return `${receiptId}.${position}`
}

export function readLineId(id: string): LineId | undefined {
  const [, receiptId, position] = LINE_ID.exec(id) ?? []
  return receiptId ? { receiptId, position: Number(position) } : undefined
}

export const moneyState = sql<MoneyState>`case
  when ${receipts.status} = 'expected' and ${payments.status} = 'advised' then 'advised' else ${receipts.status} end`

/** The one access filter for a receipt's lines: matching is the seller's own business. */
export async function selectLines(
  context: Context,
  actor: Actor,
  { where, order = 'asc', limit }: { where: SQL | undefined; order?: 'asc' | 'desc'; limit: number },
): Promise<ReceiptLine[]> {
  const { source, paymentId, payerName, reference, amountCents, date } = receipts
  const direction = sql.raw(order)
  const rows = await context.db
    .select({
      line: receiptLines,
      customer: { id: parties.id, name: parties.name },
      receipt: { source, payerName, paymentId, reference, amountCents, date },
      money: moneyState,
    })
    .from(receiptLines)
    .innerJoin(receipts, eq(receipts.id, receiptLines.receiptId))
    .leftJoin(parties, eq(parties.id, receipts.buyerId))
    .leftJoin(payments, eq(payments.id, receipts.paymentId))
    .where(and(eq(receiptLines.sellerId, actor.organizationId), where))
    .orderBy(sql`${receiptLines.receiptId} ${direction}`, sql`${receiptLines.position} ${direction}`)
    .limit(limit)
  const applications = await loadApplications(
    context,
    rows.map(({ line }) => line),
  )
  return rows.map(({ line, ...more }, index) => ({
    ...line,
    ...more,
    id: lineId(line),
    applications: more.money === 'void' ? [] : applications[index]!,
  }))
}

export async function findLine(context: Context, actor: Actor, id: string): Promise<ReceiptLine | undefined> {
  const key = readLineId(id)
  if (!key) return undefined
  const where = and(eq(receiptLines.receiptId, key.receiptId), eq(receiptLines.position, key.position))
  return (await selectLines(context, actor, { where, limit: 1 }))[0]
}

export async function getLine(context: Context, actor: Actor, id: string): Promise<ReceiptLine> {
  const line = await findLine(context, actor, id)
  if (!line) throw notFound('line')
  return line
}
