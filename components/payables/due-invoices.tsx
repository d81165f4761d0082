import type { ReactNode } from 'react'
import { LinkButton } from '@/components/ui/button'
import { Card } from '@/components/ui/card'
import { Money } from '@/components/ui/money'
import { RowLink, Subline } from '@/components/ui/table'
import type { Context } from '@/lib/context'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { can, type Actor } from '@/lib/identity/actor'
import { summarizePayables } from '@/lib/payables/summarize-payables'
import { describeSubmitBy, listHref, payHref } from './payable-words'

interface Row {
  href: string
  title: string
  detail: string
  cents: number
}

/** For a buyer's home page: what is due, and which discounts lapse soon. */
export async function DueInvoices({
  context,
  actor,
}: {
  context: Context
  actor: Actor
}): Promise<ReactNode> {
  const summary = await summarizePayables(context, actor)
  if (!summary) return null
  const { overdue, dueSoon, lapsing } = summary
  const rows: Row[] = lapsing.soonest.map(({ id, number, partner, openCents, offers: [best] }) => ({
    href: can(actor, 'submit') ? payHref('buyer', [id]) : `/invoices/${id}`,
    title: `Save ${formatCents(best!.discountCents)} on ${number}`,
    detail: `${partner.name} · ${describeSubmitBy(best!)}`,
    cents: openCents - best!.discountCents,
  }))
  if (dueSoon.count > 0)
    rows.unshift({
      href: listHref('buyer', { show: 'due_soon' }),
      title: `${countOf(dueSoon.count, 'invoice is', 'invoices are')} due within a week`,
      detail: overdue.count > 0 ? `${formatCents(overdue.cents)} of that is overdue` : 'None is overdue',
      cents: dueSoon.cents,
    })

  return (
    <Card
      flush
      title="Invoices to pay"
      description={
        lapsing.count > 0 &&
        `${formatCents(lapsing.cents)} in discounts on ${countOf(lapsing.count, 'invoice')} lapses soon`
      }
      actions={
        <LinkButton size="sm" href="/to-pay">
          All open invoices
        </LinkButton>
      }
    >
      {rows.length === 0 ? (
        <p className="px-4 py-3.5 text-muted sm:px-5">
          Nothing is due within a week, and no discount lapses soon.
        </p>
      ) : (
        <ul className="divide-y">
          {rows.map(({ href, title, detail, cents }) => (
            <li
              key={href}
              className="relative flex items-center justify-between gap-4 px-4 py-3 hover:bg-hover sm:px-5"
            >
              <div className="min-w-0">
                <RowLink href={href}>{title}</RowLink>
                <Subline>{detail}</Subline>
              </div>
              <Money cents={cents} className="font-medium" />
            </li>
          ))}
        </ul>
      )}
    </Card>
  )
}
