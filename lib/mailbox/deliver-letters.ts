import type { ActorStamp } from '@/db/schema/events'
import { organizations } from '@/db/schema/organizations'
import { isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { deliverItem } from './deliver-item'

export interface Letter {
  to: readonly (string | null)[]
  title: string
  paragraphs: readonly string[]
}

/** Notices about one rare matter each, in words of their own. A party with no mailbox is passed over. */
export async function deliverLetters(
  tx: Transaction,
  actor: ActorStamp,
  letters: readonly Letter[],
): Promise<void> {
  if (letters.length === 0) return
  const mailboxes = await tx.db
    .select({ id: organizations.id })
    .from(organizations)
    .where(
      isAnyOf(
        organizations.id,
        letters.flatMap(({ to }) => to.filter((id) => id !== null)),
      ),
    )
  const { date } = toEastern(tx.clock.now())
  for (const { to, title, paragraphs } of letters) {
    for (const { id } of mailboxes.filter(({ id }) => to.includes(id))) {
      await deliverItem(tx, actor, {
        organizationId: id,
        kind: 'notice',
        format: 'text',
        name: `notice-${date}.txt`,
        title,
        content: [`${[title, ...paragraphs].join('\n\n')}\n`],
      })
    }
  }
}
