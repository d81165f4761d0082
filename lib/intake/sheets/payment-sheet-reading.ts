import type { Transaction } from '@/lib/context'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { ProblemList } from '@/lib/core/problems'
import type { ReadOptions } from '@/lib/core/sheet-columns'
import type { OpenFile } from '@/lib/formats/tabular/table'
import { loadSender } from '../admission/load-sender'
import { loadRelationships } from '../admission/relationships'
import type { Acknowledgment, UploadReading } from '../readers/upload-reader'
import { readWithBadRows, type SheetRow } from './bad-rows'
import { gatherRows } from './gather-rows'
import { orderFromRows, paymentKeys } from './sheet-orders'

/** Unlike other readings it needs the database, since only the sender's agreements tell which rows belong together. */
export class PaymentSheetReading implements UploadReading {
  readonly problems = new ProblemList()
  readonly isAllOrNothing = true
  readonly rejectsWhole = false
  readonly envelopes = []

  constructor(
    private readonly tx: Transaction,
    private readonly senderId: string,
    private readonly open: OpenFile,
    private readonly options: ReadOptions,
  ) {}

  async *orders(): AsyncGenerator<PaymentOrder[]> {
    const { tx, senderId } = this
    const sender = await loadSender(tx, senderId, await loadRelationships(tx, senderId))
    for await (const payments of gatherRows(tx, this.rows(), paymentKeys(sender)))
      yield payments.map(orderFromRows)
  }

  /** No program waits for an answer to a spreadsheet. */
  async *acknowledgments(): AsyncGenerator<Acknowledgment> {}

  private async *rows(): AsyncGenerator<SheetRow[]> {
    const reading = await readWithBadRows(this.open, this.options)
    yield* reading.batches
    this.problems.addAll(reading.problems())
  }
}
