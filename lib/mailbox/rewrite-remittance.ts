import { eq } from 'drizzle-orm'
import { bankReceipts } from '@/db/schema/bank-receipts'
import { streamBankRemittances } from '@/lib/bank-receipts/bank-remittances'
import type { Context } from '@/lib/context'
import { invalid } from '@/lib/core/app-error'
import { errorAt } from '@/lib/core/problems'
import { authorize, type Actor } from '@/lib/identity/actor'
import { loadAddressee } from './load-addressee'
import { namesCustomerAccount } from './mailbox-access'
import type { MailboxItem } from './mailbox-item'
import { remittancesIn } from './stream-remittances'
import { writeCopy } from './write-copy'

/** Writes a remittance item's payments again in another format. The caller has found the item for the actor. */
export async function rewriteRemittance(
  context: Context,
  actor: Actor,
  item: MailboxItem,
  choice: { format: string; version?: string },
): ReturnType<typeof writeCopy> {
  if (item.kind !== 'remittance')
    throw invalid([
      errorAt('format', 'unknown_format', `This item comes only as it was delivered, as ${item.format}.`),
    ])
  if (namesCustomerAccount(actor, choice.format)) authorize(actor, 'pickUp')
  const owner = await loadAddressee(context, actor.organizationId)
  const isReported = eq(bankReceipts.itemId, item.id)
  const isFromBank = (await context.db.$count(bankReceipts, isReported)) > 0
  return writeCopy(context, isFromBank ? { ...owner, purpose: 'receipts' } : owner, choice, {
    stem: item.name.replace(/\.\w+$/, ''),
    open: () =>
      isFromBank
        ? streamBankRemittances(context, isReported, 'as_reported')
        : remittancesIn(context, item.id),
  })
}
