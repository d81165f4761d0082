import type { EdiId } from '@/lib/core/edi-id'
import { errorAt, isError, type Problem, ProblemList } from '@/lib/core/problems'
import { shorten } from '@/lib/core/text'
import type { Parcel, ParcelSet } from '@/lib/documents/parcel'
import { addSetFault, type Interchange, type TransactionSet } from '@/lib/formats/x12/envelopes'
import { describeSet, SETS } from '@/lib/formats/x12/grammar/sets'
import { placeOf } from '@/lib/formats/x12/segment'
import { looksLikeX12, type X12Document, X12Parser } from '@/lib/formats/x12/x12-parser'
import type {
  Acknowledgment,
  AcknowledgmentTools,
  Received810,
  UploadOrder,
  UploadReader,
  UploadReading,
  UploadSender,
} from './upload-reader'
import { acknowledgeX12, type ReceivedPayment } from './x12-acknowledgments'
import { cancelOrderFrom829 } from './x12-cancel-order'
import { orderFrom820 } from './x12-order'

/** The sets that are acted on here. They name accounts, so they are never forwarded. */
const ORDER_SETS = new Map<string, (document: X12Document) => UploadOrder>([
  ['820', ({ set, payment, problems }) => orderFrom820(set, payment!, problems)],
  ['829', ({ set, cancellation, problems }) => cancelOrderFrom829(set, cancellation!, problems)],
])
const ORDER_GROUPS = ['RA', 'PY']
const ORDER_OPENINGS = ['BPR', 'PCR']

export const x12Reader: UploadReader = {
  format: 'x12',
  recognizes: looksLikeX12,
  open: (chunks, sender) => new X12Reading(chunks, sender),
}

class X12Reading implements UploadReading {
  readonly problems = new ProblemList()
  readonly envelopes: { key: string; controlNumber: string; location: string }[] = []
  readonly invoices: Received810[] = []
  parcels: Parcel[] = []
  private readonly parser = new X12Parser()
  private readonly forPartners = new Map<Interchange, ParcelSet[]>()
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

    this.parcels = this.packParcels()
    const problems = this.parser.problems.toArray()
    this.problems.addAll(problems)
    this.refusal ??= problems.find(isError)
    if (
      !this.refusal &&
      this.parcels.length === 0 &&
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
    const { foreign, payments, invoices, parcels, refusal } = this
    return acknowledgeX12(
      {
        sender: this.sender.ediId,
        interchanges: this.parser.interchanges,
        foreign,
        payments,
        invoices,
        parcels,
        refusal,
      },
      tools,
    )
  }

  private *ordersFrom(documents: X12Document[]): Generator<UploadOrder[]> {
    const { interchanges } = this.parser
    while (this.checkedInterchanges < interchanges.length)
      this.checkSender(interchanges[this.checkedInterchanges++]!)

    const orders: UploadOrder[] = []
    for (const document of documents) {
      const order = ORDER_SETS.get(document.set.type)?.(document)
      if (!order) {
        this.setAside(document)
        continue
      }
      orders.push(order)
      const amountCents = document.payment?.hasAmount === false ? undefined : order.amountCents
      this.payments.push({ set: document.set, reference: order.reference, amountCents })
    }
    if (orders.length > 0) yield orders
  }

  /** Unless it is an invoice, only its envelope is checked. What it says is between its sender and its receiver. */
  private setAside({ set, openingId, invoice, reference, acknowledgment, problems }: X12Document): void {
    if (mayBeMistypedOrder(set, openingId)) return refuseSet(set, this.problems)
    if (invoice) this.invoices.push({ set, invoice, problems })
    const { interchange } = set.group
    if (!this.forPartners.has(interchange)) this.forPartners.set(interchange, [])
    this.forPartners.get(interchange)!.push({ set, reference: invoice?.number ?? reference, acknowledgment })
  }

  private packParcels(): Parcel[] {
    return this.parser.interchanges.flatMap((interchange, index, all) => {
      const sets = this.forPartners.get(interchange) ?? []
      if (sets.length === 0 && !interchange.answers) return []
      const span = { start: index === 0 ? 0 : interchange.offset, end: all[index + 1]?.offset ?? Infinity }
      return [{ interchange, sets, span }]
    })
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

/** An 820 with a slip in its set number must not be forwarded with its account numbers. */
function mayBeMistypedOrder({ type, group }: TransactionSet, openingId = ''): boolean {
  if (!/^\d{3}$/.test(type)) return true
  if (ORDER_GROUPS.includes(group.functionalId) && !SETS.has(type)) return true
  // A health care claim payment (835) is the one other set that opens as an order does.
  return ORDER_OPENINGS.includes(openingId) && type !== '835'
}

function refuseSet(set: TransactionSet, problems: ProblemList): void {
  set.isRejected = true
  addSetFault(set, '1')
  const message = `This ${describeSet(set.type)} may be a payment with the wrong set number, so it was neither paid nor forwarded. Send payments as an 820, and other documents in a group of their own kind (GS01).`
  problems.add(errorAt(placeOf({ id: 'ST', number: set.segmentNumber }, 1), 'not_a_payment_order', message))
}
