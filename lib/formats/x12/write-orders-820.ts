import { type Envelope, InterchangeWriter } from './interchange-writer'
import { type BankAccount, write820Set, type WrittenPayment } from './write-820-set'

export interface OrderToPay extends WrittenPayment {
  /** BPR01. `C`, pay with remittance, unless given. */
  handling?: string
  /** The buyer's. */
  companyId?: string
  buyerAccount?: BankAccount
  sellerAccount?: BankAccount
}

/** A buyer's orders to pay, in one interchange, as its accounting system would send them. */
export function writeOrders820(orders: Iterable<OrderToPay>, envelope: Envelope): string {
  const writer = new InterchangeWriter(envelope)
  writer.openGroup('RA')
  for (const order of orders) {
    write820Set(writer, order, {
      handling: order.handling ?? 'C',
      direction: 'credit',
      method: 'ACH',
      format: 'CTX',
      companyId: order.companyId,
      originator: order.buyerAccount,
      receiver: order.sellerAccount,
    })
  }
  writer.closeGroup()
  return writer.close()
}
