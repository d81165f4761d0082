import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'

interface DoorProps {
  title: string
  description?: ReactNode
  children: ReactNode
}

/** The one card of a page for someone who is not signed in. */
export function Door({ title, description, children }: DoorProps): ReactNode {
  return (
    <section className="card w-full max-w-md overflow-clip">
      <div className="airmail h-1" />
      <div className="p-6 sm:p-8">
        <h1 className="text-2xl font-semibold tracking-tight">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
        <div className="mt-6">{children}</div>
      </div>
    </section>
  )
}

export function ClosedDoor({ remedy }: { remedy: string }): ReactNode {
  return (
    <Door
      title="This link does not work"
      description={`It has expired, has been used, or was not copied whole. ${remedy}`}
    >
      <LinkButton href="/sign-in">Go to sign in</LinkButton>
    </Door>
  )
}
