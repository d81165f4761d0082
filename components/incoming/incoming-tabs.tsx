import type { ReactNode } from 'react'
import { Tabs } from '@/components/ui/tabs'

const TABS = [
  { href: '/incoming', label: 'On its way' },
  { href: '/incoming/receipts', label: 'Receipts' },
] as const

export function IncomingTabs({ current }: { current: (typeof TABS)[number]['href'] }): ReactNode {
  return <Tabs label="Incoming" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === current }))} />
}
