import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { listCustomers } from '@/lib/originators/list-customers'

const NAMES_SHOWN = 3

/** For a bank's home: who waits to be accepted, or how to get a first Originator. */
export async function WaitingCompanies({
  context,
  actor,
}: {
  context: Context
  actor: Actor
}): Promise<ReactNode> {
  const { data, next } = await listCustomers(context, actor, { standing: 'waiting', limit: NAMES_SHOWN })
  const [first] = data
  if (!first) {
    if ((await listCustomers(context, actor, { limit: 1 })).data.length > 0) return null
    return (
      <Alert
        title="No company banks with you here yet"
        actions={
          <LinkButton size="sm" href="/settings/bank">
            Set up your files
          </LinkButton>
        }
      >
        A company appears here once it adds an account at your routing number. Meanwhile, set your cutoffs and
        the form of your ACH files.
      </Alert>
    )
  }
  const names = [...data.map(({ name }) => name), ...(next ? ['others'] : [])]
  const isOne = names.length === 1
  const [one, many] = data.some(({ originator }) => originator)
    ? ['An account', 'Accounts']
    : ['A company', 'Companies']
  return (
    <Alert
      title={
        isOne && (!first.originator || first.waitingAccountCount === 1)
          ? `${one} waits to be accepted`
          : `${many} wait to be accepted`
      }
      actions={
        <LinkButton size="sm" href={isOne ? `/originators/${first.id}` : '/originators?status=waiting'}>
          {isOne ? 'See the company' : 'See the companies'}
        </LinkButton>
      }
    >
      {new Intl.ListFormat('en-US').format(names)} {isOne ? 'has' : 'have'} something for you to check. Until
      you accept an account, it originates no ACH entries and gets no receipts.
    </Alert>
  )
}
