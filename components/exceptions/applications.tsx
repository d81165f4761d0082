import Link from 'next/link'
import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { Subline } from '@/components/ui/table'
import { formatCents } from '@/lib/core/money'
import type { Application } from '@/lib/exceptions/load-applications'

export function Applications({ applications }: { applications: readonly Application[] }): ReactNode {
  return (
    <ul className="flex flex-col gap-1 empty:hidden">
      {applications.map(({ invoice, cashCents, discountCents, writtenOffCents }) => (
        <li key={invoice?.id ?? 'account'}>
          <Money cents={cashCents} className="font-medium" />{' '}
          {invoice ? (
            <>
              to{' '}
              <Link href={`/invoices/${invoice.id}`} prefetch={false} className="link wrap-anywhere">
                {invoice.number}
              </Link>
            </>
          ) : cashCents < 0 ? (
            'as a deduction'
          ) : (
            'on account'
          )}
          {discountCents !== 0 && <Subline>and a discount of {formatCents(discountCents)}</Subline>}
          {writtenOffCents !== 0 && <Subline>and {formatCents(writtenOffCents)} written off</Subline>}
        </li>
      ))}
    </ul>
  )
}
