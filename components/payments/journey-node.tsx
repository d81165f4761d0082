import clsx from 'clsx'
import { DollarSign, ReceiptText, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Journey, Place } from './journey'

const TOKENS = {
  money: { icon: DollarSign, colour: 'bg-success' },
  remittance: { icon: ReceiptText, colour: 'bg-accent' },
}

export type Cargo = keyof typeof TOKENS

/** The same mark stands on the map and beside the words that explain it. */
export function Token({ cargo }: { cargo: Cargo }): ReactNode {
  const { icon: Icon, colour } = TOKENS[cargo]
  return (
    <span
      className={clsx(
        'grid size-6 shrink-0 place-items-center rounded-full text-on-accent ring-3 ring-surface',
        colour,
      )}
      aria-hidden
    >
      <Icon className="size-3.5" strokeWidth={2.5} />
    </span>
  )
}

export function TokensAt({ journey, place }: { journey: Journey; place: Place }): ReactNode {
  return (
    <span className="absolute -top-3 -right-1.5 flex gap-1">
      {journey.remittance.at === place && <Token cargo="remittance" />}
      {journey.money.at === place && <Token cargo="money" />}
    </span>
  )
}

interface JourneyNodeProps {
  journey: Journey
  place: Place
  icon: LucideIcon
  caption: string
  name: string
  note?: string
  isYou: boolean
}

export function JourneyNode({
  journey,
  place,
  icon: Icon,
  caption,
  name,
  note,
  isYou,
}: JourneyNodeProps): ReactNode {
  const glow =
    journey.money.at === place
      ? 'border-success ring-3 ring-success/12'
      : journey.remittance.at === place && 'border-accent ring-3 ring-accent/12'
  return (
    <div
      className={clsx(
        'relative z-10 min-w-0 rounded-xl border bg-surface p-2.5 shadow-card @lg:px-3.5 @lg:py-3',
        glow || 'border-edge/45',
      )}
    >
      <p className="flex items-center gap-1.5 text-xs text-muted">
        <Icon className="size-3.5 shrink-0 @max-lg:hidden" aria-hidden />
        {caption}
        {isYou && <span className="rounded-sm bg-sunken px-1 font-medium text-ink">You</span>}
      </p>
      <p className="mt-1 text-sm font-semibold @lg:text-base">{name}</p>
      {note && <p className="text-xs text-muted tabular-nums first-letter:uppercase">{note}</p>}
      <TokensAt journey={journey} place={place} />
    </div>
  )
}
