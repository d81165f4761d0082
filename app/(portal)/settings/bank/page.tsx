import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { orNotFound } from '@/app/_lib/or-not-found'
import { requireActor } from '@/app/_lib/session'
import { ProfileForm } from '@/components/bank/profile-form'
import { SettingsHeader } from '@/components/settings/settings-header'
import { toEastern } from '@/lib/core/dates'
import { can } from '@/lib/identity/actor'
import { getBankProfile } from '@/lib/partners/get-bank-profile'
import { changeBankProfileAction } from './actions'

export const metadata: Metadata = { title: 'ACH profile' }

export default async function BankProfilePage(): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const profile = await orNotFound(getBankProfile(context, actor))
  return (
    <>
      <SettingsHeader actor={actor} current="/settings/bank" />
      <ProfileForm
        key={actor.organizationId}
        profile={profile}
        now={toEastern(context.clock.now())}
        action={changeBankProfileAction}
        canManage={can(actor, 'manage')}
      />
    </>
  )
}
