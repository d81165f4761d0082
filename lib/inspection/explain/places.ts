import type { ExplainedField, ExplainedRecord } from './explainer'

export const WINDOW_RECORDS = 100

/** What a problem's location points at. */
export interface Place {
  number: number
  /** In the addenda of the entry at `number`. */
  segment?: number
  /** An element's id, a field's positions, or its name. */
  field?: string
}

const LOCATION = /^(?:(?:segment|record|line) )?(\d{1,9})\b(?:, addenda segment (\d{1,9}))?(?:, (.+))?/

/** Reads `segment 4, BPR02`, `record 3, Amount (positions 30-39)`, `record 3, addenda segment 4` or `12`. */
export function readPlace(location: string): Place | undefined {
  const [, number, segment, rest] = LOCATION.exec(location.trim()) ?? []
  if (!Number(number)) return undefined
  const field = rest && (/positions? ([\d-]+)/.exec(rest)?.[1] ?? rest.replace(/^field /, ''))
  return { number: Number(number), segment: segment ? Number(segment) : undefined, field }
}

/** The same for a record and for every place in it. */
export function keyOfPlace({ number, segment }: Place): string {
  return segment ? `${number}.${segment}` : `${number}`
}

export function keyOfRecord({ number, within }: ExplainedRecord): string {
  return within ? `${within.entry}.${within.segment}` : `${number}`
}

export function fieldAt(record: ExplainedRecord, place?: Place): ExplainedField | undefined {
  const wanted = place?.field?.toLowerCase()
  return record.fields.find(({ id, name }) => id.toLowerCase() === wanted || name.toLowerCase() === wanted)
}

/** The fields of a record's one-line reading, in their order there. */
export function headlineOf({ fields }: ExplainedRecord): ExplainedField[] {
  return fields.filter(({ rank, value }) => rank !== undefined && value).sort((a, b) => a.rank! - b.rank!)
}
