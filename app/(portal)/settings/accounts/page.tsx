import { Plus } from 'lucide-react'
import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { BankActs } from '@/components/originators/bank-acts'
import { AccountFields } from '@/components/partners/account-fields'
import { AccountsTable } from '@/components/settings/accounts-table'
import { SettingsHeader } from '@/components/settings/settings-header'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input } from '@/components/ui/field'
import { can } from '@/lib/identity/actor'
import { listOwnAccounts } from '@/lib/originators/list-own-accounts'
import { readBankActs } from '@/lib/originators/read-bank-acts'
import { addAccountAction } from '../actions'

export const metadata: Metadata = { title: 'Bank accounts' }

export default async function AccountsPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company') notFound()
  const [accounts, history] = await Promise.all([
    listOwnAccounts(context, actor),
    readBankActs(context, actor, actor.organizationId),
  ])

  return (
    <>
      <SettingsHeader actor={actor} current="/settings/accounts" />
      <Card
        flush
        title="Bank accounts"
        description="To collect by debit or pay by credit, your bank must accept you as an Originator, and each account that you use."
        actions={can(actor, 'manage') && <AddAccount />}
      >
        <AccountsTable accounts={accounts} />
      </Card>
      <BankActs title="What your banks have done" history={history} />
    </>
  )
}

function AddAccount(): ReactNode {
  return (
    <ConfirmAction
      label={
        <>
          <Plus aria-hidden />
          Add an account
        </>
      }
      variant="primary"
      title="Add a bank account"
      description="A business account in your company’s name. Nothing moves through it until an agreement names it."
      action={addAccountAction}
      confirmLabel="Add the account"
      success="Account added"
    >
      <Field name="label" label="Name" optional hint="For your own colleagues.">
        <Input autoComplete="off" placeholder="Operating account" />
      </Field>
      <AccountFields />
    </ConfirmAction>
  )
}
