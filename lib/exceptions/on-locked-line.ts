import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, type AppError } from '@/lib/core/app-error'
import { readHistory } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { lockBooks } from '@/lib/receivables/lock-books'
import { getLine, type ReceiptLine } from './line-view'

const DEEDS: Record<string, string> = { 'receipt.line_applied': 'applied', 'receipt.line_undone': 'undid' }

/** Gives the work one of the actor's own lines, read once the books hold still. */
export function onLockedLine(
  context: Context,
  actor: Actor,
  id: string,
  work: (tx: Transaction, line: ReceiptLine) => Promise<void>,
): Promise<void> {
  return inTransaction(context, async (tx) => {
    await lockBooks(tx, [actor.organizationId])
    await work(tx, await getLine(tx, actor, id))
  })
}

/** The refusal for whoever comes second to a line. */
export async function overtaken(tx: Transaction, actor: Actor, line: ReceiptLine): Promise<AppError> {
  const last = (await readHistory(tx, actor, line.receiptId)).findLast(
    ({ type, data }) => type in DEEDS && data.position === line.position,
  )
  const news =
    last && line.state !== 'matched'
      ? `${last.actorName} ${DEEDS[last.type]} this line`
      : 'This line was matched again'
  return conflict(
    'line_changed',
    `${news} while you had it open, so you changed nothing. Reload the page to see it now.`,
  )
}
