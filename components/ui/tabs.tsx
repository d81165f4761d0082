import Link from 'next/link'
import type { ReactNode } from 'react'

export interface Tab {
  href: string
  label: string
  current: boolean
  count?: number
}

/** Each tab is a link, so that it has an address and the back button works. */
export function Tabs({ label, tabs }: { label: string; tabs: readonly Tab[] }): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-5 shadow-[inset_0_-1px_var(--color-line)]">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          scroll={false}
          aria-current={tab.current ? 'page' : undefined}
          className="flex h-10 items-center gap-1.5 border-b-2 border-transparent px-0.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {tab.label}
          {tab.count !== undefined && (
            <span className="rounded-full bg-line px-1.5 py-0.5 text-xs text-ink tabular-nums">
              {tab.count.toLocaleString('en-US')}
            </span>
          )}
        </Link>
      ))}
    </nav>
  )
}
