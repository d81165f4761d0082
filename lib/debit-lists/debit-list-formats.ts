import type { AuthorizedDebit } from '@/lib/core/authorized-debit'
import type { Context } from '@/lib/context'
import { NETWORK_EDI_ID, splitEdiId } from '@/lib/core/edi-id'
import type { DebitListFormat } from '@/lib/core/vocabulary'
import { writeCsv, type CsvColumn } from '@/lib/formats/tabular/write-csv'
import { write828 } from '@/lib/formats/x12/write-828'
import { nextControlNumber } from '@/lib/mailbox/next-control-number'
import type { Content } from '@/lib/storage/blobs'

interface DebitListWriter {
  extension: string
  /** `ediId` is the bank's. */
  write(debits: readonly AuthorizedDebit[], to: { context: Context; ediId: string }): Content
}

const COLUMNS: CsvColumn<AuthorizedDebit>[] = [
  { header: 'Action', value: (debit) => debit.action },
  { header: 'Routing Number', value: (debit) => debit.account.routingNumber },
  { header: 'Account Number', value: (debit) => debit.account.number },
  { header: 'Account Type', value: (debit) => debit.account.type },
  { header: 'Customer', value: (debit) => debit.customerName },
  { header: 'Originator', value: (debit) => debit.originatorName },
  { header: 'Company Id', value: (debit) => debit.companyId },
  { header: 'Amount', value: (debit) => ({ cents: debit.amountCents }) },
  { header: 'First Date', value: (debit) => debit.firstDate },
  { header: 'Last Date', value: (debit) => debit.lastDate },
  { header: 'Reference', value: (debit) => debit.reference },
]

export const DEBIT_LIST_WRITERS: Record<DebitListFormat, DebitListWriter> = {
  csv: { extension: 'csv', write: (debits) => writeCsv(COLUMNS, [debits]) },
  'x12-828': {
    extension: 'edi',
    async *write(debits, { context, ediId }) {
      yield* write828(debits, {
        sender: NETWORK_EDI_ID,
        receiver: splitEdiId(ediId),
        controlNumber: await nextControlNumber(context),
        now: context.clock.now(),
      })
    },
  },
}
