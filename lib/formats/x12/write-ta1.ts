import type { Interchange } from './envelopes'
import type { InterchangeNote } from './grammar/acknowledgment-segments'
import { Reply, type ReplyOptions } from './reply'

export interface InterchangeAnswer {
  interchange: Interchange
  /** Undefined when it is accepted. */
  refusal?: InterchangeNote
}

/** A TA1 for each interchange. It stands directly inside ISA and IEA, in no group. */
export async function* writeTa1(
  answers: Iterable<InterchangeAnswer>,
  options: ReplyOptions,
): AsyncGenerator<string> {
  const reply = new Reply(options)
  for (const { interchange, refusal } of answers) {
    const writer = await reply.writerFor(interchange)
    const { controlNumber, date, time } = interchange
    writer.add(
      'TA1',
      (/^\d{1,9}$/.test(controlNumber) ? controlNumber : '').padStart(9, '0'),
      writer.fit('TA1', 2, date) ?? writer.date.slice(2),
      writer.fit('TA1', 3, time) ?? writer.time,
      refusal ? 'R' : 'A',
      refusal ?? '000',
    )
    yield reply.take()
  }
  yield reply.close()
}
