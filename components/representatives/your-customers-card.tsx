import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { countOf } from '@/lib/core/text'
import type { Actor } from '@/lib/identity/actor'
import { reportPaidAndNotPaid } from '@/lib/representatives/report-paid-and-not-paid'
import { StandingsChart } from './standings-chart'

/** For the home page of someone who follows customers. */
export async function YourCustomersCard({
  context,
  actor,
}: {
  context: Context
  actor: Actor
}): Promise<ReactNode> {
  const { customers, total, period } = await reportPaidAndNotPaid(context, actor)
  if (customers.length === 0) return null
  const whom =
    customers.length > 2
      ? countOf(customers.length, 'customer')
      : customers.map(({ name }) => name).join(' and ')
  return (
    <Card
      title="Your customers"
      description={`${whom}, since ${formatDate(period.from)}`}
      actions={
        <LinkButton size="sm" href="/receivables/paid-and-not-paid">
          Paid and not paid
        </LinkButton>
      }
    >
      <StandingsChart parts={total} />
    </Card>
  )
}
