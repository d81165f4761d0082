import { Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import { StandingBadge } from '@/components/originators/standing-badge'
import { describeLimit } from '@/components/originators/standing-words'
import { Badge } from '@/components/ui/badge'
import { EmptyState } from '@/components/ui/empty-state'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import type { OwnAccount } from '@/lib/originators/list-own-accounts'

export function AccountsTable({ accounts }: { accounts: OwnAccount[] }): ReactNode {
  if (accounts.length === 0) {
    return (
      <EmptyState icon={Landmark} title="No bank account yet">
        An admin adds the account that you pay from, or are paid into. An agreement needs one.
      </EmptyState>
    )
  }
  return (
    <Table label="Bank accounts">
      <TableHead>
        <Th>Account</Th>
        <Th from="md">Bank</Th>
        <Th>As an Originator</Th>
      </TableHead>
      <tbody>
        {accounts.map(
          ({ id, label, type, lastFour, bankName, routingNumber, standing, accountStanding, originator }) => (
            <Tr key={id}>
              <Td>
                <span className="font-medium wrap-anywhere">{label}</span>
                <Subline className="first-letter:uppercase">
                  {type}, ending in {lastFour}
                </Subline>
                <Subline className="md:hidden">{bankName ?? `Routing number ${routingNumber}`}</Subline>
              </Td>
              <Td from="md">
                {bankName ?? 'Not in the directory'}
                <Subline>Routing number {routingNumber}</Subline>
              </Td>
              <Td>
                {standing ? <StandingBadge standing={standing} /> : <Badge>Bank not on the network</Badge>}
                {originator && accountStanding === 'accepted' && (
                  <>
                    <Subline>Company id {originator.companyId}</Subline>
                    <Subline>
                      {describeLimit(originator.paymentLimitCents)} for one payment ·{' '}
                      {describeLimit(originator.dailyLimitCents)} for one day
                    </Subline>
                  </>
                )}
              </Td>
            </Tr>
          ),
        )}
      </tbody>
    </Table>
  )
}
