import type { EdiId } from '@/lib/core/edi-id'
import { errorAt, isError, type Problem, ProblemList, warningAt } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import { addSetFault, type Interchange } from '@/lib/formats/x12/envelopes'
import { describeSet } from '@/lib/formats/x12/grammar/sets'
import { placeOf } from '@/lib/formats/x12/segment'
import { looksLikeX12, type X12Document, X12Parser } from '@/lib/formats/x12/x12-parser'
import type {
  Acknowledgment,
  AcknowledgmentTools,
  UploadOrder,
  UploadReader,
  UploadReading,
  UploadSender,
} from './upload-reader'
import { acknowledgeX12, type ReceivedPayment } from './x12-acknowledgments'
import { cancelOrderFrom829 } from './x12-cancel-order'
import { orderFrom820 } from './x12-order'

/** What an upload does with one kind of set. */
type SetHandler = (document: X12Document, problems: ProblemList) => UploadOrder | undefined

const SET_HANDLERS = new Map<string, SetHandler>([
  ['820', ({ set, payment, problems }) => orderFrom820(set, payment!, problems)],
  ['829', ({ set, cancellation, problems }) => cancelOrderFrom829(set, cancellation!, problems)],
  ['997', noteAcknowledgment],
  ['999', noteAcknowledgment],
])

export const x12Reader: UploadReader = {
  format: 'x12',
  recognizes: looksLikeX12,
  open: (chunks, sender) => new X12Reading(chunks, sender),
}

class X12Reading implements UploadReading {
  readonly problems = new ProblemList()
  readonly envelopes: { key: string; controlNumber: string; location: string }[] = []
  private readonly parser = new X12Parser()
  private readonly payments: ReceivedPayment[] = []
  private readonly foreign = new Set<Interchange>()
  private checkedInterchanges = 0
  private refusal?: Problem

  constructor(
    private readonly chunks: AsyncIterable<Uint8Array>,
    private readonly sender: UploadSender,
  ) {}

  get rejectsWhole(): boolean {
    return this.refusal !== undefined
  }

  async *orders(): AsyncGenerator<UploadOrder[]> {
    for await (const chunk of this.chunks) yield* this.ordersFrom(this.parser.push(chunk))
    yield* this.ordersFrom(this.parser.end())

    const problems = this.parser.problems.toArray()
    this.problems.addAll(problems)
    this.refusal ??= problems.find(isError)
    if (
      !this.refusal &&
      this.parser.interchanges.every(({ groups }) => groups.every(({ sets }) => sets.length === 0))
    ) {
      this.problems.add(
        errorAt(
          'file',
          'no_payments',
          'The file is a sound X12 envelope with no documents in it. Export it again with its payments.',
        ),
      )
    }
  }

  acknowledgments(tools: AcknowledgmentTools): AsyncIterable<Acknowledgment> {
    const { foreign, payments, refusal } = this
    return acknowledgeX12(
      { sender: this.sender.ediId, interchanges: this.parser.interchanges, foreign, payments, refusal },
      tools,
    )
  }

  private *ordersFrom(documents: X12Document[]): Generator<UploadOrder[]> {
    const { interchanges } = this.parser
    while (this.checkedInterchanges < interchanges.length)
      this.checkSender(interchanges[this.checkedInterchanges++]!)

    const orders: UploadOrder[] = []
    for (const document of documents) {
      const order = (SET_HANDLERS.get(document.set.type) ?? refuseSet)(document, this.problems)
      if (!order) continue
      orders.push(order)
      const amountCents = document.payment?.hasAmount === false ? undefined : order.amountCents
      this.payments.push({ set: document.set, reference: order.reference, amountCents })
    }
    if (orders.length > 0) yield orders
  }

  private checkSender(interchange: Interchange): void {
    const { sender, receiver, controlNumber, isTest } = interchange
    const isa = { id: 'ISA', number: interchange.segmentNumber }
    if (spell(sender).toUpperCase() !== spell(this.sender.ediId).toUpperCase()) {
      const message =
        `The file says that it is from ${spell(sender)}, but you are signed in as ${this.sender.name}, whose EDI id is ` +
        `${spell(this.sender.ediId)}. Correct the sender (ISA05 and ISA06), or sign in as the organization that made the file.`
      const problem = errorAt(placeOf(isa, 6), 'wrong_sender', message)
      this.foreign.add(interchange)
      this.problems.add(problem)
      this.refusal ??= problem
    } else if (!isTest) {
      const key = `${spell(receiver)}:${controlNumber.padStart(9, '0')}`
      this.envelopes.push({ key, controlNumber, location: placeOf(isa, 13) })
    }
  }
}

function spell({ qualifier, id }: EdiId): string {
  return `${shorten(qualifier, 3)}:${shorten(id, 20)}`
}

function noteAcknowledgment({ set }: X12Document, problems: ProblemList): undefined {
  const message = `This ${describeSet(set.type)} was noted. It holds no payment, and needs no answer.`
  problems.add(warningAt(`segment ${set.segmentNumber}`, 'acknowledgment_noted', message))
}

function refuseSet({ set }: X12Document, problems: ProblemList): undefined {
  set.isRejected = true
  addSetFault(set, '1')
  const message = `This ${describeSet(set.type)} is not a payment order, so nothing was done with it. Send payments as an 820.`
  problems.add(errorAt(placeOf({ id: 'ST', number: set.segmentNumber }, 1), 'not_a_payment_order', message))
}
