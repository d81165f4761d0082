import type { EdiId } from '@/lib/core/edi-id'
import type {
  ElementFaultCode,
  GroupFaultCode,
  InterchangeNote,
  SegmentFaultCode,
  SetFaultCode,
} from './grammar/acknowledgment-segments'
import type { Release } from './grammar/rules'
import type { Delimiters } from './read-header'
import { type Segment, valueAt } from './segment'
import { detach } from './values'

/** ISA to IEA, as received. ISA02 and ISA04 may hold a password, and are not kept. */
export interface Interchange {
  segmentNumber: number
  /** In bytes. `end` is known once the IEA has been read. */
  offset: number
  end?: number
  trailer?: Span
  /** Undefined if they could not be made out, and then nothing inside it was read. */
  delimiters?: Delimiters
  sender: EdiId
  receiver: EdiId
  date: string
  time: string
  controlNumber: string
  wantsAcknowledgment: boolean
  /** Only ISA15 `P` is live. */
  isTest: boolean
  /** The first damage found in it. */
  damage?: InterchangeNote
  /** The TA1s that it carries. */
  answers?: ReceivedTa1[]
  groups: Group[]
}

/** Where a segment is in its file, in bytes. */
export interface Span {
  start: number
  end: number
}

export interface ReceivedTa1 {
  /** ISA13 of the interchange that it answers. */
  controlNumber: string
  status: string
  note: string
}

/** GS to GE. */
export interface Group {
  interchange: Interchange
  offset: number
  trailer?: Span
  functionalId: string
  sender: string
  receiver: string
  date: string
  time: string
  controlNumber: string
  version: string
  release: Release
  /** GE01. */
  declaredSets?: string
  faults: GroupFaultCode[]
  sets: TransactionSet[]
}

/** ST to SE, without its content. Every set of a file is kept for the acknowledgments, so this stays small. */
export interface TransactionSet {
  group: Group
  type: string
  controlNumber: string
  segmentNumber: number
  offset: number
  /** Its syntax has an error, as opposed to only warnings. */
  isRejected: boolean
  faults?: SetFaultCode[]
  segmentFaults?: SegmentFault[]
}

/** What an AK3 and its AK4s report. */
export interface SegmentFault {
  segmentId: string
  /** In the set, where ST is 1. */
  position: number
  code: SegmentFaultCode
  elements: { position: number; code: ElementFaultCode; value?: string }[]
}

/** Assumed where GS08 names none, so that the rest can still be shown. */
const USUAL_RELEASE = 4010

export function interchangeFrom(isa: Segment, delimiters?: Delimiters): Interchange {
  return {
    segmentNumber: isa.number,
    offset: isa.offset,
    delimiters,
    sender: { qualifier: kept(isa, 5), id: kept(isa, 6) },
    receiver: { qualifier: kept(isa, 7), id: kept(isa, 8) },
    date: kept(isa, 9),
    time: kept(isa, 10),
    controlNumber: kept(isa, 13),
    wantsAcknowledgment: valueAt(isa, 14) === '1',
    isTest: valueAt(isa, 15) !== 'P',
    groups: [],
  }
}

export function groupFrom(gs: Segment, interchange: Interchange): Group {
  return {
    interchange,
    offset: gs.offset,
    functionalId: kept(gs, 1),
    sender: kept(gs, 2),
    receiver: kept(gs, 3),
    date: kept(gs, 4),
    time: kept(gs, 5),
    controlNumber: kept(gs, 6),
    version: kept(gs, 8),
    release: readRelease(valueAt(gs, 8)) ?? USUAL_RELEASE,
    faults: [],
    sets: [],
  }
}

export function setFrom(st: Segment, group: Group): TransactionSet {
  return {
    group,
    type: kept(st, 1),
    controlNumber: kept(st, 2),
    segmentNumber: st.number,
    offset: st.offset,
    isRejected: false,
    faults: undefined,
    segmentFaults: undefined,
  }
}

export function ta1From(ta1: Segment): ReceivedTa1 {
  return { controlNumber: kept(ta1, 1), status: kept(ta1, 4), note: kept(ta1, 5) }
}

export function readRelease(version: string): Release | undefined {
  return /^00[2-9]\d{3}/.test(version) ? Number(version.slice(0, 6)) : undefined
}

export function addSetFault(set: TransactionSet, code: SetFaultCode): void {
  if (!set.faults?.includes(code)) (set.faults ??= []).push(code)
}

function kept(segment: Segment, position: number): string {
  return detach(valueAt(segment, position))
}
