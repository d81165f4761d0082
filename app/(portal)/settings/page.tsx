import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { SettingsHeader } from '@/components/settings/settings-header'
import { ActionForm } from '@/components/ui/action-form'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { DescriptionList, Detail } from '@/components/ui/description-list'
import { Field, Input } from '@/components/ui/field'
import { SubmitButton } from '@/components/ui/submit-button'
import { formatTime } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { getOrganization } from '@/lib/partners/get-organization'
import { changeSettingsAction } from './actions'

export const metadata: Metadata = { title: 'Organization settings' }

export default async function OrganizationSettingsPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { name, ediId, bank } = await getOrganization(context, actor)
  const canManage = can(actor, 'manage')

  return (
    <>
      <SettingsHeader actor={actor} current="/settings" />
      <Card
        title={name}
        description={canManage ? 'How your files are addressed.' : 'An admin can change this.'}
      >
        <ActionForm
          key={actor.organizationId}
          action={changeSettingsAction}
          success="Settings saved"
          className="grid max-w-md gap-4"
        >
          <Field
            name="ediId"
            label="EDI id"
            hint="An X12 file that you upload must name this as its sender (ISA05 and ISA06)."
          >
            <Input
              defaultValue={ediId}
              required
              disabled={!canManage}
              spellCheck={false}
              className="font-mono"
            />
          </Field>
          {canManage && <SubmitButton className="justify-self-start">Save</SubmitButton>}
        </ActionForm>
      </Card>
      {bank && (
        <Card
          title="ACH"
          actions={
            <LinkButton size="sm" href="/settings/bank">
              Open the profile
            </LinkButton>
          }
        >
          <DescriptionList>
            <Detail label="Routing number">{bank.routingNumber}</Detail>
            <Detail label="Formats">{bank.formats.join(', ')}</Detail>
            <Detail label="Cutoffs">{bank.cutoffs.map(formatTime).join(', ') || 'On request only'}</Detail>
          </DescriptionList>
        </Card>
      )}
    </>
  )
}
