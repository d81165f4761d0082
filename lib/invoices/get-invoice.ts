import { and, eq } from 'drizzle-orm'
import { invoices } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import { notFound } from '@/lib/core/app-error'
import { cleanText } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { invoicesVisibleTo } from './invoice-access'
import { selectInvoices, type Invoice } from './invoice-view'

export async function getInvoice(context: Context, actor: Actor, id: string): Promise<Invoice> {
  const [invoice] = await selectInvoices(
    context,
    and(invoicesVisibleTo(actor), eq(invoices.id, cleanText(id))),
    1,
  )
  if (!invoice) throw notFound('invoice')
  return invoice
}
