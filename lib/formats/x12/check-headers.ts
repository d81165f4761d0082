import { errorAt, type Problem, warningAt } from '@/lib/core/problems'
import { checkSegment } from './check-segment'
import { readRelease } from './envelopes'
import type { GroupFaultCode, InterchangeNote } from './grammar/acknowledgment-segments'
import { SEGMENTS } from './grammar/segments'
import type { Header } from './read-header'
import { placeOf, type Segment, valueAt } from './segment'

/** One with a `note` is damage to the envelope. The others are warnings. */
export interface HeaderFinding {
  problem: Problem
  note?: InterchangeNote
  groupFault?: GroupFaultCode
}

/** The ISA up to its component separator, with one-character delimiters. */
const PADDED_CHARS = 103
const OLDEST_RELEASE = 3010
const NEWEST_RELEASE = 5010

export function checkInterchangeHeader(isa: Segment, header: Header): HeaderFinding[] {
  const findings: HeaderFinding[] = []
  for (const { position, code, problem } of checkSegment(isa, SEGMENTS.get('ISA')!, NEWEST_RELEASE) ?? []) {
    const isOnlyShort = code === '4'
    // Without these two, nobody can tell whether the file is whole, or whether it is meant to be paid.
    if (position === 13 && !isOnlyShort)
      findings.push({ problem: { ...problem, severity: 'error' }, note: '018' })
    else if (position === 15) findings.push({ problem: { ...problem, severity: 'error' }, note: '020' })
    else if (!isOnlyShort) findings.push({ problem })
  }
  if (header.elements.slice(0, -1).join('*').length < PADDED_CHARS) {
    const message =
      'The interchange header is shorter than its fixed width. It was read, but other systems may refuse it. Pad each element to its width.'
    findings.push({ problem: warningAt(placeOf(isa), 'header_not_padded', message) })
  }
  if (header.hasSpaceBeforeTerminator) {
    const message =
      'A space stands between the component separator and the segment terminator. It was skipped. Remove it.'
    findings.push({ problem: warningAt(placeOf(isa, 16), 'stray_space', message) })
  }
  return findings
}

export function checkGroupHeader(gs: Segment): HeaderFinding[] {
  const findings: HeaderFinding[] = []
  for (const { position, problem } of checkSegment(gs, SEGMENTS.get('GS')!, NEWEST_RELEASE) ?? []) {
    if (position === 6)
      findings.push({ problem: { ...problem, severity: 'error' }, note: '024', groupFault: '6' })
    else if (position !== 8) findings.push({ problem })
  }
  const release = readRelease(valueAt(gs, 8))
  if (release === undefined) {
    const message =
      'The group does not name an X12 version, and the meaning of its amounts depends on that. Give one, such as 004010.'
    findings.push({
      problem: errorAt(placeOf(gs, 8), 'unknown_version', message),
      note: '024',
      groupFault: '2',
    })
  } else if (release < OLDEST_RELEASE || release > NEWEST_RELEASE) {
    const message = `Version 00${release} is outside 003010 to 005010, so it was read as the nearest of those. Check the result.`
    findings.push({ problem: warningAt(placeOf(gs, 8), 'unusual_version', message) })
  }
  return findings
}
