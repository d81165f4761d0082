import { errorAt, isError, type Problem, ProblemList, warningAt } from '@/lib/core/problems'
import { checkSegment, type ElementFinding } from './check-segment'
import { addSetFault, type SegmentFault, type TransactionSet } from './envelopes'
import type { SegmentFaultCode } from './grammar/acknowledgment-segments'
import type { Layout, LayoutState } from './grammar/layout'
import { describeSegment, SEGMENTS } from './grammar/segments'
import { describeSet, layoutOf, SETS } from './grammar/sets'
import { isSegmentId, placeOf, type Segment } from './segment'

/** Enough to act on, and it bounds what is kept for a 997. */
const FAULTS_PER_SET = 50
/** Out of place, these are still read for what they are, so they only warn. */
const FORGIVEN = new Set(['RMR', 'RMT', 'TRN', 'CUR', 'ADX'])

const GARBLED =
  'This text is neither UTF-8 nor Western (Windows-1252), so its letters may have been misread. Save the file as UTF-8.'

/** Checks one set's syntax. It words each fault for people, and notes it on the set for the 997. */
export class SetChecker {
  private list?: ProblemList
  private readonly layout?: Layout
  private state?: LayoutState

  constructor(private readonly set: TransactionSet) {
    this.layout = layoutOf(set.type, set.group.release)
    this.state = this.layout?.start
  }

  get problems(): Problem[] {
    return this.list?.toArray() ?? []
  }

  check(segment: Segment): void {
    if (segment.id === 'ST') this.checkHeader(segment)
    if (segment.garbledAt)
      this.add(warningAt(placeOf(segment, segment.garbledAt), 'unknown_code_page', GARBLED))
    if (!this.state) return
    const step = this.state.next.get(segment.id)
    if (step) {
      this.state = step.to
      for (const id of step.missing) this.missing(id, segment)
    } else if (!this.misplaced(segment, this.layout!)) return

    const rule = segment.id === 'ST' || segment.id === 'SE' ? undefined : SEGMENTS.get(segment.id)
    const findings = rule && checkSegment(segment, rule, this.set.group.release)
    if (findings) this.elementFaults(segment, findings)
  }

  /** A problem of meaning, which a 997 does not report. */
  add(problem: Problem): void {
    ;(this.list ??= new ProblemList()).add(problem)
  }

  private checkHeader(st: Segment): void {
    const { set } = this
    for (const { position, problem } of checkSegment(st, SEGMENTS.get('ST')!, set.group.release) ?? []) {
      this.add(problem)
      if (position <= 2) addSetFault(set, position === 1 ? '6' : '7')
    }
    const expected = SETS.get(set.type)?.functionalId
    if (expected && expected !== set.group.functionalId) {
      const message = `This ${describeSet(set.type)} is in a group of another kind. It was read all the same. Set GS01 to ${expected}.`
      this.add(warningAt(placeOf(st, 1), 'wrong_group', message))
    }
  }

  private missing(id: string, segment: Segment): void {
    const message = `The ${describeSegment(id)} is required before this segment, and is missing. Add it.`
    this.segmentFault(segment, '3', errorAt(placeOf(segment), 'segment_missing', message), id)
  }

  /** Answers whether the segment belongs to this set at all. */
  private misplaced(segment: Segment, layout: Layout): boolean {
    const { id } = segment
    const place = placeOf(segment)
    if (!isSegmentId(id)) {
      const message =
        'This text is not a segment. Look for a terminator or a line break inside the value before it.'
      this.segmentFault(segment, '1', errorAt(place, 'unreadable_segment', message))
      return false
    }
    const isCritical = SEGMENTS.get(id)?.isCritical
    if (!layout.ids.has(id)) {
      const message = `The ${describeSegment(id)} is not part of this version of the ${describeSet(this.set.type)}. Remove it, or correct the version (GS08).`
      this.segmentFault(segment, '6', (isCritical ? errorAt : warningAt)(place, 'unknown_segment', message))
      return false
    }
    const isRepeat = id === this.state?.id
    const message = isRepeat
      ? `The ${describeSegment(id)} may come only once here. Remove one.`
      : `The ${describeSegment(id)} is out of order, or a segment that should come before it is missing. Check the order.`
    const report = isCritical && !FORGIVEN.has(id) ? errorAt : warningAt
    this.segmentFault(segment, isRepeat ? '5' : '7', report(place, 'segment_misplaced', message))
    if (isCritical) this.state = layout.loops.get(id) ?? this.state
    return true
  }

  private elementFaults(segment: Segment, findings: ElementFinding[]): void {
    for (const { problem } of findings) this.syntaxProblem(problem)
    const elements = findings.map(({ position, code, value }) => ({ position, code, value }))
    this.note({ segmentId: segment.id, position: this.positionOf(segment), code: '8', elements })
  }

  private segmentFault(segment: Segment, code: SegmentFaultCode, problem: Problem, id = segment.id): void {
    this.syntaxProblem(problem)
    // An AK3 must name a segment, so text that is none is reported by the AK5 alone.
    if (isSegmentId(id)) this.note({ segmentId: id, position: this.positionOf(segment), code, elements: [] })
  }

  private syntaxProblem(problem: Problem): void {
    this.add(problem)
    addSetFault(this.set, '5')
    if (isError(problem)) this.set.isRejected = true
  }

  private note(fault: SegmentFault): void {
    const faults = (this.set.segmentFaults ??= [])
    if (faults.length < FAULTS_PER_SET) faults.push(fault)
  }

  private positionOf(segment: Segment): number {
    return segment.number - this.set.segmentNumber + 1
  }
}
