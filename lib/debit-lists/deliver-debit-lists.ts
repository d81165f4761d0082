import { and, eq, gt } from 'drizzle-orm'
import { debitListLines } from '@/db/schema/debit-lists'
import type { ActorStamp } from '@/db/schema/events'
import { organizations } from '@/db/schema/organizations'
import { payments } from '@/db/schema/payments'
import { insertMany, isAnyOf } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { deliverStoredItems, newItemId } from '@/lib/mailbox/deliver-item'
import { loadReceiverAccounts } from '@/lib/origination/load-receiver-accounts'
import { writeBlob } from '@/lib/storage/blobs'
import { DEBIT_LIST_WRITERS } from './debit-list-formats'
import { areDebitListsInUse, findOutOfStep } from './debit-standing'
import { planLines, type PlannedLine } from './plan-lines'

/** Bounds the memory. More payments than this make more than one item for a bank. */
export const PAYMENTS_PER_LIST = 10_000

function titleOf(added: number, deleted: number): string {
  const parts = [
    added > 0 && `${added.toLocaleString('en-US')} added`,
    deleted > 0 && `${deleted.toLocaleString('en-US')} deleted`,
  ]
  return `Authorized debits: ${parts.filter(Boolean).join(', ')}`
}

/** The lines are all for one bank, in one format. */
async function deliverList(tx: Transaction, actor: ActorStamp, lines: readonly PlannedLine[]): Promise<void> {
  const { bankId, format } = lines[0]!
  const [bank] = await tx.db
    .select({ ediId: organizations.ediId })
    .from(organizations)
    .where(eq(organizations.id, bankId))
  const { extension, write } = DEBIT_LIST_WRITERS[format]
  const added = lines.filter(({ action }) => action === 'add')
  const id = newItemId()
  await deliverStoredItems(tx, actor, [
    {
      id,
      organizationId: bankId,
      kind: 'document',
      format,
      name: `authorized-debits-${toEastern(tx.clock.now()).date}-${id.slice(-6)}.${extension}`,
      title: titleOf(added.length, lines.length - added.length),
      paymentCount: new Set(lines.map(({ paymentId }) => paymentId)).size,
      amountCents: added.length > 0 ? added.reduce((total, line) => total + line.amountCents, 0) : undefined,
      blob: await writeBlob(tx, write(lines, { context: tx, ediId: bank!.ediId })),
    },
  ])
  await insertMany(
    tx.db,
    debitListLines,
    lines.map((line, position) => ({
      itemId: id,
      position,
      action: line.action,
      paymentId: line.paymentId,
      accountVersionId: line.account.id,
      originatorName: line.originatorName,
      companyId: line.companyId,
      firstDate: line.firstDate,
      lastDate: line.lastDate,
      returnCount: line.returnCount,
      isOpen: line.action === 'add',
    })),
  )
}

/**
 * Tells each buyer's bank that asks how these payments differ from what it was last told, so it is safe to
 * call after any change, or none. The caller holds their row locks, or has just inserted them.
 */
export async function deliverDebitLists(
  tx: Transaction,
  actor: ActorStamp,
  selection: { paymentIds: readonly string[] } | { uploadId: string },
): Promise<void> {
  if (!(await areDebitListsInUse(tx))) return
  const isSelected =
    'uploadId' in selection
      ? eq(payments.uploadId, selection.uploadId)
      : isAnyOf(payments.id, selection.paymentIds)

  for (let after = ''; ;) {
    const found = await findOutOfStep(tx, and(isSelected, gt(payments.id, after))!, PAYMENTS_PER_LIST)
    if (found.length === 0) return
    const versionIds = found.flatMap(({ accountVersionId, stale }) => [
      accountVersionId,
      stale?.accountVersionId ?? null,
    ])
    const lines = planLines(found, await loadReceiverAccounts(tx, versionIds))
    const deletedIds = lines.filter(({ action }) => action === 'delete').map(({ paymentId }) => paymentId)
    await tx.db
      .update(debitListLines)
      .set({ isOpen: false })
      .where(and(debitListLines.isOpen, isAnyOf(debitListLines.paymentId, deletedIds)))
    for (const list of groupBy(lines, ({ bankId, format }) => `${bankId} ${format}`).values())
      await deliverList(tx, actor, list)
    if (found.length < PAYMENTS_PER_LIST) return
    after = found.at(-1)!.paymentId
  }
}
