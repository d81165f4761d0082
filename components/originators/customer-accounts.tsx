import type { ReactNode } from 'react'
import { Card } from '@/components/ui/card'
import { Instant } from '@/components/ui/date'
import { EmptyState } from '@/components/ui/empty-state'
import { Subline, Table, TableHead, Td, Th, Tr } from '@/components/ui/table'
import { standingOfAccount } from '@/lib/originators/customers'
import type { CustomerDetail } from '@/lib/originators/get-customer'
import { AccountActs } from './account-acts'
import { StandingBadge } from './standing-badge'

interface CustomerAccountsProps {
  customer: CustomerDetail
  isAdmin: boolean
}

export function CustomerAccounts({ customer, isAdmin }: CustomerAccountsProps): ReactNode {
  const { accounts, originator } = customer
  return (
    <Card flush title="Accounts at your bank" description="As the company entered them.">
      {accounts.length === 0 ? (
        <EmptyState title="None any longer">The company has moved its account to another bank.</EmptyState>
      ) : (
        <Table label="Accounts at your bank">
          <TableHead>
            <Th>Account</Th>
            {isAdmin && (
              <Th>
                <span className="sr-only">Actions</span>
              </Th>
            )}
          </TableHead>
          <tbody>
            {accounts.map((account) => (
              <Tr key={account.id}>
                <Td className="first-letter:uppercase">
                  <span className="mr-2 font-medium">
                    {account.type}, ending in {account.lastFour}
                  </span>
                  <StandingBadge standing={standingOfAccount(account.accountStanding, originator)} />
                  <Subline>
                    Added <Instant at={account.createdAt} />
                  </Subline>
                </Td>
                {isAdmin && (
                  <Td numeric>
                    <AccountActs customer={customer} account={account} />
                  </Td>
                )}
              </Tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  )
}
