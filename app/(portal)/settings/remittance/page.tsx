import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { RemittanceForm } from '@/components/settings/remittance-form'
import { SettingsHeader } from '@/components/settings/settings-header'
import { can } from '@/lib/identity/actor'
import { loadAddressee } from '@/lib/mailbox/load-addressee'
import { showSample } from '@/lib/mailbox/sample-remittance'
import { saveRemittanceAction, showSampleAction } from './actions'

export const metadata: Metadata = { title: 'Remittance settings' }

export default async function RemittanceSettingsPage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { remittanceFormat, remittanceVersion, remittanceColumns, lockboxNumber } = await loadAddressee(
    context,
    actor.organizationId,
  )
  return (
    <>
      <SettingsHeader actor={actor} current="/settings/remittance" />
      <RemittanceForm
        key={actor.organizationId}
        saved={{ remittanceFormat, remittanceVersion, remittanceColumns, lockboxNumber }}
        savedSample={await showSample(context, actor, {})}
        isBank={actor.organizationKind === 'bank'}
        save={can(actor, 'manage') ? saveRemittanceAction : undefined}
        showSample={showSampleAction}
      />
    </>
  )
}
