import { and, eq } from 'drizzle-orm'
import { mailboxItems } from '@/db/schema/mailbox'
import { bankFiles } from '@/db/schema/origination'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import type { Actor } from '@/lib/identity/actor'
import { mailboxItemsVisibleTo } from './mailbox-access'

/** The bank file that a mailbox item carries. */
export async function findBankFileId({ db }: Context, actor: Actor, itemId: string): Promise<string> {
  const [file] = await db
    .select({ id: bankFiles.id })
    .from(bankFiles)
    .innerJoin(mailboxItems, eq(mailboxItems.id, bankFiles.mailboxItemId))
    .where(and(eq(mailboxItems.id, itemId), mailboxItemsVisibleTo(actor)))
  if (!file) throw notFound('bank file')
  return file.id
}
