import { decimalFromCents, formatCents } from '@/lib/core/money'
import { errorAt, isError, ProblemList, type Problem } from '@/lib/core/problems'
import { checkSegment } from '@/lib/formats/x12/check-segment'
import type { TransactionSet } from '@/lib/formats/x12/envelopes'
import { SEGMENTS } from '@/lib/formats/x12/grammar/segments'
import type { Payment820 } from '@/lib/formats/x12/payment-820'
import { Reader820 } from '@/lib/formats/x12/reader-820'
import { looksLikeX12, parseX12 } from '@/lib/formats/x12/x12-parser'
import type { NachaEntry } from './read-entry'

/** What an entry's addenda say. Places are those within the addenda: see `inAddenda`. */
export interface AddendaRemittance {
  /** From a whole 820, or from bare segments. */
  payment?: Payment820
  /** For a whole 820. */
  set?: TransactionSet
  freeText?: string
  problems: Problem[]
}

/** Bare segments name no release, and are written as in this one. */
export const BARE_RELEASE = 4010
const BARE_SEGMENT = /^(?:RMR|ADX|TRN|REF|DTM|NTE)\*/

export function inAddenda({ recordNumber }: NachaEntry, location?: string): string {
  return location?.startsWith('segment')
    ? `record ${recordNumber}, addenda ${location}`
    : `record ${recordNumber}, addenda`
}

function refusal(code: string, message: string): AddendaRemittance {
  return { problems: [errorAt('addenda', code, message)] }
}

function readInterchange(entry: NachaEntry, bytes: Buffer): AddendaRemittance {
  const { documents, problems: ofEnvelope } = parseX12(bytes)
  if (ofEnvelope.some(isError)) return { problems: ofEnvelope }
  const [document] = documents
  if (!document?.payment || documents.length > 1)
    return refusal(
      'addenda_not_820',
      'The addenda must hold exactly one 820. Give each payment an entry of its own.',
    )
  const { payment, set } = document
  const problems = [...ofEnvelope, ...document.problems]
  if (payment.hasAmount && payment.amountCents !== entry.amountCents) {
    const message = `The entry is for ${formatCents(entry.amountCents)}, but the 820 in its addenda is for ${formatCents(payment.amountCents)}. Make the two agree.`
    problems.push(errorAt(`segment ${payment.instruction!.number}`, 'addenda_amount_differs', message))
  }
  return { payment, set, problems }
}

function readSegments(entry: NachaEntry, pieces: string[]): AddendaRemittance {
  const problems = new ProblemList()
  const reader = new Reader820(BARE_RELEASE, problems)
  // The entry stands in for the BPR, so that a lone RMR with no amount takes the whole payment.
  const instruction = ['BPR', 'C', decimalFromCents(entry.amountCents), 'C', 'ACH']
  reader.segment({ id: 'BPR', elements: instruction, number: 0, offset: 0, end: 0 })
  for (const [index, piece] of pieces.entries()) {
    if (!BARE_SEGMENT.test(piece)) continue
    const elements = piece.split('*').map((element) => element.trim())
    const segment = { id: elements[0]!, elements, number: index + 1, offset: 0, end: 0 }
    for (const { problem } of checkSegment(segment, SEGMENTS.get(segment.id)!, BARE_RELEASE) ?? [])
      problems.add(problem)
    reader.segment(segment)
  }
  const payment = reader.finish()
  const saysNothing = payment.lines.length === 0 && !payment.reference && !payment.memo
  const unread = saysNothing ? pieces : pieces.filter((piece) => !BARE_SEGMENT.test(piece))
  return { payment, freeText: unread.join(' ') || undefined, problems: problems.toArray() }
}

/** Reads a whole 820, bare segments such as RMR, ADX and TRN, or else free text. */
export function readRemittance(entry: NachaEntry): AddendaRemittance {
  const text = entry.paymentInformation.trim()
  if (text === '') return { problems: [] }
  const bytes = Buffer.from(text)
  if (text.startsWith('ISA') && entry.batch.secCode === 'CTX' && looksLikeX12(bytes))
    return readInterchange(entry, bytes)
  if (/^(?:ISA|GS|ST|BPR)\*/.test(text))
    return refusal(
      'addenda_not_820',
      'The addenda hold only part of an 820. Send it whole in a CTX, from ISA to IEA.',
    )
  const pieces = text
    .split(/[\\~]/)
    .map((piece) => piece.trim())
    .filter(Boolean)
  return pieces.some((piece) => BARE_SEGMENT.test(piece))
    ? readSegments(entry, pieces)
    : { freeText: text, problems: [] }
}
