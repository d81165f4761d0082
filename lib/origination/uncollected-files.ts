import { and, eq, isNotNull, isNull, sql, type SQL } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles, entries } from '@/db/schema/origination'
import { isOneOf } from '@/db/schema/columns'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { formatDate, formatInstant, type IsoDate } from '@/lib/core/dates'
import { WAITING_STATUSES } from '@/lib/core/vocabulary'
import { recordEvents } from '@/lib/events/record-events'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import { collectBy } from './collect-by'

export interface WaitingFile {
  id: string
  bankId: string
  itemId: string
  title: string
  createdAt: Date
  alertedAt: Date | null
  effectiveDate: IsoDate
}

/** Files that are neither confirmed nor refused, oldest first. The caller's filter decides who sees them. */
export function findWaitingFiles({ db }: Context, where: SQL): Promise<WaitingFile[]> {
  // Same Day entries can share a file with tomorrow's. The earlier date sets its urgency.
  const effectiveDate = sql<IsoDate>`(
    select to_char(min(${entries.effectiveDate}), 'YYYY-MM-DD') from ${entries}
    where ${entries.bankFileId} = ${bankFiles.id})`
  const { id, bankId, createdAt, alertedAt } = bankFiles
  return db
    .select({
      id,
      bankId,
      itemId: mailboxItems.id,
      title: mailboxItems.title,
      createdAt,
      alertedAt,
      effectiveDate,
    })
    .from(bankFiles)
    .innerJoin(mailboxItems, eq(mailboxItems.id, bankFiles.mailboxItemId))
    .where(and(eq(mailboxItems.kind, 'bank_file'), isOneOf(mailboxItems.status, WAITING_STATUSES), where))
    .orderBy(bankFiles.id)
}

/** The uncollected file that a settlement waits in. The caller has checked access to its payment. */
export async function findUncollectedFile(
  context: Context,
  settlementId: string,
): Promise<WaitingFile | undefined> {
  const holdsIt = sql`${bankFiles.id} in (
    select ${entries.bankFileId} from ${entries}
    where ${entries.settlementId} = ${settlementId} and ${entries.status} = 'filed')`
  const [file] = await findWaitingFiles(context, and(isNotNull(bankFiles.alertedAt), holdsIt)!)
  return file
}

async function raiseAlert(tx: Transaction, { id, itemId }: WaitingFile): Promise<void> {
  // Confirming, refusing and a second worker all meet on the item's row.
  await tx.db
    .select({ id: mailboxItems.id })
    .from(mailboxItems)
    .where(eq(mailboxItems.id, itemId))
    .for('no key update')
  const [file] = await findWaitingFiles(tx, and(eq(bankFiles.id, id), isNull(bankFiles.alertedAt))!)
  if (!file) return
  await tx.db.update(bankFiles).set({ alertedAt: tx.clock.now() }).where(eq(bankFiles.id, id))
  await recordEvents(tx, SYSTEM, [{ type: 'bank_file.uncollected', subjectId: id, audience: [file.bankId] }])
  await deliverLetters(tx, SYSTEM, [
    {
      to: [file.bankId],
      title: `${file.title} has not been collected`,
      paragraphs: [
        `It was made on ${formatInstant(file.createdAt)}, and nobody has confirmed its pick-up.`,
        `If it is already in your ACH system, confirm it. If not, send it in time for its effective date, ${formatDate(file.effectiveDate)}, or refuse it so that its payments go in a new file.`,
      ],
    },
  ])
}

/** Raises the alert for each file that has waited too long, once. */
export async function alertUncollectedFiles(context: Context): Promise<void> {
  for (const file of await findWaitingFiles(context, isNull(bankFiles.alertedAt))) {
    if (collectBy(file.createdAt, file.effectiveDate) > context.clock.now()) continue
    await inTransaction(context, (tx) => raiseAlert(tx, file))
  }
}
