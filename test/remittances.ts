import fc from 'fast-check'
import { sumCents } from '@/lib/core/money'
import type { Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'
import type { DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { SELLER_ACCOUNT } from './x12-fixtures'

export const HEADING = {
  recipientId: 'OSPREY',
  account: SELLER_ACCOUNT,
  lockboxNumber: '42',
  fileNumber: 12,
  now: new Date('2027-03-02T03:30:00Z'),
}

export function item(invoice: string, paidCents: number): RemittanceLine {
  return { kind: 'item', qualifier: 'IV', invoice, paidCents, adjustments: [] }
}

export function remittanceOf(
  lines: RemittanceLine[],
  more: Partial<DepositedRemittance> = {},
): DepositedRemittance {
  return {
    paymentId: 'pay_1',
    reference: 'PAY-1',
    amountCents: sumCents(lines, (line) => line.paidCents),
    effectiveDate: '2027-03-05',
    movement: 'debit',
    buyer: { name: 'Tansy Bakeries', code: 'C9' },
    seller: { name: 'Osprey Mills', code: 'V7' },
    lines,
    ...more,
  }
}

/** Remittances with every field, whose text is made of these characters. They share a date, so they keep their order. */
export function arbitraryRemittances(characters: string): fc.Arbitrary<DepositedRemittance[]> {
  const text = (maxLength: number): fc.Arbitrary<string> =>
    fc
      .string({ unit: fc.constantFrom(...characters), minLength: 1, maxLength, size: 'max' })
      .map((each) => each.trim() || 'X')
  const maybe = <T>(value: fc.Arbitrary<T>): fc.Arbitrary<T | undefined> =>
    fc.option(value, { nil: undefined, freq: 2 })
  const cents = fc.integer({ min: 1, max: 900_000_000 })
  const signed = fc.oneof(
    cents,
    cents.map((each) => -each),
  )
  const reason = fc.constantFrom('04', '54', 'CS')
  const line = fc.oneof(
    fc.record({
      kind: fc.constant('item' as const),
      qualifier: fc.constantFrom('IV', 'CM'),
      invoice: text(30),
      paidCents: signed,
      grossCents: maybe(signed),
      discountCents: maybe(cents),
      invoiceDate: maybe(fc.constantFrom('1999-12-31', '2027-02-26')),
      purchaseOrder: maybe(text(30)),
      memo: maybe(text(80)),
      adjustments: fc.array(
        fc.record({ amountCents: signed, reason, reference: maybe(text(30)), memo: maybe(text(80)) }),
        { maxLength: 2 },
      ),
    }),
    fc.tuple(text(30), signed, reason).map(([invoice, amountCents, reason]): RemittanceLine => ({
      kind: 'adjustment',
      qualifier: 'CM',
      invoice,
      paidCents: amountCents,
      adjustments: [{ amountCents, reason, reference: invoice }],
    })),
  )
  const party = fc.record({ name: text(16), code: maybe(text(30)) })
  const facts = fc.record({
    reference: text(30),
    buyer: party,
    seller: party,
    memo: maybe(text(80)),
    movement: fc.constantFrom('debit', 'credit', 'none'),
  })
  const remittance = fc
    .tuple(fc.array(line, { maxLength: 5 }), facts)
    .map(([lines, more]) => remittanceOf(lines, more))
  return fc.array(remittance, { maxLength: 4 })
}

/** The text with a few stretches replaced, cut out or doubled. */
export function arbitraryDamage(text: string): fc.Arbitrary<Buffer> {
  const filler = fc.string({ unit: fc.constantFrom(...'0123456789,/*~#+-. DSV\n\0\xff'), maxLength: 4 })
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.oneof(fc.nat(3), fc.integer({ min: -200, max: 200 })), filler), {
      minLength: 1,
      maxLength: 5,
    })
    .map((edits) =>
      edits.reduce(
        (each, [at, cut, put]) => each.slice(0, at) + put + each.slice(Math.max(at + cut, 0)),
        text,
      ),
    )
    .map((damaged) => Buffer.from(damaged, 'latin1'))
}

export function placesOf(problems: readonly Problem[]): string[] {
  return problems.map(({ code, location }) => `${code} at ${location}`)
}
