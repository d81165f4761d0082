import type { ReactNode } from 'react'
import { Tabs } from '@/components/ui/tabs'

const TABS = [
  { href: '/receivables', label: 'Overview' },
  { href: '/incoming', label: 'Incoming' },
  { href: '/invoices', label: 'Invoices' },
  { href: '/exceptions', label: 'Exceptions' },
  { href: '/deductions', label: 'Deductions' },
  { href: '/incoming/receipts', label: 'Receipts' },
  { href: '/receivables/postings', label: 'Postings' },
] as const

export function ReceivablesTabs({ current }: { current: (typeof TABS)[number]['href'] }): ReactNode {
  return <Tabs label="Receivables" tabs={TABS.map((tab) => ({ ...tab, current: tab.href === current }))} />
}
