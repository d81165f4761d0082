import { LIMITS } from '@/lib/core/limits'
import { sumCents } from '@/lib/core/money'
import type { OrderField, PaymentOrder } from '@/lib/core/payment-order'
import { matchKey, toAscii } from '@/lib/core/text'
import type { PaymentField } from '@/lib/core/sheet-columns'
import { locateCell } from '@/lib/formats/tabular/table'
import { findRelationship, type Sender } from '../admission/find-relationship'
import type { SheetRow } from './bad-rows'

const SPELLINGS_REMEMBERED = 50_000

const COLUMN_OF: Partial<Record<OrderField, PaymentField>> = {
  reference: 'reference',
  amount: 'amount',
  date: 'payDate',
  payee: 'payee',
  payer: 'customer',
}

/** Admission faults a line either for the length of its invoice number, or for its figures. */
function locateLine(row: SheetRow): string {
  return locateCell(row, toAscii(row.line.invoice).length > LIMITS.invoiceChars ? 'invoice' : 'amount')
}

/** The rows of one payment as an order. A problem with the whole is placed at its first row. */
export function orderFromRows(rows: readonly SheetRow[]): PaymentOrder {
  const first = rows[0]!
  const party = { label: first.party }
  return {
    location: locateCell(first),
    locate: (field) =>
      typeof field === 'string' ? locateCell(first, COLUMN_OF[field]) : locateLine(rows[field.line]!),
    intent: 'pay',
    senderSide: first.side,
    reference: first.reference,
    date: first.date,
    amountCents: sumCents(rows, ({ line }) => line.paidCents),
    payer: first.side === 'seller' ? party : {},
    payee: first.side === 'buyer' ? party : {},
    lines: rows.map(({ line }) => line),
    problems: rows.flatMap(({ problems }) => problems ?? []),
  }
}

/** Gives rows the same key when they are one payment: one partner, however spelled, one reference and one date. */
export function paymentKeys(sender: Sender): (row: SheetRow) => string {
  const partners = new Map<string, string>()
  function partnerOf(row: SheetRow): string {
    const spelling = `${row.side} ${row.party}`
    let partner = partners.get(spelling)
    if (partner === undefined) {
      const found = findRelationship(orderFromRows([row]), sender)
      partner = 'terms' in found ? found.agreementId : `${row.side} ${matchKey(row.party)}`
      if (partners.size < SPELLINGS_REMEMBERED) partners.set(spelling, partner)
    }
    return partner
  }
  return (row) => JSON.stringify([partnerOf(row), row.reference, row.date])
}
