import type { ReactNode } from 'react'
import { cancelAction } from '@/app/(portal)/payments/[id]/actions'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { ConfirmAction } from '@/components/ui/confirm-action'
import { Field, Input } from '@/components/ui/field'
import { Money } from '@/components/ui/money'
import { Pagination } from '@/components/ui/pagination'
import { RowLink, Subline } from '@/components/ui/table'
import type { Context } from '@/lib/context'
import { formatDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import { formatCents } from '@/lib/core/money'
import { can, type Actor } from '@/lib/identity/actor'
import { describeStopTime } from '@/lib/payments/expected-filing'
import { listStoppableDebits, type StoppableDebit } from '@/lib/payments/list-stoppable-debits'

const ROWS_SHOWN = { home: 6, notice: 50 }

interface StoppableDebitsProps {
  context: Context
  actor: Actor
  /** Keeps to the debits of one notice, a page at a time. */
  notice?: { id: string; after?: string }
}

export async function StoppableDebits({ context, actor, notice }: StoppableDebitsProps): Promise<ReactNode> {
  const { data, next } = await listStoppableDebits(context, actor, {
    itemId: notice?.id,
    after: notice?.after,
    limit: ROWS_SHOWN[notice ? 'notice' : 'home'],
  })
  if (data.length === 0) return null
  return (
    <Card
      flush
      title="Debits you can still stop"
      description="If they are right, you need do nothing."
      className="print:hidden"
      actions={
        !notice &&
        next && (
          <LinkButton size="sm" href="/mailbox?kind=notice">
            All notices
          </LinkButton>
        )
      }
    >
      <ul className="divide-y">
        {data.map((debit) => (
          <li
            key={debit.id}
            className="relative flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3 hover:bg-hover sm:px-5"
          >
            <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
              <RowLink href={`/payments/${debit.id}`}>
                {debit.sellerName} collects on {formatDate(debit.effectiveDate)}
              </RowLink>
              <Subline>
                {debit.reference} · You can stop it {describeStopTime(debit.filing)}
              </Subline>
            </div>
            <Money cents={debit.amountCents} className="font-medium" />
            {can(actor, 'cancel') && (
              <div className="relative ml-auto">
                <StopButton debit={debit} />
              </div>
            )}
          </li>
        ))}
      </ul>
      {notice && <Pagination path={`/mailbox/${notice.id}`} query={{ after: notice.after }} next={next} />}
    </Card>
  )
}

function StopButton({ debit }: { debit: StoppableDebit }): ReactNode {
  return (
    <ConfirmAction
      size="sm"
      label={
        <>
          Stop<span className="sr-only"> {debit.reference}</span>
        </>
      }
      title="Stop this debit?"
      description={`${debit.sellerName} will not collect ${formatCents(debit.amountCents)}, and gets a notice that you stopped it.`}
      action={cancelAction.bind(null, debit.id)}
      confirmLabel="Stop the debit"
      success="Debit stopped"
      destructive
    >
      <Field name="reason" label="Reason" hint="The seller and its bank can read this." optional>
        <Input maxLength={LIMITS.memoChars} autoComplete="off" />
      </Field>
    </ConfirmAction>
  )
}
