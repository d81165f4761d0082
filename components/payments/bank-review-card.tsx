import type { ReactNode } from 'react'
import { SelectablePayments } from '@/components/bulk-acts/selectable-payments'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import type { Context } from '@/lib/context'
import type { Actor } from '@/lib/identity/actor'
import { listPayments } from '@/lib/payments/list-payments'

const ROWS_SHOWN = 6
const FILTER = { needs: 'me' } as const

/** The payments that wait for the originating bank's own decision. */
export async function BankReviewCard({
  context,
  actor,
}: {
  context: Context
  actor: Actor
}): Promise<ReactNode> {
  const { data, next } = await listPayments(context, actor, { ...FILTER, limit: ROWS_SHOWN })
  if (data.length === 0) return null
  return (
    <Card
      flush
      title="Waiting for your review"
      description="These go in no file until you approve them. Each one's page says why it is held."
      actions={
        next && (
          <LinkButton size="sm" href="/payments?needs=me">
            See all
          </LinkButton>
        )
      }
    >
      <SelectablePayments
        label="Waiting for your review"
        actor={actor}
        payments={data}
        filter={next ? FILTER : undefined}
      />
    </Card>
  )
}
