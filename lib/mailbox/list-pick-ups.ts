import type { Context } from '@/lib/context'
import { readHistory } from '@/lib/events/read-history'
import type { Actor } from '@/lib/identity/actor'
import { getItem } from './get-item'

export const PICK_UP_ACTS = ['downloaded', 'confirmed', 'refused'] as const

export interface PickUp {
  id: number
  act: (typeof PICK_UP_ACTS)[number]
  actorName: string
  occurredAt: Date
  /** What a download was taken as. */
  format?: string
}

/** Who downloaded, confirmed or refused an item, oldest first. */
export async function listPickUps(context: Context, actor: Actor, itemId: string): Promise<PickUp[]> {
  const item = await getItem(context, actor, itemId)
  const history = await readHistory(context, actor, item.id)
  return history.flatMap(({ id, type, actorName, occurredAt, data }) => {
    const act = PICK_UP_ACTS.find((name) => type === `mailbox_item.${name}`)
    const format = typeof data.format === 'string' ? data.format : undefined
    return act ? [{ id, act, actorName, occurredAt, format }] : []
  })
}
