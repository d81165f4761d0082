import type { EdiId } from '@/lib/core/edi-id'
import type { Remittance } from '@/lib/core/remittance'
import { InterchangeWriter } from './interchange-writer'
import { type BankAccount, write820Set } from './write-820-set'

export interface CtxOptions {
  direction: 'credit' | 'debit'
  /** The Originator's, as in the batch header. */
  companyId: string
  /** The Receiver's account, as in the entry. */
  receiver: BankAccount
  sender: EdiId
  recipient: EdiId
  controlNumber: number
  now: Date
}

/** The whole interchange for a CTX entry's addenda. The Receiver reads it, so it omits the Originator's account. */
export function writeCtx820(remittance: Remittance, options: CtxOptions): string {
  const { direction, companyId, receiver, sender, recipient, controlNumber, now } = options
  const writer = new InterchangeWriter({ sender, receiver: recipient, controlNumber, now }, 'addenda')
  writer.openGroup('RA')
  write820Set(writer, remittance, {
    handling: 'C',
    direction,
    method: 'ACH',
    format: 'CTX',
    companyId,
    receiver,
  })
  writer.closeGroup()
  return writer.close()
}
