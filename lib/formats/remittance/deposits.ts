import type { IsoDate } from '@/lib/core/dates'
import type { DepositAccount, DepositedRemittance } from './addressee'
import { DoesNotFit } from './does-not-fit'

/** What the bank formats group payments by: one day's money into one account. */
export interface Deposit {
  key: string
  date: IsoDate
  account?: DepositAccount
}

/** A batch with each deposit's payments together, and otherwise in their order. */
export function inDepositOrder(
  batch: readonly DepositedRemittance[],
  usualAccount: DepositAccount | undefined,
): [DepositedRemittance, Deposit][] {
  return batch
    .map((remittance): [DepositedRemittance, Deposit] => {
      const { effectiveDate: date, account = usualAccount } = remittance
      return [remittance, { key: `${date} ${account?.routingNumber} ${account?.number}`, date, account }]
    })
    .sort(([, a], [, b]) => (a.key < b.key ? -1 : Number(a.key > b.key)))
}

export function requireAccount(
  { reference }: DepositedRemittance,
  { account }: Deposit,
  format: string,
): DepositAccount {
  if (account) return account
  throw new DoesNotFit(`Payment ${reference} goes to no bank account, and ${format} must name one.`)
}
