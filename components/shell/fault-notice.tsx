'use client'

import type { ReactNode } from 'react'
import { Button, LinkButton } from '@/components/ui/button'
import { DeadEnd } from './dead-end'

export interface FaultProps {
  error: Error & { digest?: string }
}

export function FaultNotice({ error }: FaultProps): ReactNode {
  return (
    <DeadEnd
      stamp="Delayed"
      title="This page could not be loaded"
      actions={
        <>
          <Button variant="primary" onClick={() => window.location.reload()}>
            Try again
          </Button>
          <LinkButton href="/">Go to the home page</LinkButton>
        </>
      }
    >
      <p>If you had just submitted something, check whether it went through before you repeat it.</p>
      {error.digest && (
        <p>
          If this keeps happening, give your operator the code{' '}
          <code className="text-ink">{error.digest}</code>.
        </p>
      )}
    </DeadEnd>
  )
}
