import type { Stream } from '@/lib/core/collections'
import { decimalFromCents } from '@/lib/core/money'
import { toAscii } from '@/lib/core/text'
import type { Group, TransactionSet } from './envelopes'
import type { AdviceReason } from './grammar/acknowledgment-segments'
import type { InterchangeWriter } from './interchange-writer'
import { echoGroupNumber, echoSetNumber, Reply, type ReplyOptions } from './reply'

/** What became of one 820, 829 or 810. */
export interface PaymentAnswer {
  set: TransactionSet
  isAccepted: boolean
  reference?: string
  amountCents?: number
  notes: { reason: AdviceReason; location: string; message: string }[]
}

/** The lines of one NTE02, broken between words. */
const NOTE_LINES = /\S.{0,79}(?=\s|$)|\S{80}/g
const LINES_PER_NOTE = 10

/** An 824 for each received group, with an OTI for each payment. Some systems take `TE` for a refusal, so only `TA` and `TR` are sent. */
export async function* write824(
  answers: Stream<PaymentAnswer[]>,
  options: ReplyOptions,
): AsyncGenerator<string> {
  const reply = new Reply(options)
  let open: { group: Group; writer: InterchangeWriter } | undefined
  let advices = 0
  const closeAdvice = (): void => {
    open?.writer.closeSet()
    open?.writer.closeGroup()
  }
  for await (const batch of answers) {
    for (const answer of batch) {
      const { group } = answer.set
      if (open?.group !== group) {
        closeAdvice()
        const writer = await reply.openAnswer(group, 'AG', '824')
        writer.add('BGN', '11', `${writer.interchangeNumber}-${++advices}`, writer.date, writer.time)
        open = { group, writer }
      }
      writeAnswer(open.writer, answer)
    }
    yield reply.take()
  }
  closeAdvice()
  yield reply.close()
}

function writeAnswer(
  writer: InterchangeWriter,
  { set, isAccepted, reference, amountCents, notes }: PaymentAnswer,
): void {
  const { group } = set
  const setNumber = echoSetNumber(writer, set.controlNumber)
  // With no reference that fits whole, the set's control number names the payment.
  const trace = writer.fit('OTI', 3, reference)
  writer.add(
    'OTI',
    isAccepted ? 'TA' : 'TR',
    trace ? 'TN' : 'ZZ',
    trace ?? setNumber,
    writer.fit('OTI', 4, group.sender),
    writer.fit('OTI', 5, group.receiver),
    group.date.length === 8 ? writer.fit('OTI', 6, group.date) : undefined,
    writer.fit('OTI', 7, group.time),
    echoGroupNumber(group),
    setNumber,
    set.type,
  )
  if (reference && !trace) writer.add('REF', 'TN', undefined, reference)
  if (amountCents !== undefined) writer.add('AMT', 'OP', decimalFromCents(amountCents))
  for (const { reason, location, message } of notes) {
    writer.add('TED', reason, location)
    for (const line of toAscii(message).match(NOTE_LINES)?.slice(0, LINES_PER_NOTE) ?? [])
      writer.add('NTE', 'ZZZ', line)
  }
}
