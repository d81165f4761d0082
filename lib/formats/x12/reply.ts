import { type EdiId, NETWORK_EDI_ID } from '@/lib/core/edi-id'
import type { Group, Interchange } from './envelopes'
import { type Envelope, InterchangeWriter } from './interchange-writer'

export interface ReplyOptions {
  /** Whoever really sent the file, whatever its ISA claims. */
  to: EdiId
  now: Date
  nextControlNumber(): Promise<number>
}

/** Text is handed on after this many sets, so that a long reply streams. */
export const SETS_PER_CHUNK = 500

/**
 * The interchanges of one acknowledgment file. A reply comes from the address that was written to, since
 * that is how the sender's translator finds what it answers. Neighbours with one route share an interchange.
 */
export class Reply {
  private current?: { route: string; writer: InterchangeWriter }
  private closed = ''

  constructor(private readonly options: ReplyOptions) {}

  async writerFor(received: Interchange, release: Envelope['release'] = 4010): Promise<InterchangeWriter> {
    const { qualifier, id } = received.receiver
    const isUsable = /^[0-9A-Z]{2}$/.test(qualifier) && /^[ -~]{2,15}$/.test(id)
    const sender = isUsable ? received.receiver : NETWORK_EDI_ID
    const route = JSON.stringify([sender, received.isTest, release])
    if (this.current?.route !== route) {
      this.closed = this.close()
      const { to: receiver, now } = this.options
      const controlNumber = await this.options.nextControlNumber()
      const writer = new InterchangeWriter({
        sender,
        receiver,
        controlNumber,
        now,
        isTest: received.isTest,
        release,
      })
      this.current = { route, writer }
    }
    return this.current.writer
  }

  /** Opens a group and a set that answer a received group, in the nearest version that is written. */
  async openAnswer(group: Group, functionalId: string, type: string): Promise<InterchangeWriter> {
    const writer = await this.writerFor(group.interchange, group.release >= 5010 ? 5010 : 4010)
    writer.openGroup(functionalId, writer.fit('GS', 2, group.receiver), writer.fit('GS', 3, group.sender))
    writer.openSet(type)
    return writer
  }

  take(): string {
    const text = this.closed + (this.current?.writer.take() ?? '')
    this.closed = ''
    return text
  }

  close(): string {
    const text = this.take() + (this.current?.writer.close() ?? '')
    this.current = undefined
    return text
  }
}

/** ST02 as received, or the nearest value that an acknowledgment can hold. */
export function echoSetNumber(writer: InterchangeWriter, controlNumber: string): string {
  return writer.fit('AK2', 2, controlNumber.padStart(4, '0')) ?? '0000'
}

export function echoGroupNumber(group: Group): string {
  return /^\d{1,9}$/.test(group.controlNumber) ? group.controlNumber : '0'
}
