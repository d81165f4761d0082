import { ELEMENT_FAULTS, GROUP_FAULTS, SEGMENT_FAULTS, SET_FAULTS } from './grammar/acknowledgment-segments'
import type { Codes } from './grammar/rules'
import { elementId } from './grammar/segments'
import { isSegmentId, type Segment, valueAt } from './segment'
import { detach } from './values'

export interface Finding997 {
  /** `A`, `E` with errors noted, `P` in part, or a letter that rejects. Empty if it was left out. */
  status: string
  /** In words. They never repeat a value that the acknowledgment quotes. */
  reasons: string[]
}

/** What a 997 or a 999 says of one group. */
export interface Acknowledgment997 extends Finding997 {
  /** GS01 and GS06 of that group. */
  functionalId: string
  groupNumber: string
  /** AK903 less AK904. */
  rejectedCount?: number
  /** Many senders list only the sets at fault, or none. */
  sets: (Finding997 & { controlNumber: string })[]
}

const REASONS_KEPT = 5

/** `Bad date (8)`. */
export function describeFault(code: string, meanings: Codes): string {
  if (Object.hasOwn(meanings, code)) return `${meanings[code]} (${code})`
  return /^[0-9A-Z]{1,3}$/.test(code) ? `Fault ${code}` : 'A fault with no code'
}

/** Reads a 997, or a 999, which has IK in place of AK for a set's faults. It never refuses a segment. */
export class Reader997 {
  private readonly answer: Acknowledgment997 = {
    functionalId: '',
    groupNumber: '',
    status: '',
    reasons: [],
    sets: [],
  }
  private faultySegmentId = ''

  segment(segment: Segment): void {
    const { answer } = this
    const set = answer.sets.at(-1)
    const at = (position: number): string => detach(valueAt(segment, position))
    switch (segment.id.replace(/^IK/, 'AK')) {
      case 'AK1':
        answer.functionalId = at(1)
        answer.groupNumber = at(2)
        return
      case 'AK2':
        answer.sets.push({ controlNumber: at(2), status: '', reasons: [] })
        return
      case 'AK3':
        this.faultySegmentId = isSegmentId(at(1)) ? at(1) : ''
        // Code 8 only announces the AK4s that follow.
        if (at(4) === '8' || !this.faultySegmentId) return
        return addReason(set, `${at(1)}: ${describeFault(at(4), SEGMENT_FAULTS)}`)
      case 'AK4': {
        const position = /^\d{1,2}(?!\d)/.exec(at(1))?.[0]
        const place =
          this.faultySegmentId && position ? elementId(this.faultySegmentId, +position) : 'An element'
        return addReason(set, `${place}: ${describeFault(at(3), ELEMENT_FAULTS)}`)
      }
      case 'AK5':
        return conclude(set, segment, 2, SET_FAULTS)
      case 'AK9':
        if (/^\d+$/.test(at(3)) && /^\d+$/.test(at(4))) answer.rejectedCount = +at(3) - +at(4)
        return conclude(answer, segment, 5, GROUP_FAULTS)
    }
  }

  finish(): Acknowledgment997 {
    return this.answer
  }
}

function conclude(
  finding: Finding997 | undefined,
  segment: Segment,
  firstFault: number,
  meanings: Codes,
): void {
  if (!finding) return
  finding.status = detach(valueAt(segment, 1))
  if (finding.reasons.length > 0) return
  for (const code of segment.elements.slice(firstFault))
    if (code) addReason(finding, describeFault(code, meanings))
}

function addReason(finding: Finding997 | undefined, reason: string): void {
  if (finding && finding.reasons.length < REASONS_KEPT) finding.reasons.push(reason)
}
