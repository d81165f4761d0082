'use client'

import { Ellipsis, LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react'
import Link from 'next/link'
import { startTransition, use, useSyncExternalStore, type ReactNode } from 'react'
import { CloseDialogContext } from '@/components/ui/form-state'
import { Menu, MenuChoices, MenuItem, MenuSeparator } from '@/components/ui/menu'
import { Monogram } from '@/components/ui/monogram'
import { readTheme, THEME_COOKIE, type Theme } from '@/components/ui/theme'

const YEAR_SECONDS = 365 * 24 * 60 * 60

const THEME_OPTIONS: { value: Theme; label: ReactNode }[] = [
  {
    value: 'system',
    label: (
      <>
        <Monitor aria-hidden />
        Match the system
      </>
    ),
  },
  {
    value: 'light',
    label: (
      <>
        <Sun aria-hidden />
        Light
      </>
    ),
  },
  {
    value: 'dark',
    label: (
      <>
        <Moon aria-hidden />
        Dark
      </>
    ),
  },
]

function applyTheme(theme: string): void {
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`
  document.documentElement.dataset.theme = theme
}

function watchTheme(onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(document.documentElement, { attributeFilter: ['data-theme'] })
  return () => observer.disconnect()
}

interface AccountMenuProps {
  user: { name: string; email: string }
  onSignOut: () => Promise<void>
}

export function AccountMenu({ user, onSignOut }: AccountMenuProps): ReactNode {
  const closeMenu = use(CloseDialogContext)
  const theme = useSyncExternalStore<Theme>(
    watchTheme,
    () => readTheme(document.documentElement.dataset.theme),
    () => 'system',
  )
  return (
    <Menu
      align="start"
      className="flex w-full items-center gap-2.5 rounded-xl p-2 text-left hover:bg-line/50"
      label={
        <>
          <Monogram name={user.name} />
          <span className="sr-only">Account menu for</span>
          <span className="min-w-0 flex-1">
            <span className="block truncate text-sm font-medium">{user.name}</span>
            <span className="block truncate text-xs text-muted">{user.email}</span>
          </span>
          <Ellipsis className="size-4 shrink-0 text-muted" aria-hidden />
        </>
      }
    >
      <MenuItem asChild onSelect={closeMenu}>
        <Link href="/settings/account">
          <UserRound aria-hidden />
          Your account
        </Link>
      </MenuItem>
      <MenuSeparator />
      <MenuChoices label="Appearance" value={theme} options={THEME_OPTIONS} onChange={applyTheme} />
      <MenuSeparator />
      <MenuItem onSelect={() => startTransition(() => onSignOut())}>
        <LogOut aria-hidden />
        Sign out
      </MenuItem>
    </Menu>
  )
}
