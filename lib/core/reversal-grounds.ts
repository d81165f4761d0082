/** The only errors for which Nacha's rules let an Originator reverse an entry between businesses. */
export const REVERSAL_GROUND_NAMES = ['duplicate', 'wrong_receiver', 'wrong_amount', 'wrong_date'] as const
export type ReversalGround = (typeof REVERSAL_GROUND_NAMES)[number]

export const REVERSAL_GROUNDS: Record<ReversalGround, { label: string; reason: string }> = {
  duplicate: { label: 'Duplicate', reason: 'The same payment was made twice.' },
  wrong_receiver: { label: 'Wrong party', reason: 'The entry went to a party that it was not meant for.' },
  wrong_amount: { label: 'Wrong amount', reason: 'The entry was not for the amount that was meant.' },
  wrong_date: {
    label: 'Wrong date',
    reason: 'A debit was dated earlier, or a credit later, than was meant.',
  },
}

/** A reversal must reach the Receiver's bank within this many banking days after the entry settled. */
export const REVERSAL_BANKING_DAYS = 5
