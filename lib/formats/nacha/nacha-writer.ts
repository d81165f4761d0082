import type { EasternTime, IsoDate } from '@/lib/core/dates'
import { directionOf, oppositeOf } from './codes'
import { draftOffset, type BatchDraft, type EntryDraft } from './drafts'
import { largestIn, NachaValueError, withField, writeRecord } from './fields'
import {
  BATCH_CONTROL,
  BATCH_HEADER,
  ENTRY,
  FILE_CONTROL,
  FILE_HEADER,
  FILE_ID_MODIFIERS,
  FILLER,
  LAST_TRACE_SEQUENCE,
  RECORDS_PER_BLOCK,
  REMITTANCE_ADDENDA,
} from './layouts'
import { writeShortDate } from './short-dates'
import { addToTotals, emptyTotals, type Totals } from './totals'

const MOST_ENTRY_CENTS = largestIn(ENTRY.fields.amount)
const MOST_BATCH_RECORDS = largestIn(BATCH_CONTROL.fields.recordCount)
const MOST_BATCHES = largestIn(FILE_CONTROL.fields.batchCount)
const MOST_FILE_RECORDS = largestIn(FILE_CONTROL.fields.blockCount) * RECORDS_PER_BLOCK
/** A batch's totals are as wide as the file's, so they cannot overflow first. */
const MOST_FILE_CENTS = largestIn(FILE_CONTROL.fields.debitCents)

export interface NewFile {
  /** These two are the exact ten characters, which for a routing number begin with a blank. */
  destination: string
  origin: string
  destinationName: string
  originName: string
  date: IsoDate
  time: EasternTime
  modifier: string
  /** The last seven digits of the first entry's trace number. */
  firstTraceSequence: number
  lineEnding?: '\n' | '\r\n' | ''
  /** Gives each offset its identification number. */
  nextOffsetId?: () => string
}

export interface Placement {
  batchNumber: number
  traceNumber: string
}

export interface PlacedOffset extends Placement {
  id: string
  draft: EntryDraft
}

/**
 * Writes one file, an entry at a time. It opens a new batch whenever the header changes or a count or an
 * offset would overflow. `take` hands over the text so far, so memory does not grow with the file.
 */
export class NachaWriter {
  readonly totals = emptyTotals()
  batchCount = 0
  nextTraceSequence: number
  private batch: { draft: BatchDraft; totals: Totals } | undefined
  private recordCount = 0
  private text = ''
  private readonly lineEnding: string
  private readonly offsets: PlacedOffset[] = []
  private readonly nextOffsetId: () => string

  constructor({ firstTraceSequence, lineEnding = '\n', nextOffsetId = () => '', ...header }: NewFile) {
    if (header.modifier.length !== 1 || !FILE_ID_MODIFIERS.includes(header.modifier))
      throw new NachaValueError('File ID Modifier must be one of A to Z or 0 to 9.')
    this.nextTraceSequence = firstTraceSequence
    this.lineEnding = lineEnding
    this.nextOffsetId = nextOffsetId
    this.write(
      writeRecord(FILE_HEADER, {
        ...header,
        date: writeShortDate(header.date),
        time: header.time.replace(':', ''),
      }),
    )
  }

  /** False when the entry must go in another file: a total, a count or the trace number would overflow. */
  hasRoomFor(entry: EntryDraft): boolean {
    const fitsOpenBatch = this.fitsOpenBatch(entry)
    const isBalanced = entry.batch.offsetAccount !== undefined
    const cents = { debit: this.totals.debitCents, credit: this.totals.creditCents }
    const direction = directionOf(entry.transactionCode)
    cents[direction] += entry.amountCents
    // Offsets are written last, so room is kept for the open batch's and for this entry's own.
    if (isBalanced) cents[oppositeOf(direction)] += entry.amountCents
    const owedCents = this.owedCents()
    if (owedCents > 0) cents[this.batch!.draft.holds === 'debit' ? 'credit' : 'debit'] += owedCents
    const offsetCount = Number(isBalanced) + Number(owedCents > 0 && !fitsOpenBatch)
    // At worst it closes a batch, then needs a batch header, a batch control and the file control.
    const recordsAtEnd = this.recordCount + 1 + entry.addendaCount + offsetCount + 4
    return (
      Math.max(cents.debit, cents.credit) <= MOST_FILE_CENTS &&
      recordsAtEnd <= MOST_FILE_RECORDS &&
      this.nextTraceSequence + offsetCount <= LAST_TRACE_SEQUENCE &&
      (this.batchCount < MOST_BATCHES || fitsOpenBatch)
    )
  }

  add(entry: EntryDraft): Placement {
    if (!this.hasRoomFor(entry)) throw new NachaValueError('The file has no room for another entry.')
    if (!this.fitsOpenBatch(entry)) this.openBatch(entry.batch)
    return this.writeEntry(entry)
  }

  /** The offsets written since the last call. */
  takeOffsets(): PlacedOffset[] {
    return this.offsets.splice(0)
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text
  }

  /** Closes the file, and gives the rest of its text. */
  end(): string {
    this.closeBatch()
    const blockCount = Math.ceil((this.recordCount + 1) / RECORDS_PER_BLOCK)
    this.write(writeRecord(FILE_CONTROL, { ...this.totals, batchCount: this.batchCount, blockCount }))
    while (this.recordCount % RECORDS_PER_BLOCK !== 0) this.write(FILLER)
    return this.take()
  }

  /** The amount of the open batch's offset, if it is to have one. */
  private owedCents(): number {
    return this.batch?.draft.offsetAccount ? this.batch.totals.debitCents + this.batch.totals.creditCents : 0
  }

  private fitsOpenBatch({ batch, addendaCount, amountCents }: EntryDraft): boolean {
    return (
      this.batch?.draft.record === batch.record &&
      // Balanced batches of debits and of credits have the same header, but opposite offsets.
      this.batch.draft.holds === batch.holds &&
      this.batch.draft.offsetAccount?.id === batch.offsetAccount?.id &&
      this.batch.totals.recordCount + 1 + addendaCount + (batch.offsetAccount ? 1 : 0) <=
        MOST_BATCH_RECORDS &&
      this.owedCents() + amountCents <= MOST_ENTRY_CENTS
    )
  }

  private writeEntry(entry: EntryDraft): Placement {
    const sequence = this.nextTraceSequence++
    const traceNumber = entry.batch.routingNumber.slice(0, 8) + String(sequence).padStart(7, '0')
    this.write(withField(entry.record, ENTRY.fields.traceNumber, traceNumber))
    for (const addenda of entry.addenda)
      this.write(withField(addenda, REMITTANCE_ADDENDA.fields.entrySequence, sequence))
    addToTotals(this.batch!.totals, entry)
    addToTotals(this.totals, entry)
    return { batchNumber: this.batchCount, traceNumber }
  }

  private openBatch(draft: BatchDraft): void {
    this.closeBatch()
    this.batch = { draft, totals: emptyTotals() }
    this.write(withField(draft.record, BATCH_HEADER.fields.batchNumber, ++this.batchCount))
  }

  private closeBatch(): void {
    if (!this.batch) return
    const { draft, totals } = this.batch
    if (this.owedCents() > 0) {
      const id = this.nextOffsetId()
      const offset = draftOffset(draft, this.owedCents(), id)
      this.offsets.push({ id, draft: offset, ...this.writeEntry(offset) })
    }
    this.write(
      writeRecord(BATCH_CONTROL, {
        ...totals,
        serviceClass: draft.serviceClass,
        companyId: draft.companyId,
        odfi: draft.routingNumber.slice(0, 8),
        batchNumber: this.batchCount,
      }),
    )
    this.batch = undefined
  }

  private write(record: string): void {
    this.text += record + this.lineEnding
    this.recordCount++
  }
}
