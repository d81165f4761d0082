import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { MECHANISMS } from '@/lib/core/mechanisms'
import type { Agreement, AgreementVersion } from '@/lib/partners/get-agreement'

/** Says why no payment can be made under these terms, if the Originator's bank is the reason. */
export function OriginationAlert({
  agreement,
  version,
}: {
  agreement: Agreement
  version: AgreementVersion
}): ReactNode {
  const { originator } = MECHANISMS[version.terms.mechanism]
  const { name } = agreement[originator]
  const bank = version[originator].account?.bankName
  const lastFour = version[originator].account?.lastFour
  switch (version.origination.standing) {
    case 'off_network':
      return (
        <Alert tone="warning" title={`The bank of ${name} is not on this network`}>
          These terms need that bank to pick up the ACH files, so no payment can be made under them. Ask the
          operator to admit the bank, or agree on another account or mechanism.
        </Alert>
      )
    case 'not_accepted':
      return (
        <Alert tone="warning" title={`${bank} has not accepted ${name} yet`}>
          Payments can start once the bank accepts {name} as an Originator. It is on the bank’s waiting list.
        </Alert>
      )
    case 'account_waiting':
      return (
        <Alert tone="warning" title={`${bank} has not accepted the account ending in ${lastFour} yet`}>
          Payments can start once the bank accepts this account of {name}. It is on the bank’s waiting list.
        </Alert>
      )
    case 'account_declined':
      return (
        <Alert tone="warning" title={`${bank} has declined the account ending in ${lastFour}`}>
          No payment can be made under these terms. {name} can speak to its bank, or propose another account.
        </Alert>
      )
    case 'suspended':
      return (
        <Alert tone="warning" title={`${bank} takes no payments for ${name} at present`}>
          None is accepted or filed until the bank allows it again. {name} can ask the bank why.
        </Alert>
      )
    default:
      return null
  }
}
