import { sql } from 'drizzle-orm'
import type { ActorStamp } from '@/db/schema/events'
import { invoices } from '@/db/schema/invoices'
import { insertMany } from '@/db/sets'
import type { Transaction } from '@/lib/context'
import { slices } from '@/lib/core/collections'
import { recordEvents } from '@/lib/events/record-events'
import { matchNewInvoices } from '@/lib/receivables/match-new-invoices'
import { deliverInvoices, type InvoiceNews } from './deliver-invoices'
import type { InvoiceVerdict, StoredInvoice } from './judge-invoice'

const ROWS_PER_UPDATE = 5000

async function updateInvoices({ db }: Transaction, changed: readonly StoredInvoice[]): Promise<void> {
  for (const batch of slices(changed, ROWS_PER_UPDATE)) {
    await db.execute(sql`
      update ${invoices} set amount_cents = r."amountCents", open_cents = r."openCents",
        invoice_date = r."invoiceDate", due_date = r."dueDate", purchase_order = r."purchaseOrder",
        terms = r.terms, memo = r.memo, earlier_versions = r."earlierVersions", cancelled_at = r."cancelledAt"
      from json_to_recordset(${JSON.stringify(batch)}::text::json) as r(id text, "amountCents" bigint,
        "openCents" bigint, "invoiceDate" date, "dueDate" date, "purchaseOrder" text, terms jsonb, memo text,
        "earlierVersions" jsonb, "cancelledAt" timestamptz)
      where ${invoices.id} = r.id`)
  }
}

/** Carries out the accepted verdicts of `admitInvoices`, tells the buyers, and matches cash that was waiting. */
export async function storeInvoices(
  tx: Transaction,
  actor: ActorStamp,
  verdicts: readonly InvoiceVerdict[],
  uploadId: string | null = null,
): Promise<void> {
  const steps = verdicts.flatMap(({ invoice, change, changes, order }) =>
    invoice && change && !order.isTest ? [{ invoice, change, changes, reason: order.reason }] : [],
  )
  if (steps.length === 0) return

  // One file can issue an invoice and then correct or cancel it. Only its last state is stored.
  const issuedIds = new Set(
    steps.filter(({ change }) => change === 'issued').map(({ invoice }) => invoice.id),
  )
  const news = [...new Map(steps.map((step) => [step.invoice.id, step])).values()].map(
    ({ invoice, change }): InvoiceNews => ({
      invoice,
      change: change === 'corrected' && issuedIds.has(invoice.id) ? 'issued' : change,
    }),
  )
  const latest = news.map(({ invoice }) => invoice)
  await insertMany(
    tx.db,
    invoices,
    latest.filter(({ id }) => issuedIds.has(id)).map((invoice) => ({ ...invoice, uploadId })),
  )
  await updateInvoices(
    tx,
    latest.filter(({ id }) => !issuedIds.has(id)),
  )
  await recordEvents(
    tx,
    actor,
    steps.map(({ invoice: { id, sellerId, buyerId, number, amountCents }, change, changes, reason }) => ({
      type: `invoice.${change}`,
      subjectId: id,
      audience: [sellerId, buyerId],
      data: { number, amountCents, changes, reason },
    })),
  )
  const { sellerId } = latest[0]!
  await deliverInvoices(tx, actor, sellerId, news)
  await matchNewInvoices(tx, actor, {
    sellerId,
    buyerIds: [...new Set(latest.map(({ buyerId }) => buyerId))],
  })
}
