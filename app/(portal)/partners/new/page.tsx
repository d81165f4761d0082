import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { readQuery, type SearchParams } from '@/app/_lib/search-params'
import { requireActor } from '@/app/_lib/session'
import { InviteForm } from '@/components/partners/invite-form'
import { InviteManyForm } from '@/components/partners/invite-many-form'
import { OfferFields } from '@/components/partners/offer-fields'
import { ActionForm } from '@/components/ui/action-form'
import { Field, Input } from '@/components/ui/field'
import { PageHeader } from '@/components/ui/page-header'
import { Tabs } from '@/components/ui/tabs'
import { can } from '@/lib/identity/actor'
import { loadAccounts } from '@/lib/partners/load-accounts'
import { inviteFromFileAction, invitePartnerAction, proposeAgreementAction } from '../actions'

export const metadata: Metadata = { title: 'Invite a partner' }

const WAYS = { link: 'By link', file: 'Many by CSV', id: 'By EDI id' }

export default async function NewPartnerPage({
  searchParams,
}: {
  searchParams: SearchParams
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  if (actor.organizationKind !== 'company' || !can(actor, 'agree')) notFound()
  const { by } = await readQuery(searchParams)
  const way = by === 'file' || by === 'id' ? by : 'link'
  const accounts = await loadAccounts(context, actor.organizationId)

  return (
    <div className="flex max-w-3xl flex-col gap-6">
      <PageHeader
        title="Invite a partner"
        description="You propose the terms. They are in force once your partner accepts them."
        back={{ href: '/partners', label: 'Partners' }}
      />
      <Tabs
        label="Ways to invite"
        tabs={Object.entries(WAYS).map(([key, label]) => ({
          href: `/partners/new?by=${key}`,
          label,
          current: key === way,
        }))}
      />
      {way === 'link' && <InviteForm accounts={accounts} action={invitePartnerAction} />}
      {way === 'file' && <InviteManyForm accounts={accounts} action={inviteFromFileAction} />}
      {way === 'id' && (
        <ActionForm action={proposeAgreementAction} className="flex flex-col gap-6">
          <OfferFields accounts={accounts} submitLabel="Propose">
            <Field
              name="ediId"
              label="Their EDI id"
              hint="For a company that is already on this network. It is on their Settings page, and looks like ZZ:ACME."
            >
              <Input required autoComplete="off" spellCheck={false} className="font-mono" />
            </Field>
          </OfferFields>
        </ActionForm>
      )}
    </div>
  )
}
