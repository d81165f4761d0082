'use client'

import { ChevronsUpDown } from 'lucide-react'
import { startTransition, use, type ReactNode } from 'react'
import { CloseDialogContext } from '@/components/ui/form-state'
import { Menu, MenuChoices } from '@/components/ui/menu'
import { Monogram } from '@/components/ui/monogram'
import type { Membership } from '@/lib/identity/viewer'

const FRAME = 'flex w-full items-center gap-2.5 rounded-xl border bg-surface p-2 text-left shadow-card'

interface OrganizationSwitcherProps {
  current?: Membership
  memberships: readonly Membership[]
  onSwitch: (organizationId: string) => Promise<void>
}

export function OrganizationSwitcher({
  current,
  memberships,
  onSwitch,
}: OrganizationSwitcherProps): ReactNode {
  const closeMenu = use(CloseDialogContext)
  const face = current ? (
    <>
      <Monogram name={current.name} strong />
      <span className="min-w-0 flex-1">
        <span className="line-clamp-2 text-sm/4.5 font-semibold" title={current.name}>
          {current.name}
        </span>
        <span className="block text-xs text-muted capitalize">
          {current.kind} · {current.role}
        </span>
      </span>
    </>
  ) : (
    <span className="flex-1 p-1 text-sm font-semibold">Choose an organization</span>
  )
  if (memberships.every(({ id }) => id === current?.id)) return current && <div className={FRAME}>{face}</div>

  function choose(id: string): void {
    closeMenu?.()
    startTransition(() => onSwitch(id))
  }
  return (
    <Menu
      align="start"
      className={`${FRAME} hover:bg-hover`}
      label={
        <>
          {face}
          <span className="sr-only">Switch organization</span>
          <ChevronsUpDown className="size-4 shrink-0 text-muted" aria-hidden />
        </>
      }
    >
      <MenuChoices
        label="Organizations"
        value={current?.id}
        options={memberships.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={choose}
      />
    </Menu>
  )
}
