import type { ReactNode } from 'react'
import { PageHeader } from '@/components/ui/page-header'
import { Tabs } from '@/components/ui/tabs'
import { can, type Actor } from '@/lib/identity/actor'

const TABS = [
  { href: '/settings', label: 'Organization', isFor: Boolean },
  {
    href: '/settings/bank',
    label: 'ACH profile',
    isFor: (actor?: Actor) => actor?.organizationKind === 'bank',
  },
  {
    href: '/settings/accounts',
    label: 'Accounts',
    isFor: (actor?: Actor) => actor?.organizationKind === 'company',
  },
  { href: '/settings/remittance', label: 'Remittance', isFor: Boolean },
  { href: '/settings/members', label: 'Members', isFor: Boolean },
  { href: '/settings/api-keys', label: 'API keys', isFor: (actor?: Actor) => actor && can(actor, 'manage') },
  { href: '/settings/account', label: 'You', isFor: () => true },
] as const

interface SettingsHeaderProps {
  /** Missing for the operator, and for anyone else who acts for no organization. */
  actor?: Actor
  current: (typeof TABS)[number]['href']
}

export function SettingsHeader({ actor, current }: SettingsHeaderProps): ReactNode {
  const tabs = TABS.filter(({ isFor }) => isFor(actor)).map(({ href, label }) => ({
    href,
    label,
    current: href === current,
  }))
  return (
    <div className="flex flex-col gap-3">
      <PageHeader title="Settings" />
      <Tabs label="Settings" tabs={tabs} />
    </div>
  )
}
