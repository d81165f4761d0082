'use client'

import Link from 'next/link'
import { createContext, use, type ReactNode } from 'react'
import { hrefWith } from './href'

interface Extras {
  /** Stands first among the page header's actions. */
  action: ReactNode
  /** A page that opens at a problem's location, given as `?at=`. */
  placesPath?: string
}

const ExtrasContext = createContext<Extras>({ action: null })

/** What a layout adds to every page, and every state of a page, beneath it. */
export function PageExtras({ children, ...extras }: Extras & { children: ReactNode }): ReactNode {
  return <ExtrasContext value={extras}>{children}</ExtrasContext>
}

export function ExtraAction(): ReactNode {
  return use(ExtrasContext).action
}

export function ProblemPlace({ location }: { location: string }): ReactNode {
  const { placesPath } = use(ExtrasContext)
  if (!placesPath || !/^(segment|record) \d/.test(location)) return location
  return (
    <Link href={hrefWith(placesPath, { at: location })} prefetch={false} className="link">
      {location}
    </Link>
  )
}
