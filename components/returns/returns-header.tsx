import { PenLine, Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { PageHeader } from '@/components/ui/page-header'
import { Tabs } from '@/components/ui/tabs'
import { can, type Actor } from '@/lib/identity/actor'

const TABS = [
  { href: '/returns', label: 'Returns and changes' },
  { href: '/returns/rates', label: 'Rates' },
] as const

export function ReturnsHeader({
  actor,
  current,
}: {
  actor: Actor
  current: (typeof TABS)[number]['href']
}): ReactNode {
  return (
    <>
      <PageHeader
        title="Returns"
        description="What receiving banks have said about your entries."
        actions={
          can(actor, 'submit') && (
            <>
              <LinkButton href="/returns/new">
                <PenLine aria-hidden /> Key one
              </LinkButton>
              <LinkButton href="/bank-uploads" variant="primary">
                <Upload aria-hidden /> Upload a file
              </LinkButton>
            </>
          )
        }
      />
      <Tabs label="Returns" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === current }))} />
    </>
  )
}
