import type { DocumentStatus } from '@/lib/core/vocabulary'
import type { ReceivedTa1 } from '@/lib/formats/x12/envelopes'
import { INTERCHANGE_NOTES } from '@/lib/formats/x12/grammar/acknowledgment-segments'
import { type Acknowledgment997, describeFault, type Finding997 } from '@/lib/formats/x12/reader-997'
import { numberKey } from './parcel'

/** What an acknowledgment means for one document. */
export interface Ruling {
  status: DocumentStatus
  note: string | null
}

const ACCEPTING = ['A', 'E']
/** Beside `R`, the failures of a security check. */
const REJECTING = ['R', 'M', 'W', 'X']

const UNCLEAR: Ruling = {
  status: 'unacknowledged',
  note: 'The acknowledgment of its group does not say whether this one was accepted. Ask the partner.',
}

function rulingFrom({ status, reasons }: Finding997): Ruling {
  const said = reasons.join('; ')
  if (REJECTING.includes(status)) return { status: 'rejected', note: said || 'No reason was given.' }
  if (!ACCEPTING.includes(status)) return UNCLEAR
  return { status: 'accepted', note: status === 'E' ? `With errors noted${said ? `: ${said}` : '.'}` : null }
}

/** A set that is not listed shares its group's result. Nothing counts as accepted by a guess. */
export function rulingsOf997(answer: Acknowledgment997): (setNumber: string) => Ruling {
  const listed = new Map(answer.sets.map((set) => [numberKey(set.controlNumber), rulingFrom(set)]))
  let rest = rulingFrom(answer)
  if (answer.status === 'P') {
    const named = [...listed.values()].filter(({ status }) => status === 'rejected').length
    if (named > 0 && named === answer.rejectedCount) rest = { status: 'accepted', note: null }
  }
  return (setNumber) => {
    const own = listed.get(numberKey(setNumber))
    // A group can be rejected for its envelope, however sound its sets are.
    return own && (own.status === 'rejected' || rest.status !== 'rejected') ? own : rest
  }
}

/** A TA1 speaks of the envelope alone, so it can reject a document but never accept one. */
export function rulingOfTa1({ status, note }: ReceivedTa1): Ruling {
  if (status === 'R')
    return { status: 'rejected', note: `The whole interchange: ${describeFault(note, INTERCHANGE_NOTES)}` }
  return { status: 'unacknowledged', note: 'Its interchange arrived (TA1). A 997 is still to come.' }
}
