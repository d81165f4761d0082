import type { Context } from '@/lib/context'
import type { Stream } from '@/lib/core/collections'
import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import type { RemittanceFormat } from '@/lib/core/vocabulary'
import type { Addressee, DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { writeRemittanceCsv } from '@/lib/formats/remittance/write-remittance-csv'
import { writeRemittanceJson } from '@/lib/formats/remittance/write-remittance-json'
import { writeRemittancePdf } from '@/lib/formats/remittance/write-remittance-pdf'
import { writeRemittanceXlsx } from '@/lib/formats/remittance/write-remittance-xlsx'
import { writeRemittance820 } from '@/lib/formats/x12/write-remittance-820'
import { loadPdfFonts } from '@/lib/runtime/load-pdf-fonts'
import type { Content } from '@/lib/storage/blobs'
import { nextControlNumber } from './next-control-number'

export interface RemittanceWriter {
  format: RemittanceFormat
  label: string
  extension: string
  /** A bank format names the seller's own account, so it is given `to.account` and each remittance's. */
  isBankFormat?: boolean
  /** It never throws `DoesNotFit`, so a download can start before the end is written. */
  holdsAnything?: boolean
  /** Payments come in batches, in no order of date or account. There may be none. */
  write(remittances: Stream<DepositedRemittance[]>, to: Addressee & { context: Context }): Content
}

export const X12_820: RemittanceWriter = {
  format: 'x12-820',
  label: 'X12 820',
  extension: 'edi',
  holdsAnything: true,
  async *write(remittances, { context, ediId }) {
    yield* writeRemittance820(remittances, {
      sender: NETWORK_EDI_ID,
      receiver: splitEdiId(ediId),
      controlNumber: await nextControlNumber(context),
      now: context.clock.now(),
    })
  },
}

/** Every format that remittance can be written in. */
export const REMITTANCE_WRITERS: readonly RemittanceWriter[] = [
  { format: 'csv', label: 'CSV', extension: 'csv', holdsAnything: true, write: writeRemittanceCsv },
  X12_820,
  { format: 'json', label: 'JSON', extension: 'json', holdsAnything: true, write: writeRemittanceJson },
  { format: 'xlsx', label: 'Excel', extension: 'xlsx', write: writeRemittanceXlsx },
  {
    format: 'pdf',
    label: 'PDF',
    extension: 'pdf',
    async *write(remittances, to) {
      yield await writeRemittancePdf(remittances, to, {
        now: to.context.clock.now(),
        fonts: await loadPdfFonts(),
      })
    },
  },
]

export function findWriter(format: string): RemittanceWriter | undefined {
  return REMITTANCE_WRITERS.find((writer) => writer.format === format)
}

/** A standing format that has no writer gives the default, since it must not hold up a payment. */
export function standingWriter(format: RemittanceFormat): RemittanceWriter {
  return findWriter(format) ?? X12_820
}
