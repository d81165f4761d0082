import { ArrowRight, Building2, Landmark, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { MECHANISMS, otherSide, type Mechanism, type MechanismName } from '@/lib/core/mechanisms'

interface Step {
  icon: LucideIcon
  who: string
  does: string
}

const NAMES = { buyer: 'Buyer', seller: 'Seller' }

function stepsOf({ startedBy, waitsFor, originator, direction, remittanceTo }: Mechanism): Step[] {
  const waits = { nothing: undefined, release: 'reads and releases', notice: 'can stop it' }[waitsFor]
  const moves = direction === 'debit' ? 'collects' : 'sends the money'
  return [
    {
      icon: Building2,
      who: NAMES[startedBy],
      does: startedBy === 'buyer' ? 'says what to pay' : 'gives notice',
    },
    ...(waits ? [{ icon: Building2, who: NAMES[otherSide(startedBy)], does: waits }] : []),
    {
      icon: Landmark,
      who: `${NAMES[originator]}’s bank`,
      does: remittanceTo === 'sellers_bank' ? `${moves} and passes on remittance` : moves,
    },
    {
      icon: Landmark,
      who: `${NAMES[otherSide(originator)]}’s bank`,
      does: direction === 'debit' ? 'pays' : 'receives it',
    },
  ]
}

/** Who does what, in order, drawn from the mechanism's row. */
export function MechanismDiagram({ mechanism }: { mechanism: MechanismName }): ReactNode {
  const row = MECHANISMS[mechanism]
  return (
    <ol aria-label={`Steps of a payment: ${row.label}`} className="flex rounded-lg bg-sunken px-1 py-3">
      {stepsOf(row).map(({ icon: Icon, who, does }, index) => (
        <li key={who} className="relative flex min-w-0 flex-1 flex-col items-center px-1 text-center text-xs">
          {index > 0 && <ArrowRight className="absolute top-2 -left-2 size-4 text-muted" aria-hidden />}
          <span
            className="mb-1.5 grid size-8 place-items-center rounded-full bg-accent-soft text-accent"
            aria-hidden
          >
            <Icon className="size-4" />
          </span>
          <span className="font-medium">{who}</span> <span className="text-muted">{does}</span>
        </li>
      ))}
    </ol>
  )
}
