import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { DeadEnd } from './dead-end'

export function NotFoundNotice(): ReactNode {
  return (
    <DeadEnd
      stamp="Address unknown"
      title="Page not found"
      actions={
        <LinkButton href="/" variant="primary">
          Go to the home page
        </LinkButton>
      }
    >
      <p>
        There is nothing here that you can see. Check the address, or switch organization if this belongs to
        another of yours.
      </p>
    </DeadEnd>
  )
}
