'use client'

import { LoaderCircle, type LucideIcon } from 'lucide-react'
import Link, { useLinkStatus } from 'next/link'
import { usePathname } from 'next/navigation'
import { use, type ReactNode } from 'react'
import { CloseDialogContext } from '@/components/ui/form-state'
import { destinationOf, destinationsFor, type Audience } from './navigation'

export function NavLinks({ audiences }: { audiences: readonly Audience[] }): ReactNode {
  const destinations = destinationsFor(audiences)
  const section = destinationOf(usePathname(), destinations)?.href
  const closeMenu = use(CloseDialogContext)
  return (
    <nav aria-label="Main" className="flex flex-col gap-0.5">
      {destinations.map(({ href, label, icon }) => (
        <Link
          key={href}
          href={href}
          onClick={closeMenu}
          aria-current={href === section ? 'page' : undefined}
          className="flex h-11 items-center gap-2.5 rounded-lg px-2.5 font-medium text-muted transition-colors hover:bg-line/50 hover:text-ink aria-[current]:bg-accent/10 aria-[current]:text-accent lg:h-9"
        >
          <NavIcon icon={icon} />
          {label}
        </Link>
      ))}
    </nav>
  )
}

function NavIcon({ icon: Icon }: { icon: LucideIcon }): ReactNode {
  const { pending } = useLinkStatus()
  return pending ? (
    <LoaderCircle className="size-4 animate-spin" aria-hidden />
  ) : (
    <Icon className="size-4" aria-hidden />
  )
}
