import { eq } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'

/** Whether the actor's organization has ever loaded an invoice of its own. */
export async function hasInvoices({ db }: Context, actor: Actor): Promise<boolean> {
  const found = await db
    .select({ id: invoices.id })
    .from(invoices)
    .where(eq(invoices.sellerId, actor.organizationId))
    .limit(1)
  return found.length > 0
}
