import type { CancelOrder } from '@/lib/core/cancel-order'
import type { Stream } from '@/lib/core/collections'
import type { EdiId } from '@/lib/core/edi-id'
import type { PaymentOrder } from '@/lib/core/payment-order'
import type { Problem, ProblemList } from '@/lib/core/problems'
import type { Outcome } from '@/lib/core/vocabulary'
import type { Parcel } from '@/lib/documents/parcel'
import type { TransactionSet } from '@/lib/formats/x12/envelopes'
import type { Invoice810 } from '@/lib/formats/x12/reader-810'

/** Whoever signed in. */
export interface UploadSender {
  name: string
  ediId: EdiId
}

/** One thing that a file asks for. */
export type UploadOrder = PaymentOrder | CancelOrder

/** What admission made of one order. */
export interface OrderResult {
  /** The order's place among all that the reading yielded, from 0. */
  position: number
  outcome: Outcome
  reference: string | null
  amountCents: number
  problems: Problem[] | null
}

export interface Received810 {
  set: TransactionSet
  invoice: Invoice810
  problems: Problem[]
  /** Set once it has been judged as an invoice, so that the upload's acknowledgments can say how. */
  result?: { outcome: Outcome; problems: Problem[] }
}

export interface AcknowledgmentTools {
  now: Date
  nextControlNumber(): Promise<number>
  /** Every order's result, in position order. Empty when the upload was rejected whole. */
  results(): AsyncIterable<OrderResult[]>
}

export interface Acknowledgment {
  /** `x12-997`. */
  format: string
  name: string
  title: string
  /** Read to its end before the next acknowledgment is asked for. */
  content: Stream<string>
}

/** One pass over one upload. Its fields are final once `orders` has ended. */
export interface UploadReading {
  /** Yields as it reads, a chunk's worth at a time. */
  orders(): AsyncIterable<UploadOrder[]>
  /** Problems that belong to no single order. */
  readonly problems: ProblemList
  /** Whatever was already admitted from the upload is undone. */
  readonly rejectsWhole: boolean
  /** Any error, in an order or in `problems`, keeps every order from being paid. They are all still listed. */
  readonly isAllOrNothing?: boolean
  /** The live envelopes' control numbers, each as a key that should not come twice from one sender. */
  readonly envelopes: readonly { key: string; controlNumber: string; location: string }[]
  /** What it holds for partners, besides orders. */
  readonly parcels?: readonly Parcel[]
  /** Each is also in a parcel, until it has been judged. */
  readonly invoices?: readonly Received810[]
  acknowledgments(tools: AcknowledgmentTools): AsyncIterable<Acknowledgment>
}

/** A format that can be dropped in. A new one is one of these and a line in `readers.ts`. */
export interface UploadReader {
  format: string
  /** Tells the format from the file's first bytes. */
  recognizes(head: Uint8Array): boolean
  /** Each iteration of `chunks` starts again at the first byte. */
  open(chunks: AsyncIterable<Uint8Array>, sender: UploadSender): UploadReading
}
