import { makeZip } from 'client-zip'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { mailboxItems } from '@/db/schema/mailbox'
import { isAnyOf } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { conflict, notFound } from '@/lib/core/app-error'
import { toEastern } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { recordEvents } from '@/lib/events/record-events'
import { can, type Actor } from '@/lib/identity/actor'
import { readBlob } from '@/lib/storage/blobs'
import type { Download } from './download-item'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { mailboxEvent } from './mailbox-item'
import { itemIdsField } from './plan-pick-up'
import { zipNames } from './zip-names'

const zipInput = z.object({
  ids: itemIdsField,
  /** The bank files that the person knows were taken before, and wants all the same. */
  again: z.array(z.string()).default([]),
})

/** The named items as they were delivered, in one streamed zip. Each is recorded as downloaded; a refused file is left out. */
export async function downloadItems(
  context: Context,
  actor: Actor,
  input: z.input<typeof zipInput>,
): Promise<Download> {
  const { ids, again } = parseInput(zipInput, input)
  const items = await inTransaction(context, async (tx) => {
    // Locked, so that of two colleagues who take a new bank file at once, the second is warned.
    const found = await tx.db
      .select()
      .from(mailboxItems)
      .where(and(mailboxItemsVisibleTo(actor), isAnyOf(mailboxItems.id, ids)))
      .orderBy(mailboxItems.id)
      .for('no key update')
    if (found.length < new Set(ids).size) throw notFound('mailbox item')
    const taken = found.filter(({ status }) => status !== 'refused')
    if (taken.length === 0)
      throw conflict('file_refused', 'Every file that you chose was refused, and must not be sent.')
    const repeat = taken.find(
      ({ id, kind, status }) => kind === 'bank_file' && status !== 'new' && !again.includes(id),
    )
    if (repeat)
      throw conflict(
        'already_picked_up',
        `${repeat.name} was already picked up. Check before you take it again.`,
      )

    if (can(actor, 'pickUp')) {
      await tx.db
        .update(mailboxItems)
        .set({ status: 'downloaded' })
        .where(and(isAnyOf(mailboxItems.id, ids), eq(mailboxItems.status, 'new')))
    }
    await recordEvents(
      tx,
      actor,
      taken.map((item) => mailboxEvent(item, 'downloaded', { format: item.format })),
    )
    return taken
  })

  const names = zipNames(items.map(({ name }) => name))
  const files = items.map(({ blobId, createdAt }, index) => ({
    name: names[index]!,
    lastModified: createdAt,
    input: readBlob(context, blobId),
  }))
  return { name: `mailbox-${toEastern(context.clock.now()).date}.zip`, content: makeZip(files) }
}
