import { slices } from '@/lib/core/collections'
import type { EdiId } from '@/lib/core/edi-id'
import { isError, type Problem } from '@/lib/core/problems'
import type { Parcel } from '@/lib/documents/parcel'
import type { Group, Interchange, TransactionSet } from '@/lib/formats/x12/envelopes'
import type { AdviceReason } from '@/lib/formats/x12/grammar/acknowledgment-segments'
import { SETS_PER_CHUNK } from '@/lib/formats/x12/reply'
import { type PaymentAnswer, write824 } from '@/lib/formats/x12/write-824'
import { needs997, write997 } from '@/lib/formats/x12/write-997'
import { type InterchangeAnswer, writeTa1 } from '@/lib/formats/x12/write-ta1'
import type { Acknowledgment, AcknowledgmentTools, OrderResult, Received810 } from './upload-reader'

/** All that is kept of an order once it has been yielded. */
export interface ReceivedPayment {
  set: TransactionSet
  reference?: string
  amountCents?: number
}

export interface ReceivedUpload {
  sender: EdiId
  interchanges: readonly Interchange[]
  /** Those that claim another sender. Their content gets no answer. */
  foreign: ReadonlySet<Interchange>
  /** In position order. */
  payments: readonly ReceivedPayment[]
  invoices: readonly Received810[]
  parcels: readonly Parcel[]
  /** The first reason for rejecting the upload whole, if it is. */
  refusal?: Problem
}

const NOTES_PER_PAYMENT = 20

/** TED01 for each problem code. An error that is not listed is 848, and a warning 024. */
const REASONS = new Map<string, AdviceReason>([
  ['account_mismatch', '011'],
  ['account_superseded', '849'],
  ['agreement_not_active', 'NAU'],
  ['ambiguous_counterparty', '813'],
  ['ambiguous_payment', '813'],
  ['amount_mismatch', '822'],
  ['amount_not_positive', '822'],
  ['amount_too_large', '822'],
  ['bank_details_shifted', '806'],
  ['check_order', '803'],
  ['date_mismatch', '011'],
  ['date_moved', '849'],
  ['date_too_far', '811'],
  ['duplicate', '006'],
  ['element_missing', '007'],
  ['held_for_review', '024'],
  ['invalid_amount', '822'],
  ['invalid_date', '009'],
  ['invalid_routing_number', '806'],
  ['corrected_since', '006'],
  ['stays_cancelled', '006'],
  ['invoice_invalid', '848'],
  ['no_originator', '807'],
  ['account_not_accepted', '807'],
  ['not_your_side', 'NAU'],
  ['over_limit', '825'],
  ['payment_not_found', '833'],
  ['prenote_order', '801'],
  ['reference_invalid', '848'],
  ['reference_reused', '817'],
  ['reversal_order', '803'],
  ['segment_missing', '007'],
  ['too_late_to_cancel', '814'],
  ['too_many_lines', '008'],
  ['unbalanced', '010'],
  ['unknown_counterparty', '813'],
  ['unsupported_cancellation', '831'],
  ['unsupported_currency', 'CUR'],
  ['unsupported_handling', '801'],
  ['unsupported_method', '803'],
  ['wire_order', '803'],
  ['wrong_payer', 'NAU'],
])

/** At most one file of each kind: TA1, 997, 824. */
export async function* acknowledgeX12(
  upload: ReceivedUpload,
  tools: AcknowledgmentTools,
): AsyncGenerator<Acknowledgment> {
  const { interchanges, foreign, refusal } = upload
  const options = { to: upload.sender, now: tools.now, nextControlNumber: () => tools.nextControlNumber() }
  const number = interchanges[0]?.controlNumber.replace(/\D/g, '').slice(0, 9).padStart(9, '0')
  const file = (kind: string, title: string, content: AsyncIterable<string>): Acknowledgment => ({
    format: `x12-${kind}`,
    name: `${kind}-${number}.edi`,
    title,
    content,
  })

  const parcels = new Map(upload.parcels.map((parcel) => [parcel.interchange, parcel]))
  const answers = interchanges.flatMap((interchange): InterchangeAnswer[] => {
    if (refusal)
      return [{ interchange, refusal: foreign.has(interchange) ? '006' : (interchange.damage ?? '024') }]
    const parcel = parcels.get(interchange)
    if (parcel && isWholeInterchange(parcel))
      return parcel.isUndeliverable ? [{ interchange, refusal: '009' }] : []
    return interchange.wantsAcknowledgment ? [{ interchange }] : []
  })
  if (answers.length > 0) {
    const news = answers.some((answer) => answer.refusal) ? 'Documents not forwarded' : 'File received'
    yield file('ta1', `${refusal ? 'File refused' : news} (TA1)`, writeTa1(answers, options))
  }

  const groups = interchanges
    .filter((interchange) => !foreign.has(interchange))
    .flatMap((interchange) => groupsToAnswer(interchange, refusal ? undefined : parcels.get(interchange)))
    .filter(needs997)
  if (groups.length > 0)
    yield file('997', 'Syntax check (997)', write997(groups, { ...options, isRefused: !!refusal }))

  const refusedInvoices = refusal ? [] : upload.invoices.flatMap(refusalOf)
  const hasPayments = upload.payments.some(({ set }) => !foreign.has(set.group.interchange))
  async function* advices(): AsyncGenerator<PaymentAnswer[]> {
    yield* answerPayments(upload, tools)
    yield* slices(refusedInvoices, SETS_PER_CHUNK)
  }
  if (hasPayments || refusedInvoices.length > 0) {
    const title = hasPayments ? 'Result for each payment (824)' : 'Rejected invoices (824)'
    yield file('824', title, write824(advices(), options))
  }
}

/** By custom an invoice gets an 824 only when it is rejected. */
function refusalOf({ set, invoice, result }: Received810): PaymentAnswer[] {
  if (result?.outcome !== 'rejected') return []
  return [{ set, isAccepted: false, reference: invoice.number, notes: notesOn(result.problems) }]
}

function isWholeInterchange({ interchange, sets }: Parcel): boolean {
  if (sets.some(({ isAnswered }) => isAnswered)) return false
  return sets.length === interchange.groups.reduce((count, group) => count + group.sets.length, 0)
}

/** What was forwarded is the partner's to answer. What could not be is rejected here, since nobody else will. */
function groupsToAnswer({ groups }: Interchange, parcel: Parcel | undefined): Group[] {
  if (!parcel) return groups
  const theirs = new Set(parcel.sets.filter(({ isAnswered }) => !isAnswered).map(({ set }) => set))
  return groups.flatMap((group) => {
    if (parcel.isUndeliverable) {
      const rejected = { isRejected: true, faults: undefined, segmentFaults: undefined }
      return [{ ...group, sets: group.sets.map((set) => (theirs.has(set) ? { ...set, ...rejected } : set)) }]
    }
    const sets = group.sets.filter((set) => !theirs.has(set))
    return sets.length > 0 ? [{ ...group, sets, declaredSets: String(sets.length) }] : []
  })
}

async function* answerPayments(
  { payments, foreign, refusal }: ReceivedUpload,
  tools: AcknowledgmentTools,
): AsyncGenerator<PaymentAnswer[]> {
  let answered = 0
  if (!refusal) {
    for await (const results of tools.results()) {
      yield results.map((result) => answerFrom(payments[result.position]!, result))
      answered += results.length
    }
  }
  // A payment that admission has no result for was not accepted, whatever the reason.
  const notesFor = ({ type }: TransactionSet): PaymentAnswer['notes'] => {
    const message = `The whole file was rejected, so this payment was not ${type === '829' ? 'cancelled' : 'made'}. Correct the file and send all of it again.`
    return [{ reason: '024', location: refusal?.location ?? 'file', message }]
  }
  const rest = payments.slice(answered).filter(({ set }) => !foreign.has(set.group.interchange))
  for (const batch of slices(rest, SETS_PER_CHUNK))
    yield batch.map((payment) => ({ ...payment, isAccepted: false, notes: notesFor(payment.set) }))
}

function notesOn(problems: readonly Problem[]): PaymentAnswer['notes'] {
  return [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))]
    .slice(0, NOTES_PER_PAYMENT)
    .map(({ code, location, message, severity }) => ({
      reason: REASONS.get(code) ?? (severity === 'error' ? '848' : '024'),
      location,
      message,
    }))
}

function answerFrom({ set, reference, amountCents }: ReceivedPayment, result: OrderResult): PaymentAnswer {
  const notes = notesOn(result.problems ?? [])
  if (result.outcome === 'duplicate' && !notes.some((note) => note.reason === '006')) {
    const message = 'This payment was received before, and will not be paid twice.'
    notes.unshift({ reason: '006', location: `segment ${set.segmentNumber}`, message })
  }
  return {
    set,
    isAccepted: result.outcome !== 'rejected',
    reference: reference ?? result.reference ?? undefined,
    amountCents,
    notes,
  }
}
