import type { CancelOrder } from '@/lib/core/cancel-order'
import { errorAt, isError, type Problem } from '@/lib/core/problems'
import type { TransactionSet } from '@/lib/formats/x12/envelopes'
import type { Cancellation829 } from '@/lib/formats/x12/reader-829'

/** An 829 as intake takes it. Only a request for one payment, named by its reference, can cancel. */
export function cancelOrderFrom829(
  set: TransactionSet,
  { scope, ...request }: Cancellation829,
  problems: Problem[],
): CancelOrder {
  const { isTest, receiver } = set.group.interchange
  const location = `segment ${set.segmentNumber}`
  const all = [...problems]
  if (scope && scope !== 'IND') {
    // Each 820 is a payment of its own here, so there is no batch that a total could name without a guess.
    const cause =
      scope === 'CAN'
        ? 'A whole batch (CAN) cannot be cancelled at once'
        : 'This kind of cancellation is not known'
    const message = `${cause}, so nothing was cancelled. Send an 829 with IND for each payment, or cancel them together under Payments.`
    all.push(errorAt(request.places.scope ?? location, 'unsupported_cancellation', message))
  } else if (!request.reference && !all.some(isError)) {
    const message =
      "The request does not say which payment to cancel. Add a TRN with 2 and the payment's reference."
    all.push(errorAt(location, 'segment_missing', message))
  }
  return { ...request, intent: 'cancel', location, isTest, addressee: receiver.id, problems: all }
}
