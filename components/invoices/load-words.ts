import { isPreview, toneOf, type Figures, type Verdict } from '@/components/uploads/upload-words'
import type { InvoiceCounts } from '@/lib/core/invoice-order'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'

const NONE = { accepted: 0, rejected: 0, duplicates: 0 }

/** An upload with the counts of its payments alone. */
export function withoutInvoices<Upload extends Figures>(upload: Upload): Upload {
  const { accepted, rejected, duplicates } = upload.invoices ?? NONE
  return {
    ...upload,
    accepted: upload.accepted - accepted,
    rejected: upload.rejected - rejected,
    duplicates: upload.duplicates - duplicates,
  }
}

/** `3 new invoices for $900.00`, `1 correction`. */
function describeLoad({ issued, issuedCents, corrected, cancelled }: InvoiceCounts): string[] {
  return [
    issued > 0 && `${countOf(issued, 'new invoice')} for ${formatCents(issuedCents)}`,
    corrected > 0 && countOf(corrected, 'correction'),
    cancelled > 0 && countOf(cancelled, 'cancellation'),
  ].filter((part) => part !== false)
}

function titleOf({ status }: Figures, { accepted, rejected, duplicates, tests }: InvoiceCounts): string {
  if (status === 'discarded') return 'This file was discarded'
  if (tests > 0 && tests === accepted) return 'This is a test file, so it loads no invoice'
  if (accepted === 0)
    return duplicates > 0 && rejected === 0 && status !== 'rejected'
      ? 'You have loaded all of these invoices before'
      : 'No invoice in this file was loaded'
  return status === 'draft' ? 'No invoice is loaded yet' : `${countOf(accepted - tests, 'invoice')} loaded`
}

/** What is and is not loaded, for an upload that holds invoices. */
export function verdictOnInvoices(upload: Figures, counts: InvoiceCounts): Verdict {
  const title = titleOf(upload, counts)
  if (upload.status === 'discarded')
    return {
      tone: 'neutral',
      title,
      sentences: ['No invoice in it was loaded. To load them after all, upload it again.'],
    }

  const { rejected, withheld, duplicates, tests } = counts
  const load = new Intl.ListFormat('en-US').format(describeLoad(counts))
  const sentences = [
    load !== '' &&
      (isPreview(upload) ? `Submit to send your customers ${load}.` : `Your customers were sent ${load}.`),
    tests > 0 &&
      `${countOf(tests, 'invoice is a test', 'invoices are tests')}: checked and acknowledged, never loaded.`,
    duplicates > 0 &&
      `${countOf(duplicates, 'invoice was', 'invoices were')} loaded before, so nothing changes there.`,
    rejected > withheld && `${countOf(rejected - withheld, 'invoice is', 'invoices are')} rejected.`,
    withheld > 0 &&
      `${countOf(withheld, 'invoice has', 'invoices have')} no problem, but this file is taken whole or not at all.`,
    (rejected > 0 || upload.status === 'rejected') &&
      'Correct the problems below and upload the file again. Nothing is loaded twice.',
  ].filter((sentence) => sentence !== false)
  return { tone: toneOf(upload), title, sentences }
}
