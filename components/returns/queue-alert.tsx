import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import type { Context } from '@/lib/context'
import { countOf } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { countQueued } from '@/lib/returns/list-returns'

export async function QueueAlert({ context, actor }: { context: Context; actor: Actor }): Promise<ReactNode> {
  const queued = await countQueued(context, actor)
  if (queued === 0) return null
  return (
    <Alert
      tone="warning"
      title={`${countOf(queued, 'return or change waits', 'returns or changes wait')} in the queue`}
      actions={
        <LinkButton size="sm" href="/returns?status=queued">
          Open the queue
        </LinkButton>
      }
    >
      Your customers hear nothing of what is in the queue.
    </Alert>
  )
}
