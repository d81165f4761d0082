import { warningAt, type Problem } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'

const KINDS = {
  prenote: { name: 'prenote', why: 'A prenote pays nothing.' },
  debit: { name: 'debit', why: 'Money that leaves an account is not a receipt.' },
  reversal: {
    name: 'reversal',
    why: 'Nothing was undone here, so tell the customer whose receipt went back.',
  },
  no_money: {
    name: 'notice without money',
    plural: 'notices without money',
    why: 'Only money is a receipt.',
  },
}

export type PassedOverKind = keyof typeof KINDS

/** Counts what a bank's file holds besides receipts and returns, for one warning of each kind. */
export class PassedOver {
  private readonly seen = new Map<PassedOverKind, { count: number; location: string }>()

  add(kind: PassedOverKind, location: string): void {
    const first = this.seen.get(kind) ?? { count: 0, location }
    this.seen.set(kind, { ...first, count: first.count + 1 })
  }

  warnings(): Problem[] {
    return Array.from(this.seen, ([kind, { count, location }]) => {
      const { name, plural, why }: { name: string; plural?: string; why: string } = KINDS[kind]
      const first = count > 1 ? ', of which this is the first' : ''
      return warningAt(
        location,
        `${kind}_passed_over`,
        `Remitbox passed over ${countOf(count, name, plural)}${first}. ${why}`,
      )
    })
  }
}
