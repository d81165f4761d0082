import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { postingFiles } from '@/db/schema/reports'
import type { Context } from '@/lib/context'
import { conflict, forbidden } from '@/lib/core/app-error'
import { formatDate, type IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import type { Actor } from '@/lib/identity/actor'
import { downloadItem, type Download } from '@/lib/mailbox/download-item'
import { dayField } from '@/lib/mailbox/mailbox-filter'
import { closeDays, lastClosedDay } from './deliver-posting-files'
import { postingFileName, writeEmptyPostingFile } from './write-posting-file'

async function findItemId({ db }: Context, sellerId: string, date: IsoDate): Promise<string | undefined> {
  const [file] = await db
    .select({ itemId: postingFiles.itemId })
    .from(postingFiles)
    .where(and(eq(postingFiles.sellerId, sellerId), eq(postingFiles.date, date)))
  return file?.itemId
}

/** A past day's posting file: the bytes of its mailbox item, or the header alone if nothing was posted. */
export async function downloadPostingFile(
  context: Context,
  actor: Actor,
  input: { date: IsoDate },
): Promise<Download> {
  if (actor.organizationKind !== 'company') throw forbidden('Only a company has postings.')
  const { date } = parseInput(z.object({ date: dayField }), input)
  if (date > lastClosedDay(context.clock)) {
    throw conflict(
      'day_not_over',
      `More can still be posted on ${formatDate(date)}. Ask again after 12:05 AM ET on the next day.`,
    )
  }
  let id = await findItemId(context, actor.organizationId, date)
  if (!id) {
    await closeDays(context, actor.organizationId)
    id = await findItemId(context, actor.organizationId, date)
  }
  return id
    ? downloadItem(context, actor, { id })
    : { name: postingFileName(date), content: writeEmptyPostingFile() }
}
