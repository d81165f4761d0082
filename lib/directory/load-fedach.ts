import { takeNamedLock } from '@/db/named-lock'
import { fedachBanks, fedachLoads } from '@/db/schema/directory'
import { insertMany } from '@/db/sets'
import { inTransaction, type Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import type { Stream } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { cleanText, shorten } from '@/lib/core/text'
import { recordEvents } from '@/lib/events/record-events'
import { readFedAch } from '@/lib/formats/fedach/read-fedach'
import type { Operator } from '@/lib/identity/actor'

export type FedAchLoad = typeof fedachLoads.$inferSelect

/** Replaces the FedACH list with this file's, or changes nothing. What the operator recorded stays. */
export async function loadFedAch(
  context: Context,
  operator: Operator,
  { name, content }: { name?: string; content: Stream<Uint8Array> },
): Promise<FedAchLoad> {
  const chunks: Uint8Array[] = []
  for await (const chunk of content) chunks.push(chunk)
  const { banks, problems } = readFedAch(Buffer.concat(chunks))
  if (problems.length > 0) throw invalid(problems)

  const fileName = shorten(cleanText(name ?? ''), LIMITS.nameChars) || 'FedACH directory'
  const load = { fileName, bankCount: banks.length, loadedBy: operator.name, loadedAt: context.clock.now() }
  await inTransaction(context, async (tx) => {
    await takeNamedLock(tx.db, 'fedach')
    // Not `truncate`, which would make every routing check wait for the load.
    await tx.db.delete(fedachBanks)
    await tx.db.delete(fedachLoads)
    await insertMany(tx.db, fedachBanks, banks)
    await tx.db.insert(fedachLoads).values(load)
    await recordEvents(tx, operator, [
      {
        type: 'directory.loaded',
        subjectId: 'directory',
        audience: [],
        data: { fileName, bankCount: banks.length },
      },
    ])
  })
  return load
}

export async function findFedAchLoad({ db }: Context, _operator: Operator): Promise<FedAchLoad | undefined> {
  const [load] = await db.select().from(fedachLoads)
  return load
}
