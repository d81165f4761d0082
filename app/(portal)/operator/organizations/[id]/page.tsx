import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireOperator } from '@/app/_lib/session'
import { FirstAdminCard } from '@/components/operator/first-admin-card'
import { Alert } from '@/components/ui/alert'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Instant } from '@/components/ui/date'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Field, Input } from '@/components/ui/field'
import { PageHeader } from '@/components/ui/page-header'
import { findFirstAdminLink } from '@/lib/identity/first-admin'
import { describeOrganization } from '@/lib/partners/describe-organization'
import { renameAction } from '../actions'

export const metadata: Metadata = { title: 'Organization' }

export default async function OrganizationPage({
  params,
}: {
  params: Promise<{ id: string }>
}): Promise<ReactNode> {
  const { context, operator } = await requireOperator()
  const { id, name, kind, ediId, routingNumber, members, createdAt } = await orNotFound(
    describeOrganization(context, operator, (await params).id),
  )
  const firstAdmin = await findFirstAdminLink(context, operator, id)

  return (
    <>
      <PageHeader
        title={name}
        description={kind === 'bank' ? 'Bank' : 'Company'}
        back={{ href: '/operator', label: 'Organizations' }}
        actions={
          <ConfirmAction
            label="Rename"
            title={`Rename ${name}`}
            description="Its partners see the new name at once, and new bank files carry it."
            action={renameAction.bind(null, id)}
            confirmLabel="Save the name"
            success="Name saved"
          >
            <Field name="name" label="Name">
              <Input defaultValue={name} autoComplete="off" required />
            </Field>
          </ConfirmAction>
        }
      />
      {firstAdmin ? (
        <FirstAdminCard organizationId={id} invitation={firstAdmin.invitation} />
      ) : (
        <Alert tone="neutral" title="You cannot invite anyone to this organization">
          {members > 0
            ? 'Its own admins invite its people. A link from you would let you in.'
            : 'It came from a provisioning file, and may already hold payments. Add its members in that file.'}
        </Alert>
      )}
      <Card title="Details">
        <DescriptionList>
          <Detail label="Routing number">{routingNumber}</Detail>
          <Detail label="EDI id">{ediId}</Detail>
          <Detail label="Members">{members}</Detail>
          <Detail label="Joined">
            <Instant at={createdAt} />
          </Detail>
        </DescriptionList>
      </Card>
    </>
  )
}
