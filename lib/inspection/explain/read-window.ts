import type { Checkpoint, Discretion, ExplainedRecord, Explainer } from './explainer'
import { keyOfPlace, keyOfRecord, type Place, WINDOW_RECORDS } from './places'

/** Gives a file's bytes from an offset on. */
export type OpenAt = (offset: number) => AsyncIterable<Uint8Array>

export interface RecordWindow {
  /** The number of its first record. Windows start at 1, 101, 201 and so on. */
  first: number
  records: ExplainedRecord[]
  hasMore: boolean
}

export interface RecordIndex {
  recordCount: number
  checkpoints: Checkpoint[]
}

const CHECKPOINT_BYTES = 256 * 1024
/** Cutting stops within this much of the window's end, and gives way to other work as often. */
const STEP_BYTES = 32 * 1024

async function* inSteps(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks)
    for (let at = 0; at < chunk.length; at += STEP_BYTES) yield chunk.subarray(at, at + STEP_BYTES)
}

export async function indexRecords(
  explainer: Explainer,
  chunks: AsyncIterable<Uint8Array>,
  everyBytes = CHECKPOINT_BYTES,
): Promise<RecordIndex> {
  const checkpoints: Checkpoint[] = []
  let recordCount = 0
  let due = everyBytes
  for await (const runs of explainer.cut(inSteps(chunks))) {
    for (const { number, offset, state, records } of runs) {
      recordCount = number + records.length - 1
      if (offset < due) continue
      checkpoints.push({ number, offset, state })
      due = offset + everyBytes
    }
  }
  return { recordCount, checkpoints }
}

/** The window that holds a place, or the last one if the file ends before it. Reads from the nearest checkpoint. */
export async function readWindow(
  explainer: Explainer,
  open: OpenAt,
  request: { place: Place; index?: RecordIndex } & Discretion,
): Promise<RecordWindow> {
  const { place, index } = request
  const number = Math.max(1, Math.min(place.number, index?.recordCount ?? Infinity))
  const first = number - ((number - 1) % WINDOW_RECORDS)
  const next = first + WINDOW_RECORDS
  const from = index?.checkpoints.findLast((checkpoint) => checkpoint.number <= first)
  const records: ExplainedRecord[] = []
  let hasMore = false
  for await (const runs of explainer.cut(inSteps(open(from?.offset ?? 0)), from)) {
    for (const run of runs) {
      hasMore ||= run.number + run.records.length > next
      if (run.number >= next || run.number + run.records.length <= first) continue
      for (const record of explainer.explain(run, request)) {
        // A segment is placed by its entry, but shown under its addenda, which can be windows further on.
        if (record.number >= next && record.within && keyOfRecord(record) === keyOfPlace(place))
          return readWindow(explainer, open, { ...request, place: { number: record.number } })
        if (record.number >= first && record.number < next) records.push(record)
      }
    }
    if (hasMore) break
  }
  return { first, records, hasMore }
}
