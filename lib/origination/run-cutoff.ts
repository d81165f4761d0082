import { and, count, eq } from 'drizzle-orm'
import { banks } from '@/db/schema/banks'
import { parties } from '@/db/schema/organizations'
import { bankFiles } from '@/db/schema/origination'
import { inTransaction, type Context, type Transaction } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { earliestDate } from '@/lib/core/banking-calendar'
import { toEastern } from '@/lib/core/dates'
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

/** A bank's "make my file now". It gives the files that this call made: none if nothing is due. */
export async function runCutoff(context: Context, actor: Actor): Promise<MailboxItem[]> {
  authorize(actor, 'originate', 'bank')
  return inTransaction(context, async (tx) => {
    // Cutoffs wait their turn on this lock. New payments, which only point at the row, do not.
    const [bank] = await tx.db
      .select({
        id: banks.id,
        name: parties.name,
        routingNumber: banks.routingNumber,
        formats: banks.formats,
        cutoffs: banks.cutoffs,
      })
      .from(banks)
      .innerJoin(parties, eq(parties.id, banks.id))
      .where(eq(banks.id, actor.organizationId))
      .for('no key update', { of: banks })
    if (!bank) throw notFound('bank')
    const now = tx.clock.now()
    return fileDuePayments(tx, { actor, bank, now, effectiveDate: earliestDate(now, bank.cutoffs) })
  })
}
