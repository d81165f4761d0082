import { and, count, eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import type { ActorStamp } from '@/db/schema/events'
import { parties } from '@/db/schema/organizations'
import { bankFiles } from '@/db/schema/origination'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { addBankingDays, earliestDate } from '@/lib/core/banking-calendar'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { FILE_ID_MODIFIERS } from '@/lib/formats/nacha/layouts'
import { authorize, type Actor } from '@/lib/identity/actor'
import type { MailboxItem } from '@/lib/mailbox/mailbox-item'
import type { Cutoff } from './cutoff'
import { closeDuePayments } from './due-payments'
import { planEntries } from './plan-entries'
import { writeBankFile, type EntryQueue } from './write-bank-file'

async function unusedModifiers({ db }: Transaction, { bank, now }: Cutoff): Promise<string> {
  const [today] = await db
    .select({ count: count() })
    .from(bankFiles)
    .where(and(eq(bankFiles.bankId, bank.id), eq(bankFiles.fileDate, toEastern(now).date)))
  return FILE_ID_MODIFIERS.slice(today!.count)
}

/** The caller holds the bank's lock. */
async function fileDuePayments(tx: Transaction, cutoff: Cutoff): Promise<MailboxItem[]> {
  const more = planEntries(tx, cutoff)
  const queue: EntryQueue = { waiting: (await more.next()).value ?? [], more }
  const items: MailboxItem[] = []
  for (const modifier of await unusedModifiers(tx, cutoff)) {
    if (queue.waiting.length === 0) break
    items.push(await writeBankFile(tx, cutoff, modifier, queue))
  }
  // If the modifiers ran out part of the way, the files so far stand, and the next call meets this stop.
  if (items.length === 0 && queue.waiting.length > 0) {
    throw conflict(
      'too_many_files',
      `This bank has had ${FILE_ID_MODIFIERS.length} files today, which is all that ACH can tell apart. What is due stays scheduled. Make the next file after midnight Eastern time.`,
    )
  }
  await closeDuePayments(tx)
  return items
}

export interface CutoffOptions {
  asOf: Date
  kind: 'next_day' | 'same_day'
  processingDay: IsoDate
}

/** Locks the bank and files what is due. It gives the files that this call made: none if nothing is due. */
export async function runBankCutoff(
  tx: Transaction,
  actor: ActorStamp,
  bankId: string,
  options: CutoffOptions,
): Promise<MailboxItem[]> {
  if (options.kind === 'same_day') return []
  const bank = await lockBank(tx, bankId)
  return fileDuePayments(tx, {
    actor,
    bank,
    now: tx.clock.now(),
    effectiveDate: addBankingDays(options.processingDay, 1),
  })
}

/** Cutoffs wait their turn on this lock. New payments, which only point at the row, do not. */
async function lockBank(
  { db }: Transaction,
  bankId: string,
): Promise<Cutoff['bank'] & { cutoffs: string[] }> {
  const [row] = await db
    .select({ bank: banks, name: parties.name })
    .from(banks)
    .innerJoin(parties, eq(parties.id, banks.id))
    .where(eq(banks.id, bankId))
    .for('no key update', { of: banks })
  if (!row) throw notFound('bank')
  return { ...row.bank, name: row.name }
}

/** A bank's "make my file now". */
export async function runCutoff(context: Context, actor: Actor): Promise<MailboxItem[]> {
  authorize(actor, 'originate', 'bank')
  return inTransaction(context, async (tx) => {
    const bank = await lockBank(tx, actor.organizationId)
    const now = tx.clock.now()
    return fileDuePayments(tx, { actor, bank, now, effectiveDate: earliestDate(now, bank.cutoffs) })
  })
}
