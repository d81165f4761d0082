import { eq } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict } from '@/lib/core/app-error'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { authorize, type Actor } from '@/lib/identity/actor'
import { deliverLetters } from '@/lib/mailbox/deliver-letters'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import type { Cutoff } from './cutoff'
import { closeDuePayments } from './due-payments'
import { lockBank } from './lock-bank'
import { OUT_OF_MODIFIERS, unusedModifiers } from './modifiers'
import { planEntries } from './plan-entries'
import { windowAhead } from './same-day-window'
import { writeBankFile, type EntryQueue } from './write-bank-file'

export interface CutoffOptions {
  /** The moment that the cutoff is for, which may be a little before it runs. */
  asOf: Date
  kind: 'next_day' | 'same_day'
  processingDay: IsoDate
}

/** Cutoffs wait their turn on this lock. New payments, which only point at the row, do not. */
async function lockNamedBank(tx: Transaction, bankId: string): Promise<Cutoff['bank']> {
  const [party] = await tx.db.select({ name: parties.name }).from(parties).where(eq(parties.id, bankId))
  return { ...(await lockBank(tx, bankId)), name: party!.name }
}

/** The caller holds the bank's lock. */
async function fileWhatIsDue(tx: Transaction, cutoff: Cutoff): Promise<MailboxItem[]> {
  const { actor, bank, now } = cutoff
  const more = planEntries(tx, cutoff)
  const queue: EntryQueue = { waiting: (await more.next()).value ?? [], more }
  const items: MailboxItem[] = []
  for (const modifier of await unusedModifiers(tx, bank.id, now)) {
    if (queue.waiting.length === 0) break
    items.push(await writeBankFile(tx, cutoff, modifier, queue))
  }
  if (queue.waiting.length > 0) {
    if (items.length === 0) throw conflict('too_many_files', OUT_OF_MODIFIERS)
    // The files so far stand, and would look like all that there is.
    await deliverLetters(tx, actor, [
      { to: [bank.id], title: "Payments were left out of today's last file", paragraphs: [OUT_OF_MODIFIERS] },
    ])
  }
  await closeDuePayments(tx)
  return items
}

/** Locks the bank and files what is due. It gives the files that this call made: none if nothing is due. */
export async function runBankCutoff(
  tx: Transaction,
  actor: ActorStamp,
  bankId: string,
  { asOf, kind, processingDay }: CutoffOptions,
): Promise<MailboxItem[]> {
  const bank = await lockNamedBank(tx, bankId)
  const now = tx.clock.now()
  const isSameDayOnly = kind === 'same_day'
  const ownWindow = isSameDayOnly ? windowAhead(asOf, bank.sameDayWindows) : undefined
  // A window that was missed until a later day has no date left to write.
  const sameDay =
    windowAhead(now, bank.sameDayWindows) ?? (ownWindow?.date === toEastern(now).date ? ownWindow : undefined)
  return fileWhatIsDue(tx, {
    actor,
    bank,
    now,
    effectiveDate: addBankingDays(processingDay, 1),
    sameDay,
    isSameDayOnly,
  })
}

/** A bank's "make my file now", of all that is due or of today's Same Day payments alone. */
export async function runCutoff(
  context: Context,
  actor: Actor,
  { sameDay: isSameDayOnly = false }: { sameDay?: boolean } = {},
): Promise<MailboxItem[]> {
  authorize(actor, 'originate', 'bank')
  return inTransaction(context, async (tx) => {
    const bank = await lockNamedBank(tx, actor.organizationId)
    const now = tx.clock.now()
    const sameDay = windowAhead(now, bank.sameDayWindows)
    if (isSameDayOnly && !sameDay)
      throw conflict(
        'no_same_day_window',
        'No Same Day window is left today. An ordinary file takes those payments for the next banking day.',
      )
    return fileWhatIsDue(tx, {
      actor,
      bank,
      now,
      effectiveDate: earliestDate(now, bank.cutoffs),
      sameDay,
      isSameDayOnly,
    })
  })
}
