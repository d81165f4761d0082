import type { Context } from '@/lib/context'
import type { Stream } from '@/lib/core/collections'
import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import type { RemittanceFormat } from '@/lib/core/vocabulary'
import type { Heading } from '@/lib/formats/bai/heading'
import { writeRemittanceBai2 } from '@/lib/formats/bai/write-bai2'
import { writeRemittanceLockbox } from '@/lib/formats/bai/write-lockbox'
import type { Addressee, DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { writeRemittanceCsv } from '@/lib/formats/remittance/write-remittance-csv'
import { writeRemittanceJson } from '@/lib/formats/remittance/write-remittance-json'
import { writeRemittancePdf } from '@/lib/formats/remittance/write-remittance-pdf'
import { writeRemittanceXlsx } from '@/lib/formats/remittance/write-remittance-xlsx'
import type { Envelope } from '@/lib/formats/x12/interchange-writer'
import { writeRemittance820 } from '@/lib/formats/x12/write-remittance-820'
import { writeRemittance823 } from '@/lib/formats/x12/write-remittance-823'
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

async function envelopeFor(context: Context, { ediId }: Addressee): Promise<Envelope> {
  const controlNumber = await nextControlNumber(context)
  return { sender: NETWORK_EDI_ID, receiver: splitEdiId(ediId), controlNumber, now: context.clock.now() }
}

async function headingFor(context: Context, { ediId, account }: Addressee): Promise<Heading> {
  const fileNumber = await nextControlNumber(context)
  return { recipientId: splitEdiId(ediId).id, account, fileNumber, now: context.clock.now() }
}

export const X12_820: RemittanceWriter = {
  format: 'x12-820',
  label: 'X12 820',
  extension: 'edi',
  holdsAnything: true,
  async *write(remittances, to) {
    const release = to.remittanceVersion === '005010' ? 5010 : 4010
    yield* writeRemittance820(remittances, { ...(await envelopeFor(to.context, to)), release })
  },
}

/** Every format that remittance can be written in. */
export const REMITTANCE_WRITERS: readonly RemittanceWriter[] = [
  { format: 'csv', label: 'CSV', extension: 'csv', holdsAnything: true, write: writeRemittanceCsv },
  X12_820,
  {
    format: 'x12-823',
    label: 'X12 823',
    extension: 'edi',
    isBankFormat: true,
    async *write(remittances, to) {
      yield* writeRemittance823(remittances, await envelopeFor(to.context, to), to)
    },
  },
  {
    format: 'bai-lockbox',
    label: 'BAI lockbox',
    extension: 'txt',
    isBankFormat: true,
    async *write(remittances, to) {
      yield* writeRemittanceLockbox(remittances, {
        ...(await headingFor(to.context, to)),
        lockboxNumber: to.lockboxNumber,
      })
    },
  },
  {
    format: 'bai2',
    label: 'BAI2',
    extension: 'bai',
    isBankFormat: true,
    async *write(remittances, to) {
      yield* writeRemittanceBai2(remittances, await headingFor(to.context, to))
    },
  },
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
