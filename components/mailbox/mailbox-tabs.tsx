import type { ReactNode } from 'react'
import { Tabs } from '@/components/ui/tabs'

const TABS = [
  { href: '/mailbox', label: 'Items' },
  { href: '/mailbox/history', label: 'Pick-up history' },
] as const

export function MailboxTabs({ current }: { current: (typeof TABS)[number]['href'] }): ReactNode {
  return <Tabs label="Mailbox" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === current }))} />
}
