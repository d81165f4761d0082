import type { Stream } from '@/lib/core/collections'
import type { Remittance } from '@/lib/core/remittance'
import { type Envelope, InterchangeWriter } from './interchange-writer'
import { METHOD_OF, write820Set } from './write-820-set'

/** Remittance advice for a seller. BPR01 is `I` and no account is named, so it cannot be paid a second time. */
export async function* writeRemittance820(
  remittances: Stream<Remittance[]>,
  envelope: Envelope,
): AsyncGenerator<string> {
  const writer = new InterchangeWriter(envelope)
  writer.openGroup('RA')
  for await (const batch of remittances) {
    for (const remittance of batch) {
      const method = METHOD_OF[remittance.movement]
      // The seller is credited whichever bank starts the entry, and a `D` here would read as a chargeback.
      write820Set(writer, remittance, { handling: 'I', direction: 'credit', method })
    }
    yield writer.take()
  }
  writer.closeGroup()
  yield writer.close()
}
