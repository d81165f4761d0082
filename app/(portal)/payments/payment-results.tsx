import { ArrowLeftRight, CircleCheck, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { requireActor } from '@/app/_lib/session'
import { SelectablePayments } from '@/components/bulk-acts/selectable-payments'
import { LinkButton } from '@/components/ui/button'
import { EmptyState } from '@/components/ui/empty-state'
import { Pagination } from '@/components/ui/pagination'
import { listPayments } from '@/lib/payments/list-payments'
import type { PaymentFilter } from '@/lib/payments/payment-filter'

export async function PaymentResults({
  filter,
  after,
}: {
  filter: PaymentFilter
  after?: string
}): Promise<ReactNode> {
  const { context, actor } = await requireActor()
  const { data, next } = await listPayments(context, actor, { ...filter, after })
  if (data.length > 0) {
    return (
      <>
        <SelectablePayments
          label="Payments"
          actor={actor}
          payments={data}
          filter={next || after ? filter : undefined}
        />
        <Pagination path="/payments" query={{ ...filter, after }} next={next} />
      </>
    )
  }
  if (after || Object.keys(filter).some((name) => name !== 'needs')) {
    return (
      <EmptyState
        icon={SearchX}
        title="No payments match"
        actions={<LinkButton href="/payments">Clear search and filters</LinkButton>}
      >
        Search by part of a reference or a partner&apos;s name, or by a whole invoice number.
      </EmptyState>
    )
  }
  if (filter.needs) {
    return (
      <EmptyState icon={CircleCheck} title="Nothing is waiting for you">
        Payments that need your approval, review or release will show here.
      </EmptyState>
    )
  }
  return (
    <EmptyState icon={ArrowLeftRight} title="No payments yet">
      {actor.organizationKind === 'bank'
        ? 'Payments that your bank originates for its customers will show here.'
        : 'Upload a file from your accounting system, or key a new payment. Payments from your customers show here too.'}
    </EmptyState>
  )
}
