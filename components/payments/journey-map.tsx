import { Building2, Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Side } from '@/lib/core/payment-order'
import { SIDES } from '@/lib/core/vocabulary'
import type { PaymentStory } from '@/lib/payments/describe-payment'
import type { Journey } from './journey'
import { JourneyLeg } from './journey-leg'
import { JourneyNode, TokensAt } from './journey-node'

const CAPTIONS = { buyer: 'Buyer', seller: 'Seller' }
const ROW = 'relative grid grid-cols-[var(--node)_var(--node)] justify-between'

// Each line leaves the middle of a corner's box (--stem in from the side) and turns toward the centre.
const UPPER = {
  buyer: {
    line: 'top-0 right-1/2 bottom-[calc(50%+4px)] left-(--stem) rounded-bl-2xl border-b-2 border-l-2',
    labelAt: 'top-[42%] -left-px',
  },
  seller: {
    line: 'top-0 right-(--stem) bottom-[calc(50%+4px)] left-1/2 rounded-br-2xl border-r-2 border-b-2',
    labelAt: 'top-[42%] left-[calc(100%+1px)]',
  },
}
const LOWER = {
  buyer: {
    line: 'top-[calc(50%+4px)] right-1/2 bottom-0 left-(--stem) rounded-tl-2xl border-t-2 border-l-2',
    labelAt: 'top-[58%] -left-px',
  },
  seller: {
    line: 'top-[calc(50%+4px)] right-(--stem) bottom-0 left-1/2 rounded-tr-2xl border-t-2 border-r-2',
    labelAt: 'top-[58%] left-[calc(100%+1px)]',
  },
}
const BANK_TO_SELLER = { line: 'inset-y-0 right-3 border-r-2 @lg:right-6', labelAt: 'top-[20%] -left-8' }
const BETWEEN_BANKS = {
  line: '@max-lg:inset-x-(--stem) @max-lg:top-full @max-lg:h-7 @max-lg:rounded-b-2xl @max-lg:border-x-2 border-b-2 @lg:inset-x-(--node) @lg:top-1/2',
  labelAt: 'top-[calc(100%+1px)] left-1/2',
}

interface MapProps {
  payment: PaymentStory
  journey: Journey
}

/** The four corners of a payment, companies above their banks, with Remitbox between them. */
export function JourneyMap({ payment, journey }: MapProps): ReactNode {
  const { legs, mechanism, viaBank } = journey
  const buyersLeg =
    payment.startedBy === 'buyer'
      ? ({ heading: 'down', label: 'Order' } as const)
      : ({ heading: 'up', label: mechanism.waitsFor === 'notice' ? 'Notice' : 'Request' } as const)
  return (
    <div className="[--node:47%] [--stem:calc(var(--node)/2)] @max-lg:pb-10 @lg:[--node:35%]">
      <div className={ROW}>
        {SIDES.map((side) => (
          <JourneyNode
            key={side}
            journey={journey}
            place={side}
            icon={Building2}
            caption={CAPTIONS[side]}
            name={payment[side].name}
            isYou={payment.role === side}
          />
        ))}
      </div>
      <div className="relative h-38">
        <JourneyLeg state="done" colour="plain" {...UPPER.buyer} {...buyersLeg} />
        <JourneyLeg
          state={legs.remittance}
          colour="remittance"
          heading="up"
          label="Remittance"
          {...(viaBank ? BANK_TO_SELLER : UPPER.seller)}
        />
        {legs.file && (
          <JourneyLeg
            state={legs.file}
            colour="plain"
            heading="down"
            label="Bank file"
            {...LOWER[mechanism.originator]}
          />
        )}
        <div
          className="absolute top-1/2 left-1/2 z-10 -translate-1/2 rounded-full bg-ink px-3.5 py-2 text-sm font-semibold text-surface @lg:px-5"
          aria-hidden
        >
          Remitbox
          <TokensAt journey={journey} place="network" />
        </div>
      </div>
      <div className={ROW}>
        {SIDES.map((side) => (
          <BankNode key={side} side={side} payment={payment} journey={journey} />
        ))}
        <MoneyLeg journey={journey} />
      </div>
    </div>
  )
}

function BankNode({ side, payment, journey }: MapProps & { side: Side }): ReactNode {
  const account = payment.accounts[side]
  return (
    <JourneyNode
      journey={journey}
      place={`${side}s_bank`}
      icon={Landmark}
      caption={`${CAPTIONS[side]}'s bank`}
      name={account ? (account.bankName ?? `Routing ${account.routingNumber}`) : 'Outside Remitbox'}
      note={account && `${account.type} ••${account.lastFour}`}
      isYou={payment.role === 'bank' && journey.mechanism.originator === side}
    />
  )
}

function MoneyLeg({ journey: { legs, mechanism } }: { journey: Journey }): ReactNode {
  if (!legs.money) return null
  if (legs.money === 'back')
    return <JourneyLeg state="done" colour="undone" heading="left" label="Came back" {...BETWEEN_BANKS} />
  return (
    <JourneyLeg
      state={legs.money}
      colour="money"
      heading="right"
      label={`ACH ${mechanism.direction}`}
      {...BETWEEN_BANKS}
    />
  )
}
