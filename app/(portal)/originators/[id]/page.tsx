import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { LockboxesCard } from '@/components/bank-receipts/lockboxes-card'
import { BankActs } from '@/components/originators/bank-acts'
import { CustomerAccounts } from '@/components/originators/customer-accounts'
import { CustomerActs } from '@/components/originators/customer-acts'
import { StandingBadge } from '@/components/originators/standing-badge'
import { describeLimit } from '@/components/originators/standing-words'
import { RatesCard } from '@/components/returns/rates-card'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { PageHeader } from '@/components/ui/page-header'
import { can } from '@/lib/identity/actor'
import { getCustomer } from '@/lib/originators/get-customer'
import { measureReturnRates } from '@/lib/returns/measure-return-rates'

export const metadata: Metadata = { title: 'Originator' }

export default async function OriginatorPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const customer = await orNotFound(getCustomer(context, actor, (await params).id))
  const { name, standing, waitingAccountCount, originator, admins, history } = customer
  const [rates] = originator ? await measureReturnRates(context, actor, originator.id) : []

  return (
    <>
      <PageHeader
        title={name}
        badge={<StandingBadge standing={standing} />}
        back={{ href: '/originators', label: 'Originators' }}
        actions={<CustomerActs actor={actor} customer={customer} />}
      />
      {standing === 'waiting' && (
        <Alert title="Check that this is your customer">
          Anyone can type a name, an address and an account number. Before an admin accepts the company, find
          the account in your records, and confirm with a contact that you already know. A company that only
          pays by debit needs no acceptance.
        </Alert>
      )}
      {originator && waitingAccountCount > 0 && (
        <Alert tone="warning" title="Check that each waiting account is this company’s own">
          Anyone can type an account number. Once an admin accepts it, the company can originate from the
          account and sees the receipts that you report for it.
        </Alert>
      )}
      {standing === 'suspended' && (
        <Alert tone="danger" title="Nothing of this company’s goes into your files">
          Its scheduled payments wait until an admin restores it, or until they are cancelled.
        </Alert>
      )}
      <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-2">
        <Card title="Details">
          <DescriptionList>
            <Detail label="Company id">{originator?.companyId}</Detail>
            <Detail label="Limit for one payment">
              {originator && describeLimit(originator.paymentLimitCents)}
            </Detail>
            <Detail label="Limit for one day">
              {originator && describeLimit(originator.dailyLimitCents)}
            </Detail>
            <Detail label="Admins">
              {admins.length === 0
                ? 'None in the portal'
                : admins.map((admin) => (
                    <div key={admin.email} className="wrap-anywhere">
                      {admin.name}, {admin.email}
                    </div>
                  ))}
            </Detail>
          </DescriptionList>
        </Card>
        <CustomerAccounts customer={customer} isAdmin={can(actor, 'manage')} />
      </div>
      {originator && <LockboxesCard context={context} actor={actor} customer={customer} />}
      {rates && <RatesCard title="Return rates" measured={rates} />}
      <BankActs title="History" history={history} />
    </>
  )
}
