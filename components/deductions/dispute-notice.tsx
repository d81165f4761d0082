import type { ReactNode } from 'react'
import { Alert } from '@/components/ui/alert'
import { LinkButton } from '@/components/ui/button'
import type { Context } from '@/lib/context'
import { formatCents, sumCents } from '@/lib/core/money'
import { DEDUCTION_NAMES } from '@/lib/deductions/deduction-view'
import { listDisputes, type DisputeFilter } from '@/lib/deductions/list-disputes'
import type { Actor } from '@/lib/identity/actor'

interface DisputeNoticeProps {
  context: Context
  actor: Actor
  about: DisputeFilter
}

/** Tells a buyer what its sellers dispute. Anyone else gets nothing. */
export async function DisputeNotice({ context, actor, about }: DisputeNoticeProps): Promise<ReactNode> {
  const disputes = await listDisputes(context, actor, about)
  if (disputes.length === 0) return null
  const total = formatCents(sumCents(disputes, ({ amountCents }) => amountCents))
  return (
    <Alert
      tone="warning"
      title={`${total} that you held back is disputed`}
      actions={
        !about.standalone && (
          <LinkButton size="sm" href="/to-pay">
            Go to To pay
          </LinkButton>
        )
      }
    >
      <ul className="flex flex-col gap-1 wrap-anywhere">
        {disputes.map(({ id, kind, amountCents, invoiceNumber, reference, sellerName, note }) => (
          <li key={id}>
            {DEDUCTION_NAMES[kind]} of {formatCents(amountCents)}
            {invoiceNumber && ` on ${invoiceNumber}`}, in {reference}. {sellerName} says: <q>{note}</q>
          </li>
        ))}
      </ul>
    </Alert>
  )
}
