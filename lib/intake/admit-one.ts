import type { Transaction } from '@/lib/context'
import { AppError, invalid } from '@/lib/core/app-error'
import type { PaymentOrder } from '@/lib/core/payment-order'
import { ProblemList, type Problem } from '@/lib/core/problems'
import { deliverDebitLists } from '@/lib/debit-lists/deliver-debit-lists'
import { deliverRemittance } from '@/lib/mailbox/deliver-remittance'
import { beginAdmission } from './admission/begin-admission'
import type { Origin } from './admission/store-payments'

export interface Submitted {
  paymentId: string
  /** False for a repeat, which made nothing. */
  isNew: boolean
  warnings: Problem[]
}

/** A batch of one, for someone who is waiting for the answer. A rejection is thrown. */
export async function admitOne(tx: Transaction, origin: Origin, order: PaymentOrder): Promise<Submitted> {
  const admission = await beginAdmission(tx, origin, { isOneBatch: true })
  const verdict = (await admission.admit([order]))[0]!
  const list = new ProblemList()
  list.addAll(verdict.problems)
  const problems = list.toArray()

  if (verdict.outcome === 'rejected') {
    const reuse = problems.find(({ code }) => code === 'reference_reused')
    throw reuse ? new AppError('conflict', reuse.code, reuse.message, problems) : invalid(problems)
  }
  const paymentId = verdict.paymentId!
  const isNew = verdict.outcome === 'accepted'
  if (isNew) {
    await deliverRemittance(tx, origin.actor, { paymentIds: [paymentId] })
    await deliverDebitLists(tx, origin.actor, { paymentIds: [paymentId] })
  }
  return { paymentId, isNew, warnings: problems }
}
