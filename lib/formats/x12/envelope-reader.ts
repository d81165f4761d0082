import { errorAt, type Problem, ProblemList } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { checkGroupHeader, checkInterchangeHeader, type HeaderFinding } from './check-headers'
import {
  addSetFault,
  type Group,
  groupFrom,
  type Interchange,
  interchangeFrom,
  setFrom,
  ta1From,
  type TransactionSet,
} from './envelopes'
import type { InterchangeNote } from './grammar/acknowledgment-segments'
import { describeSegment } from './grammar/segments'
import type { Header, Stoppage } from './read-header'
import { isSegmentId, mayBeAccountNumber, placeOf, type Segment, valueAt } from './segment'
import type { SegmentSink } from './tokenizer'
import { detach } from './values'

/** Gets the segments of one set, from its ST to its SE. `close` comes even if the SE never does. */
export interface SetSink {
  segment(segment: Segment): void
  close(): void
}

const REMEDY = 'The file may have been changed or damaged. Export it again, whole.'

/** Follows the nesting of ISA, GS and ST, and checks every count and control number. */
export class EnvelopeReader implements SegmentSink {
  readonly interchanges: Interchange[] = []
  /** Every error here is damage, after which nothing in the file can be trusted to be whole. */
  readonly problems = new ProblemList()
  private interchange?: Interchange
  private group?: Group
  private set?: TransactionSet
  private sink?: SetSink
  private lastStray = -1
  private isStopped = false

  constructor(private readonly openSet: (set: TransactionSet) => SetSink) {}

  header(isa: Segment, header?: Header): void {
    this.abandon('ISA', placeOf(isa))
    this.interchange = interchangeFrom(isa, header?.delimiters)
    this.interchanges.push(this.interchange)
    if (header) this.record(checkInterchangeHeader(isa, header))
  }

  segment(segment: Segment): void {
    const { id } = segment
    if (id === 'GS' || id === 'IEA') this.abandon('GS', segment)
    else if (id === 'ST' || id === 'GE') this.abandon('ST', segment)

    const { interchange, group, set } = this
    if (set) {
      this.sink!.segment(segment)
      if (id === 'SE') this.closeSet(set, segment)
    } else if (group && id === 'ST') {
      this.set = setFrom(segment, group)
      group.sets.push(this.set)
      this.sink = this.openSet(this.set)
      this.sink.segment(segment)
    } else if (group && id === 'GE') this.closeGroup(group, segment)
    else if (id === 'GS') {
      this.group = groupFrom(segment, interchange!)
      interchange!.groups.push(this.group)
      this.record(checkGroupHeader(segment))
    } else if (id === 'IEA') this.closeInterchange(interchange!, segment)
    else if (group || id !== 'TA1') this.stray(segment)
    else (interchange!.answers ??= []).push(ta1From(segment))
  }

  stop({ note, code, message, position }: Stoppage, number: number): void {
    this.isStopped = true
    this.damage(
      note,
      errorAt(position ? placeOf({ id: 'ISA', number }, position) : `segment ${number}`, code, message),
    )
  }

  end(segmentCount: number): void {
    if (this.interchange && !this.isStopped) {
      const missing = describeSegment(this.set ? 'SE' : this.group ? 'GE' : 'IEA')
      const message = `The file ends before its ${missing}, so it was cut short and payments may be missing. Export or send it again, whole.`
      this.damage('023', errorAt(`segment ${segmentCount + 1}`, 'cut_short', message))
    } else if (this.interchanges.length === 0 && !this.isStopped) {
      this.problems.add(
        errorAt('file', 'header_missing', 'The file holds no X12 interchange. Export it again.'),
      )
    }
    this.abandon('ISA')
  }

  /** Closes what is still open at this level and inside it. With a place, that is reported there. */
  private abandon(level: 'ISA' | 'GS' | 'ST', at?: Segment | string): void {
    const report = (trailer: string): void => {
      if (!at) return
      const message = `The ${describeSegment(trailer)} is missing before this segment. ${REMEDY}`
      this.damage('022', errorAt(typeof at === 'string' ? at : placeOf(at), 'trailer_missing', message))
    }
    if (this.set) {
      report('SE')
      this.set.isRejected = true
      addSetFault(this.set, '2')
      this.sink!.close()
      this.set = undefined
    }
    if (this.group && level !== 'ST') {
      report('GE')
      this.group.faults.push('3')
      this.group = undefined
    }
    if (this.interchange && level === 'ISA') report('IEA')
  }

  private closeSet(set: TransactionSet, se: Segment): void {
    if (!this.hasCount(se, se.number - set.segmentNumber + 1, 'segment', '024')) addSetFault(set, '4')
    if (!this.hasControlNumber(se, set.controlNumber, 'ST', '024')) addSetFault(set, '3')
    this.sink!.close()
    this.set = undefined
  }

  private closeGroup(group: Group, ge: Segment): void {
    group.trailer = { start: ge.offset, end: ge.end }
    group.declaredSets = detach(valueAt(ge, 1))
    if (!this.hasCount(ge, group.sets.length, 'set', '024')) group.faults.push('5')
    if (!this.hasControlNumber(ge, group.controlNumber, 'GS', '024')) group.faults.push('4')
    this.group = undefined
  }

  private closeInterchange(interchange: Interchange, iea: Segment): void {
    this.hasCount(iea, interchange.groups.length, 'group', '021')
    this.hasControlNumber(iea, interchange.controlNumber, 'ISA', '001')
    interchange.end = iea.end
    interchange.trailer = { start: iea.offset, end: iea.end }
    this.interchange = undefined
  }

  private hasCount(trailer: Segment, found: number, noun: string, note: InterchangeNote): boolean {
    const declared = asNumber(valueAt(trailer, 1))
    if (declared === found) return true
    const message = `The ${describeSegment(trailer.id)} ${describeCount(declared, noun)}, but it closes ${countOf(found, noun)}. ${REMEDY}`
    this.damage(note, errorAt(placeOf(trailer, 1), 'wrong_count', message))
    return false
  }

  private hasControlNumber(
    trailer: Segment,
    expected: string,
    headerId: string,
    note: InterchangeNote,
  ): boolean {
    const found = valueAt(trailer, 2)
    if (found === expected || (asNumber(found) ?? NaN) === asNumber(expected)) return true
    const message = `The control number of the ${describeSegment(trailer.id)} differs from that of its ${describeSegment(headerId)}. ${REMEDY}`
    this.damage(note, errorAt(placeOf(trailer, 2), 'control_number_mismatch', message))
    return false
  }

  /** A lost ST or GS strands many segments in a row, and one report covers them. */
  private stray(segment: Segment): void {
    if (segment.number !== this.lastStray + 1) {
      const what = isSegmentId(segment.id) ? describeSegment(segment.id) : 'text'
      const message = `This ${what} stands where a ${describeSegment(this.group ? 'ST' : 'GS')} or a trailer belongs. ${REMEDY}`
      this.damage('022', errorAt(placeOf(segment), 'outside_envelope', message))
    }
    this.lastStray = segment.number
  }

  private record(findings: HeaderFinding[]): void {
    for (const { problem, note, groupFault } of findings) {
      if (groupFault) this.group!.faults.push(groupFault)
      if (note) this.damage(note, problem)
      else this.problems.add(problem)
    }
  }

  private damage(note: InterchangeNote, problem: Problem): void {
    if (this.interchange) this.interchange.damage ??= note
    this.problems.add(problem)
  }
}

function describeCount(declared: number | undefined, noun: string): string {
  if (declared === undefined) return `has no count of ${noun}s`
  if (mayBeAccountNumber(String(declared))) return `has another count of ${noun}s`
  return `counts ${countOf(declared, noun)}`
}

function asNumber(text: string): number | undefined {
  return /^\d{1,10}$/.test(text) ? Number(text) : undefined
}
