import type { Transaction } from '@/lib/context'
import { toEastern } from '@/lib/core/dates'
import { SYSTEM } from '@/lib/identity/actor'
import { deliverStoredItems, newItemId } from '@/lib/mailbox/deliver-item'
import { writeBlob } from '@/lib/storage/blobs'

/** Tells a bank about its own day, in plain text. */
export async function deliverBankNotice(
  tx: Transaction,
  bankId: string,
  title: string,
  paragraphs: readonly string[],
): Promise<void> {
  const id = newItemId()
  const name = `notice-${toEastern(tx.clock.now()).date}-${id.slice(-6)}.txt`
  const blob = await writeBlob(tx, [`${[title, ...paragraphs].join('\n\n')}\n`])
  await deliverStoredItems(tx, SYSTEM, [
    { id, organizationId: bankId, kind: 'notice', format: 'text', name, title, blob },
  ])
}
