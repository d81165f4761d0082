import { and } from 'drizzle-orm'
import { z } from 'zod'
import { mailboxItems } from '@/db/schema/mailbox'
import { isAnyOf } from '@/db/sets'
import type { Context } from '@/lib/context'
import { isAppError, notFound } from '@/lib/core/app-error'
import { parseInput } from '@/lib/core/parse-input'
import { authorize, type Actor } from '@/lib/identity/actor'
import { confirmItem } from './confirm-item'
import { mailboxItemsVisibleTo } from './mailbox-access'
import { itemIdsField } from './plan-pick-up'

export interface Confirmed {
  confirmedCount: number
  refusedCount: number
}

/**
 * Confirms the named items, passing over a bank file that was refused meanwhile. Safe to repeat. Each has
 * a transaction of its own: two items' payments, locked one item after the other, would not be in id order.
 */
export async function confirmItems(
  context: Context,
  actor: Actor,
  input: { ids: string[] },
): Promise<Confirmed> {
  authorize(actor, 'pickUp')
  const ids = [...new Set(parseInput(z.object({ ids: itemIdsField }), input).ids)].sort()
  const found = await context.db.$count(
    mailboxItems,
    and(mailboxItemsVisibleTo(actor), isAnyOf(mailboxItems.id, ids)),
  )
  if (found < ids.length) throw notFound('mailbox item')

  let refusedCount = 0
  for (const id of ids) {
    await confirmItem(context, actor, id).catch((error: unknown) => {
      if (!isAppError(error) || error.code !== 'file_refused') throw error
      refusedCount++
    })
  }
  return { confirmedCount: ids.length - refusedCount, refusedCount }
}
