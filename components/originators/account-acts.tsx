import type { ReactNode } from 'react'
import {
  acceptAccountAction,
  declineAccountAction,
  revealAccountAction,
} from '@/app/(portal)/originators/actions'
import { Checkbox } from '@/components/ui/choices'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { standingOfAccount, type Customer } from '@/lib/originators/customers'
import type { CurrentAccount } from '@/lib/partners/load-accounts'
import { ReasonField } from './reason-field'
import { RevealAccountDialog } from './reveal-account-dialog'

/** What a bank's admin can do about one account. */
export function AccountActs({
  customer: { name, originator },
  account: { id, versionId, lastFour, accountStanding },
}: {
  customer: Customer
  account: CurrentAccount
}): ReactNode {
  return (
    <div className="flex flex-wrap justify-end gap-2">
      <RevealAccountDialog action={revealAccountAction.bind(null, id)} />
      {standingOfAccount(accountStanding, originator) === 'waiting' && (
        <ConfirmAction
          label="Decline account"
          size="sm"
          title={`Decline the account ending in ${lastFour}?`}
          description="It will originate nothing and get no receipts. You can still accept it later."
          action={declineAccountAction.bind(null, versionId)}
          confirmLabel="Decline the account"
          success="Account declined"
          destructive
        >
          <ReasonField />
        </ConfirmAction>
      )}
      {originator && accountStanding !== 'accepted' && (
        <ConfirmAction
          label="Accept account"
          size="sm"
          variant="primary"
          title={`Accept the account ending in ${lastFour}`}
          description={`${name} will be able to originate from it, and will see the receipts that you report for it.`}
          action={acceptAccountAction.bind(null, versionId)}
          confirmLabel="Accept the account"
          success="Account accepted"
        >
          <Checkbox name="isKnown" label="Our records show that this account is this company’s own." />
        </ConfirmAction>
      )}
    </div>
  )
}
