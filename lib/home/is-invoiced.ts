import { eq } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'

/** Whether any seller has ever sent the actor's organization an invoice. */
export async function isInvoiced({ db }: Context, actor: Actor): Promise<boolean> {
  const found = await db
    .select({ id: invoices.id })
    .from(invoices)
    .where(eq(invoices.buyerId, actor.organizationId))
    .limit(1)
  return found.length > 0
}
