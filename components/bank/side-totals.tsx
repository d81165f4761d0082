import type { ReactNode } from 'react'
import { Money } from '@/components/ui/money'
import { Subline, Td, Th } from '@/components/ui/table'

export interface Sides {
  debitCents: number
  creditCents: number
}

export function SideHeads(): ReactNode {
  return (
    <>
      <Th numeric className="pr-4 sm:hidden">
        Amount
      </Th>
      <Th numeric from="sm">
        Debits
      </Th>
      <Th numeric from="sm">
        Credits
      </Th>
    </>
  )
}

/** Debits and credits are never added together: two columns, or on a phone one with a label for each. */
export function SideCells({ debitCents, creditCents }: Sides): ReactNode {
  const sides = Object.entries({ debits: debitCents, credits: creditCents })
  return (
    <>
      <Td numeric className="pr-4 sm:hidden">
        {sides
          .filter(([, cents]) => cents !== 0)
          .map(([side, cents]) => (
            <div key={side}>
              <Money cents={cents} />
              <Subline>{side}</Subline>
            </div>
          ))}
      </Td>
      {sides.map(([side, cents]) => (
        <Td key={side} numeric from="sm" className={cents === 0 ? 'text-muted' : undefined}>
          <Money cents={cents} />
        </Td>
      ))}
    </>
  )
}
