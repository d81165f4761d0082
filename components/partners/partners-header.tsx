import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { PageHeader } from '@/components/ui/page-header'
import { Tabs } from '@/components/ui/tabs'

const TABS = [
  { href: '/partners', label: 'Agreements' },
  { href: '/partners/invitations', label: 'Invitations' },
]

export function PartnersHeader({ path, canAgree }: { path: string; canAgree: boolean }): ReactNode {
  return (
    <>
      <PageHeader
        title="Partners"
        description="Your agreements with suppliers and customers. A payment always uses the accounts agreed here."
        actions={
          canAgree && (
            <LinkButton variant="primary" href="/partners/new">
              <Plus aria-hidden />
              Invite a partner
            </LinkButton>
          )
        }
      />
      <Tabs label="Partners" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === path }))} />
    </>
  )
}
