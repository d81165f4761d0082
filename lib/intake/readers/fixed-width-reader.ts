import type { PartyClues, PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, type ProblemList } from '@/lib/core/problems'
import type { BatchHeader, FoundPayment } from '@/lib/formats/fixed-width/batch'
import { FixedWidthReader } from '@/lib/formats/fixed-width/fixed-width-reader'
import { HEADER, PAYMENT, placeOf, widthOf } from '@/lib/formats/fixed-width/layouts'
import { locateInBatch } from '@/lib/formats/fixed-width/locate'
import { looksLikeFixedWidth } from '@/lib/formats/fixed-width/record-splitter'
import { namedInField } from './named-in-field'
import type { Acknowledgment, UploadReader, UploadReading, UploadSender } from './upload-reader'

export const fixedWidthReader: UploadReader = {
  format: 'fixed-width',
  recognizes: looksLikeFixedWidth,
  open: (chunks, sender) => new FixedWidthReading(chunks, sender),
}

function orderFrom(payment: FoundPayment, { senderSide, isTest }: BatchHeader): PaymentOrder {
  const { amountCents, reference, date, memo, lines, problems, partnerCode, partnerName } = payment
  const partner: PartyClues = {
    ...namedInField(partnerName, widthOf(PAYMENT.fields.partnerName)),
    codes: partnerCode ? [partnerCode] : [],
  }
  return {
    location: placeOf(payment.recordNumber),
    locate: (field) => locateInBatch(payment, field),
    intent: 'pay',
    isTest,
    senderSide,
    reference,
    amountCents,
    date,
    memo,
    payer: senderSide === 'seller' ? partner : {},
    payee: senderSide === 'buyer' ? partner : {},
    lines,
    problems,
  }
}

class FixedWidthReading implements UploadReading {
  readonly isAllOrNothing = true
  readonly envelopes: UploadReading['envelopes'][number][] = []
  private readonly reader = new FixedWidthReader()

  constructor(
    private readonly chunks: AsyncIterable<Uint8Array>,
    private readonly sender: UploadSender,
  ) {}

  get problems(): ProblemList {
    return this.reader.problems
  }

  get rejectsWhole(): boolean {
    return this.problems.hasErrors
  }

  async *orders(): AsyncGenerator<PaymentOrder[]> {
    const { reader } = this
    for await (const payments of reader.read(this.chunks))
      yield payments.map((payment) => orderFrom(payment, reader.header!))
    if (reader.header) this.checkHeader(reader.header)
  }

  async *acknowledgments(): AsyncGenerator<Acknowledgment> {}

  private checkHeader({ sender, batchId, isTest }: BatchHeader): void {
    const { name, ediId } = this.sender
    const own = `${ediId.qualifier}:${ediId.id}`
    if (`${sender.qualifier}:${sender.id}`.toUpperCase() !== own.toUpperCase()) {
      const message = `The header names another sender, but you are signed in as ${name}, whose EDI id is ${own}. Correct the sender's qualifier and id, or sign in as the organization that made the file.`
      this.problems.putFirst([errorAt(placeOf(1, HEADER.fields.senderId), 'wrong_sender', message)])
    } else if (batchId && !isTest) {
      const location = placeOf(1, HEADER.fields.batchId)
      this.envelopes.push({ key: `fixed-width ${batchId}`, controlNumber: batchId, location })
    }
  }
}
