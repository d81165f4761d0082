import type { NamedAccount, PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import { placeOf } from './place-of'
import type { KnownAccount, Relationship } from './relationships'

const FIELDS = [
  { side: 'buyer', clues: 'payer', place: 'payerAccount' },
  { side: 'seller', clues: 'payee', place: 'payeeAccount' },
] as const

/** Accounts come from the agreement. An order may repeat them, and can never change them. */
export function checkAccounts(
  order: PaymentOrder,
  relationship: Relationship,
  hashAccount: (number: string) => string,
): Problem[] {
  const isNamed = ({ routingNumber, number }: NamedAccount, known: KnownAccount): boolean =>
    (!routingNumber || routingNumber === known.routingNumber) &&
    (!number || hashAccount(number) === known.numberHash)

  const problems: Problem[] = []
  for (const { side, clues, place } of FIELDS) {
    const named = order[clues].account
    const { name, account, accountHistory } = relationship[side]
    if (!named || !account || isNamed(named, account)) continue

    if (accountHistory.some((version) => isNamed(named, version))) {
      const message = `This names an earlier account of ${name}. The current one, ending in ${account.lastFour}, is used. Update your records.`
      problems.push(warningAt(placeOf(order, place), 'account_superseded', message))
      continue
    }
    const message = `The bank account given for ${name} is not the one in your agreement, which ends in ${account.lastFour}. Correct it or leave it out: a file never changes an account. If someone asked you to change it, telephone ${name} on a number that you already know.`
    // Remittance alone describes money that travels some other way, perhaps between other accounts.
    const problemAt = order.intent === 'pay' ? errorAt : warningAt
    problems.push(problemAt(placeOf(order, place), 'account_mismatch', message))
  }
  return problems
}
