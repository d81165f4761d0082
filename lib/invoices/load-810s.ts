import type { Transaction } from '@/lib/context'
import { groupBy } from '@/lib/core/collections'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import { LIMITS } from '@/lib/core/limits'
import { warningAt } from '@/lib/core/problems'
import { isToNetwork } from '@/lib/documents/find-addressee'
import { parcelPlace, type Parcel } from '@/lib/documents/parcel'
import type { Interchange } from '@/lib/formats/x12/envelopes'
import { counterpartyOf, loadRelationships, type Relationship } from '@/lib/intake/admission/relationships'
import type { Received810, UploadReading } from '@/lib/intake/readers/upload-reader'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { admitInvoices } from './admit-invoices'
import { checkInvoice } from './check-invoice'
import type { InvoiceVerdict } from './judge-invoice'
import { orderFrom810 } from './order-from-810'
import { recordLoad, TOO_MANY_INVOICES } from './record-load'

const NOT_FORWARDED =
  'This is not addressed to a customer whose agreement is in force, so customers get its invoices as a list, without their line items. To forward the 810s too, put the customer’s EDI id in ISA07 and ISA08.'

/** A rejected or outdated 810 would tell the buyer what the books do not. A repeat goes only if it is marked as a copy. */
function isForBuyer({ invoice }: Received810, { outcome, problems }: InvoiceVerdict): boolean {
  const isOutdated = problems.some(({ code }) => code === 'corrected_since' || code === 'stays_cancelled')
  return outcome === 'accepted' || (outcome === 'duplicate' && invoice.purpose === 'duplicate' && !isOutdated)
}

/**
 * Loads an X12 upload's invoices, each standing alone, and leaves in its parcels only the 810s that are to be
 * forwarded. An 810 to one of the sender's vendors is no receivable, and stays a document like any other.
 */
export async function load810s(
  tx: Transaction,
  upload: UploadRow,
  { invoices = [], parcels = [], rejectsWhole, problems }: UploadReading,
): Promise<InvoiceCounts | undefined> {
  if (invoices.length === 0) return undefined
  const relationships = await loadRelationships(tx, upload.organizationId)
  const byEdiId = groupBy(relationships, (one) => counterpartyOf(one).ediId?.toUpperCase())
  const partnersAt = ({ receiver }: Interchange): Relationship[] =>
    byEdiId.get(`${receiver.qualifier}:${receiver.id}`.toUpperCase()) ?? []
  const customerAt = (interchange: Interchange): Relationship | undefined =>
    partnersAt(interchange).find(({ senderSide }) => senderSide === 'seller')
  const ours = invoices.filter(
    ({ set: { group } }) => customerAt(group.interchange) ?? partnersAt(group.interchange).length === 0,
  )
  if (ours.length === 0) return undefined

  const orders = ours.map((one) => orderFrom810(one, customerAt(one.set.group.interchange)?.buyer.id))
  const fileProblems = orders.length > LIMITS.invoicesPerLoad ? [TOO_MANY_INVOICES] : []
  const verdicts =
    rejectsWhole || fileProblems.length > 0
      ? orders.map((order): InvoiceVerdict => ({
          order: checkInvoice(order),
          outcome: 'rejected',
          problems: [],
        }))
      : await admitInvoices(tx, upload.organizationId, orders)
  problems.addAll(fileProblems)

  const wanted = new Map(ours.map((one, index) => [one.set, isForBuyer(one, verdicts[index]!)]))
  ours.forEach((one, index) => {
    const { outcome, problems: own } = verdicts[index]!
    one.result = { outcome, problems: [...fileProblems, ...own] }
    problems.addAll(own)
  })
  for (const parcel of parcels) {
    const canGo = customerAt(parcel.interchange)?.status === 'active'
    if (!canGo && !isToNetwork(parcel) && parcel.sets.some(({ set }) => wanted.get(set)))
      problems.add(warningAt(`${parcelPlace(parcel)}, ISA08`, 'original_not_forwarded', NOT_FORWARDED))
    parcel.sets = parcel.sets.flatMap((one): Parcel['sets'] =>
      !wanted.has(one.set) ? [one] : canGo && wanted.get(one.set) ? [{ ...one, isAnswered: true }] : [],
    )
  }
  return recordLoad(tx, upload, verdicts)
}
