import { and, eq, gte, inArray, or } from 'drizzle-orm'
import { entries } from '@/db/schema/origination'
import { accountVersions } from '@/db/schema/partners'
import { returns } from '@/db/schema/returns'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { addDays, toEastern } from '@/lib/core/dates'
import { cleanText } from '@/lib/core/text'
import { readHistory, type HistoryEvent } from '@/lib/events/read-history'
import { readCorrection } from '@/lib/formats/nacha/corrected-data'
import type { Actor } from '@/lib/identity/actor'
import { hashAccountNumber, lastFourOf } from '@/lib/partners/account-numbers'
import { toListedReturn, type ListedReturn } from './list-returns'
import { differencesOf } from './match-reports'
import { loadOwnEntries, type OwnEntry } from './own-entries'
import { QUEUE_REASONS, type Report } from './report'
import { openReport, type ReturnRow } from './stored-reports'

const CANDIDATES_SHOWN = 8
/** The longest ordinary return period is 60 days. */
const CANDIDATE_DAYS = 90

export interface Candidate {
  entry: OwnEntry
  /** The return gives this entry's trace number or its id. */
  isNamed: boolean
  differences: string[]
}

export interface WholeReturn extends ListedReturn {
  entry?: OwnEntry
  /** Likeliest first. Undefined unless it waits in the queue and matching it could help. */
  candidates?: Candidate[]
  /** For a change whose data can be read: what it corrects, in words. */
  correction?: string
  events: HistoryEvent[]
}

export async function findReturnRow({ db }: Context, actor: Actor, id: string): Promise<ReturnRow> {
  const [row] = await db
    .select()
    .from(returns)
    .where(and(eq(returns.id, cleanText(id)), eq(returns.bankId, actor.organizationId)))
  if (!row) throw notFound('return')
  return row
}

async function findCandidates(context: Context, row: ReturnRow, sought: string): Promise<Candidate[]> {
  const report = openReport(context.vault, row)
  const isOpen = inArray(
    entries.status,
    row.kind === 'return' ? ['filed', 'sent'] : ['filed', 'sent', 'returned'],
  )
  const isRecent = gte(entries.effectiveDate, addDays(toEastern(row.receivedAt).date, -CANDIDATE_DAYS))
  const sameAccount = eq(accountVersions.numberHash, hashAccountNumber(context.vault, report.accountNumber))
  const sameAmount = eq(entries.amountCents, report.amountCents)
  const likenesses = sought
    ? [or(eq(entries.id, sought), eq(entries.traceNumber, sought))]
    : [
        or(eq(entries.id, report.identification), eq(entries.traceNumber, report.originalTraceNumber)),
        ...(row.kind === 'return' ? [and(isRecent, sameAccount, sameAmount), and(isRecent, sameAmount)] : []),
        and(isRecent, sameAccount),
      ]
  const found = await Promise.all(
    likenesses.map((likeness) =>
      loadOwnEntries(context, row.bankId, and(isOpen, likeness), CANDIDATES_SHOWN),
    ),
  )
  return [...new Map(found.flat().map((entry) => [entry.id, entry])).values()]
    .slice(0, CANDIDATES_SHOWN)
    .map((entry) => ({
      entry,
      isNamed: entry.id === report.identification || entry.traceNumber === report.originalTraceNumber,
      differences: differencesOf(context.vault, report, entry),
    }))
}

function describeCorrection({ code, information, direction }: Report): string | undefined {
  const correction = readCorrection(code, information, direction)
  if (typeof correction === 'string') return undefined
  const { number, routingNumber, type } = correction
  return [number && `account ending ${lastFourOf(number)}`, routingNumber && `routing ${routingNumber}`, type]
    .filter(Boolean)
    .join(', ')
}

/** With `sought`, a trace number or an entry id, the candidates are the entries that have it. */
export async function getReturn(
  context: Context,
  actor: Actor,
  id: string,
  sought = '',
): Promise<WholeReturn> {
  const row = await findReturnRow(context, actor, id)
  const listed = toListedReturn(row)
  const [[entry], candidates, events] = await Promise.all([
    row.entryId ? loadOwnEntries(context, row.bankId, eq(entries.id, row.entryId)) : [],
    row.status === 'queued' && QUEUE_REASONS[listed.queueReason!].canMatch
      ? findCandidates(context, row, cleanText(sought))
      : undefined,
    readHistory(context, actor, row.id),
  ])
  return {
    ...listed,
    entry,
    candidates,
    correction: describeCorrection(openReport(context.vault, row)),
    events,
  }
}
