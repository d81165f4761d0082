import Link from 'next/link'
import type { ReactNode } from 'react'
import { Logo } from '@/components/ui/logo'
import type { Viewer } from '@/lib/identity/viewer'
import { AccountMenu } from './account-menu'
import { MobileMenu } from './mobile-menu'
import { NavLinks } from './nav-links'
import type { Audience } from './navigation'
import { OrganizationSwitcher } from './organization-switcher'

interface ShellProps {
  viewer: Viewer
  audiences: readonly Audience[]
  onSwitch: (organizationId: string) => Promise<void>
  onSignOut: () => Promise<void>
  /** Runs across the top of the page, beside the sidebar. */
  banner?: ReactNode
  children: ReactNode
}

export function Shell({ viewer, audiences, onSwitch, onSignOut, banner, children }: ShellProps): ReactNode {
  const sidebar = (
    <div className="flex min-h-full flex-col gap-4 p-3">
      <Link href="/" className="mx-2 mt-1.5 flex self-start rounded-lg">
        <Logo />
      </Link>
      <OrganizationSwitcher
        current={viewer.organization}
        memberships={viewer.memberships}
        onSwitch={onSwitch}
      />
      <NavLinks audiences={audiences} />
      <div className="mt-auto">
        <AccountMenu user={viewer.user} onSignOut={onSignOut} />
      </div>
    </div>
  )
  return (
    <div className="lg:pl-60 print:pl-0">
      <a
        href="#main"
        className="fixed top-2 left-2 z-60 -translate-y-20 rounded-lg bg-ink px-4 py-2 font-medium text-surface opacity-0 focus:translate-y-0 focus:opacity-100 print:hidden"
      >
        Skip to content
      </a>
      <header className="fixed inset-y-0 left-0 w-60 overflow-y-auto border-r max-lg:hidden print:hidden">
        {sidebar}
      </header>
      <header className="sticky top-0 z-30 flex h-14 items-center gap-3 border-b bg-canvas px-4 sm:px-6 lg:hidden print:hidden">
        <Link href="/" className="flex rounded-lg">
          <Logo />
        </Link>
        <span className="min-w-0 flex-1 truncate text-right text-sm text-muted">
          {viewer.organization?.name}
        </span>
        <MobileMenu>{sidebar}</MobileMenu>
      </header>
      {banner}
      <main
        id="main"
        tabIndex={-1}
        className="mx-auto flex max-w-300 flex-col gap-6 px-4 pt-6 pb-16 outline-none sm:px-6 lg:px-10 lg:pt-9"
      >
        {children}
      </main>
    </div>
  )
}
