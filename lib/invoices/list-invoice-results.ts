import { and, eq, gt } from 'drizzle-orm'
import { fetchPage, type Page, type PageRequest } from '@/db/paging'
import { invoiceResults } from '@/db/schema/invoices'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { getUpload } from '@/lib/intake/get-upload'

export type InvoiceResult = typeof invoiceResults.$inferSelect

/** What became of each invoice in an upload, or for a draft, what would. In the order of the file. */
export async function listInvoiceResults(
  context: Context,
  actor: Actor,
  uploadId: string,
  page: PageRequest = {},
): Promise<Page<InvoiceResult>> {
  const upload = await getUpload(context, actor, uploadId)
  const after = /^\d{1,9}$/.test(page.after ?? '') ? Number(page.after) : -1
  const where = and(eq(invoiceResults.uploadId, upload.id), gt(invoiceResults.position, after))
  return fetchPage(
    page,
    (result: InvoiceResult) => String(result.position),
    (limit) =>
      context.db.select().from(invoiceResults).where(where).orderBy(invoiceResults.position).limit(limit),
  )
}
