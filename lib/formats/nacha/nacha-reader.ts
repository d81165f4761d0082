import type { Stream } from '@/lib/core/collections'
import type { Problem } from '@/lib/core/problems'
import { checkBatchControl, checkFileControl } from './check-controls'
import { Findings } from './findings'
import { entryLayoutOf, FILLER, RECORDS_PER_BLOCK, type EntryLayout } from './layouts'
import { closeEntry, openEntry, readAddenda, type NachaEntry, type OpenEntry } from './read-entry'
import { readBatchHeader, readFileHeader, type NachaBatch, type NachaHeader } from './read-headers'
import { RecordSplitter, type Repair } from './record-splitter'
import { addToTotals, emptyTotals, type Totals } from './totals'

/** The totals are summed from the entries, whatever the control records say. */
export interface NachaSummary extends Totals {
  header?: NachaHeader
  batchCount: number
  problems: Problem[]
}

interface OpenBatch {
  batch: NachaBatch
  /** Missing when entries came with no header before them. */
  record?: string
  layout: EntryLayout
  totals: Totals
  lastTraceNumber: string
}

const NO_BATCH: NachaBatch = {
  batchNumber: 0,
  serviceClass: '',
  companyName: '',
  companyId: '',
  secCode: '',
  description: '',
  odfi: '',
}

/** Tells the format from a file's first bytes: a file header, or a batch header where that is missing. */
export function looksLikeNacha(head: Uint8Array): boolean {
  const text = new TextDecoder().decode(head.subarray(0, 200)).trimStart()
  return /^1\d\d[ \d]\d{9}.{10}\d{6}|^1.{33}09410|^52(?:00|20|25|80).{46}[A-Z]{3}/.test(text)
}

/**
 * Reads one file as banks really send them. Nothing in the bytes makes it throw: it gives every entry that
 * it can find, and `summary` then says what was wrong and what was repaired.
 */
export class NachaReader {
  private readonly findings = new Findings()
  private readonly totals = emptyTotals()
  private header: NachaHeader | undefined
  private batchCount = 0
  private lastBatch: NachaBatch | undefined
  private batch: OpenBatch | undefined
  private entry: OpenEntry | undefined
  private finished: NachaEntry[] = []
  private hasFileControl = false

  /**
   * `forPaying` leaves each entry's errors with the entry, so that any in the summary mean a damaged file,
   * and gives up on a file once no more of those could be listed.
   */
  constructor(private readonly options: { forPaying?: boolean } = {}) {}

  /** Gives the entries, with their addenda, as each chunk completes them. */
  async *read(content: Stream<Uint8Array | string>): AsyncGenerator<NachaEntry[]> {
    const splitter = new RecordSplitter((record, repairs) => this.readRecord(record, repairs))
    for await (const chunk of content) {
      splitter.push(chunk)
      if (this.options.forPaying && this.findings.isFull) return
      if (this.finished.length > 0) yield this.finished.splice(0)
    }
    splitter.end()
    this.finishFile()
    if (this.finished.length > 0) yield this.finished.splice(0)
  }

  /** Complete once `read` has ended. */
  summary(): NachaSummary {
    return {
      ...this.totals,
      header: this.header,
      batchCount: this.batchCount,
      problems: this.findings.toArray(),
    }
  }

  private readRecord(record: string, repairs?: Repair[]): void {
    const { findings } = this
    const type = record[0]
    if (type !== '7') this.finishEntry()
    findings.recordNumber++
    repairs?.forEach((repair) => findings.repaired(repair))
    if (findings.recordNumber === 1 && type !== '1')
      findings.error(
        'missing_file_header',
        'The file does not start with a file header (type 1). Send the whole file.',
      )
    if (type === '9' && record.trimEnd().length > 1 && FILLER.startsWith(record.trimEnd())) return
    if (this.hasFileControl) {
      this.hasFileControl = false
      findings.error(
        'after_file_control',
        'Only lines of nines may follow the file control. Send each file on its own.',
      )
    }

    if (type === '6') this.startEntry(record)
    else if (type === '7') {
      const open = this.entry
      if (open) findings.within(open.entry.problems, () => readAddenda(record, open, findings))
      else findings.error('stray_addenda', 'This addenda follows no entry. Put it straight after its entry.')
    } else if (type === '5') this.startBatch(record)
    else if (type === '8') this.finishBatch(record)
    else if (type === '1') {
      if (findings.recordNumber > 1)
        findings.error(
          'stray_file_header',
          'A file has one header, as its first record. Send each file on its own.',
        )
      this.header ??= readFileHeader(record, findings)
    } else if (type === '9') {
      this.abandonBatch()
      this.hasFileControl = true
      checkFileControl(record, this.batchCount, this.totals, findings)
    } else {
      findings.error(
        'unknown_record',
        'A record starts with 1, 5, 6, 7, 8 or 9. Remove this one, or check the length of the one before.',
      )
    }
  }

  private startBatch(record: string): void {
    this.abandonBatch()
    this.batchCount++
    this.lastBatch = readBatchHeader(record, this.lastBatch, this.findings)
    this.openBatch(this.lastBatch, record)
  }

  private openBatch(batch: NachaBatch, record?: string): OpenBatch {
    this.batch = {
      batch,
      record,
      layout: entryLayoutOf(batch.secCode),
      totals: emptyTotals(),
      lastTraceNumber: '',
    }
    return this.batch
  }

  private finishBatch(control: string): void {
    if (!this.batch)
      this.findings.error(
        'stray_batch_control',
        'This batch control closes no batch. Restore its header, or remove it.',
      )
    else if (this.batch.record)
      checkBatchControl(control, this.batch.record, this.batch.totals, this.findings)
    this.batch = undefined
  }

  private abandonBatch(): void {
    if (this.batch)
      this.findings.error(
        'missing_batch_control',
        'The batch above has no batch control (type 8). Send the whole batch.',
      )
    this.batch = undefined
  }

  private startEntry(record: string): void {
    const { findings } = this
    if (!this.batch)
      findings.error('missing_batch_header', 'No batch header (type 5) comes before this entry. Restore it.')
    const open = this.batch ?? this.openBatch(NO_BATCH)
    const problems = this.options.forPaying ? [] : undefined
    this.entry = findings.within(problems, () => openEntry(record, open.batch, open.layout, findings))
    this.entry.entry.problems = problems
    const { traceNumber } = this.entry.entry
    const field = open.layout.fields.traceNumber
    if (traceNumber <= open.lastTraceNumber)
      findings.warn(
        'trace_order',
        'This trace number is no higher than the one before. Number the entries of a batch upwards.',
        field,
      )
    if (!traceNumber.startsWith(open.batch.odfi))
      findings.warn(
        'trace_bank',
        "The trace number names another bank than its batch does. Start it with the header's eight digits.",
        field,
      )
    open.lastTraceNumber = traceNumber
  }

  private finishEntry(): void {
    const { entry: open, findings } = this
    if (!open) return
    const entry = findings.within(open.entry.problems, () => closeEntry(open, findings))
    addToTotals(this.batch!.totals, entry)
    addToTotals(this.totals, entry)
    this.finished.push(entry)
    this.entry = undefined
  }

  private finishFile(): void {
    const { findings } = this
    if (findings.recordNumber === 0)
      return findings.error('empty_file', 'The file is empty. Export it again.')
    this.finishEntry()
    this.abandonBatch()
    if (!this.hasFileControl)
      findings.error(
        'missing_file_control',
        'The file does not end with a file control (type 9), so it may be cut short. Send it again.',
      )
    else if (findings.recordNumber % RECORDS_PER_BLOCK !== 0)
      findings.warn(
        'missing_filler',
        'The last block is not full. Add lines of 94 nines until the records divide by ten.',
      )
  }
}
