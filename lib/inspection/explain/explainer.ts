import type { Stream } from '@/lib/core/collections'

/** Where a record starts, with all that a reader must know to go on from there. It is stored as JSON. */
export interface Checkpoint<State = unknown> {
  /** The record's place in the file, from 1. */
  number: number
  /** In bytes. */
  offset: number
  state: State
}

/** Records that can only be explained together, such as an entry and its addenda. Usually just one. */
export interface Run<State = unknown> extends Checkpoint<State> {
  records: string[]
}

/**
 * `password` is hidden whole and `account` is shown by its last four. The others are hidden only from a
 * guarded reading: the long numbers of `free` text, and every digit of what is `damaged`.
 */
export type Secrecy = 'password' | 'account' | 'free' | 'damaged'

export interface FieldDraft {
  /** As a problem's location names it: `BPR02`, or positions such as `30-39`. */
  id: string
  name: string
  /** In the record's text, as for `slice`. */
  start: number
  end: number
  secrecy?: Secrecy
  /** Its place in the record's one-line reading, if it has one. */
  rank?: number
  /** Is given the value as it will be shown, so that a meaning cannot give a secret away. */
  meaningOf?: (value: string) => string | undefined
}

export interface RecordDraft {
  number: number
  name: string
  text: string
  /** How far inside envelopes it is. */
  depth: number
  /** In order, and not overlapping. */
  fields: FieldDraft[]
}

export interface ExplainedField extends Pick<FieldDraft, 'id' | 'name' | 'start' | 'end' | 'rank'> {
  value: string
  meaning?: string
}

/** Safe to show: its secrets are masked, and it holds no control character. */
export interface ExplainedRecord extends Omit<RecordDraft, 'fields'> {
  /** For a segment unpacked from addenda: the entry's record, and the segment's place in its interchange. */
  within?: { entry: number; segment: number }
  fields: ExplainedField[]
}

export interface Discretion {
  /** For someone who may not take the file itself unrecorded: also hides what only might be an account. */
  isGuarded: boolean
}

/** A format that can be read record by record. A new one is one of these and a line in `explainers.ts`. */
export interface Explainer<State = unknown> {
  /** What the format, and the location of each of its problems, calls a record. */
  unit: 'segment' | 'record'
  /** Numbers records as the format's reader does. The chunks start at `from`, or with the file. */
  cut(chunks: Stream<Uint8Array>, from?: Checkpoint<State>): AsyncIterable<Run<State>[]>
  explain(run: Run<State>, discretion: Discretion): ExplainedRecord[]
}
