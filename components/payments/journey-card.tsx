import Link from 'next/link'
import type { ReactNode } from 'react'
import type { PaymentStory } from '@/lib/payments/describe-payment'
import { traceJourney, type Whereabouts } from './journey'
import { JourneyMap } from './journey-map'
import { Token, type Cargo } from './journey-node'

const BY_TELEPHONE =
  'The buyer authorized this one by telephone, so the seller collects it after a notice that gives time to stop it.'

export function JourneyCard({ payment }: { payment: PaymentStory }): ReactNode {
  const journey = traceJourney(payment)
  const { label, summary } = journey.mechanism
  return (
    <section className="card @container overflow-clip">
      <h2 className="sr-only">Where the money and the remittance are</h2>
      <div className="airmail h-1" />
      <div className="grid border-b @max-lg:divide-y @lg:grid-cols-2 @lg:divide-x">
        <Position cargo="money" title="The money" whereabouts={journey.money} />
        <Position cargo="remittance" title="The remittance" whereabouts={journey.remittance}>
          {payment.remittanceItemId && (
            <Link href={`/mailbox/${payment.remittanceItemId}`} className="link">
              Open it
            </Link>
          )}
        </Position>
      </div>
      <div className="bg-hover bg-[radial-gradient(var(--color-line)_1px,transparent_1px)] bg-size-[14px_14px] px-4 py-6 @lg:px-8 @lg:py-7">
        <JourneyMap payment={payment} journey={journey} />
      </div>
      {journey.legs.money && (
        <p className="border-t px-4 py-3 text-sm text-muted sm:px-5">
          <span className="font-medium text-ink">{label}.</span> {payment.telephone ? BY_TELEPHONE : summary}
        </p>
      )}
    </section>
  )
}

interface PositionProps {
  cargo: Cargo
  title: string
  whereabouts: Whereabouts
  children?: ReactNode
}

function Position({ cargo, title, whereabouts, children }: PositionProps): ReactNode {
  return (
    <div className="flex gap-3 p-4 sm:px-5">
      <Token cargo={cargo} />
      <div className="min-w-0">
        <h3 className="text-xs/6 font-medium text-muted">{title}</h3>
        <p className="text-lg font-semibold tracking-tight">{whereabouts.headline}</p>
        <p className="text-sm text-muted">
          {whereabouts.detail} {children}
        </p>
      </div>
    </div>
  )
}
