import { GENERAL_ADJUSTMENT } from '@/lib/core/adjustment-reasons'
import { isIsoDate } from '@/lib/core/dates'
import { decimalFromCents, parseDecimalCents } from '@/lib/core/money'
import type { Adjustment, Remittance, RemittanceLine } from '@/lib/core/remittance'
import { toAscii } from '@/lib/core/text'

/** BAI2 has no fields for remittance, so it goes in a transaction's text as `KEY=value;` pairs. */
export type TextRemittance = Pick<
  Remittance,
  'reference' | 'amountCents' | 'buyer' | 'seller' | 'memo' | 'lines'
>

type Pairs = Record<string, string | number | undefined>

function writePairs(pairs: Pairs): string {
  let text = ''
  for (const [key, value] of Object.entries(pairs)) {
    if (value === undefined) continue
    const written = typeof value === 'number' ? decimalFromCents(value) : toAscii(value).trim()
    text += `${key}=${written.replaceAll('%', '%25').replaceAll(';', '%3B')};`
  }
  return text
}

/** The text of the transaction's own record, and then of each continuation. */
export function* writeRemittanceText(remittance: TextRemittance): Generator<string> {
  const { reference, amountCents, buyer, seller, memo, lines } = remittance
  yield writePairs({ REF: reference, AMOUNT: amountCents })
  yield writePairs({ PAYER: buyer.name, CUSTOMER: buyer.code })
  yield writePairs({ PAYEE: seller.name, VENDOR: seller.code })
  if (memo) yield writePairs({ MEMO: memo })
  for (const line of lines) {
    yield writePairs({
      [line.kind === 'item' ? 'ITEM' : 'ALONE']: line.qualifier,
      NUMBER: line.invoice,
      PAID: line.paidCents,
      GROSS: line.grossCents,
      DISCOUNT: line.discountCents,
      DATE: line.invoiceDate,
      PO: line.purchaseOrder,
      MEMO: line.memo,
    })
    for (const each of line.adjustments)
      yield writePairs({
        ADJUST: each.amountCents,
        REASON: each.reason,
        CLAIM: each.reference,
        MEMO: each.memo,
      })
  }
}

/** Undefined for any other text, and for text in which an amount is missing or cannot be read. */
export function readRemittanceText(text: string): TextRemittance | undefined {
  if (!text.startsWith('REF=')) return undefined
  const read: TextRemittance = {
    reference: '',
    amountCents: NaN,
    buyer: { name: '' },
    seller: { name: '' },
    lines: [],
  }
  let line: RemittanceLine | undefined
  let adjustment: Adjustment | undefined
  let isSound = true
  const cents = (value: string): number => {
    const parsed = parseDecimalCents(value)
    isSound &&= parsed !== undefined
    return parsed ?? NaN
  }

  for (const pair of text.split(';')) {
    const equals = pair.indexOf('=')
    const key = pair.slice(0, Math.max(equals, 0)).trim()
    const value = pair
      .slice(equals + 1)
      .replaceAll('%3B', ';')
      .replaceAll('%25', '%')
    if (key === 'REF') read.reference = value
    else if (key === 'AMOUNT') read.amountCents = cents(value)
    else if (key === 'PAYER') read.buyer.name = value
    else if (key === 'CUSTOMER') read.buyer.code = value
    else if (key === 'PAYEE') read.seller.name = value
    else if (key === 'VENDOR') read.seller.code = value
    else if (key === 'MEMO') (adjustment ?? line ?? read).memo = value
    else if (key === 'ITEM' || key === 'ALONE') {
      line = {
        kind: key === 'ITEM' ? 'item' : 'adjustment',
        qualifier: value,
        invoice: '',
        paidCents: NaN,
        adjustments: [],
      }
      adjustment = undefined
      read.lines.push(line)
    } else if (!line) continue
    else if (key === 'NUMBER') line.invoice = value
    else if (key === 'PAID') line.paidCents = cents(value)
    else if (key === 'GROSS') line.grossCents = cents(value)
    else if (key === 'DISCOUNT') line.discountCents = cents(value)
    else if (key === 'DATE' && isIsoDate(value)) line.invoiceDate = value
    else if (key === 'PO') line.purchaseOrder = value
    else if (key === 'ADJUST')
      line.adjustments.push((adjustment = { amountCents: cents(value), reason: GENERAL_ADJUSTMENT }))
    else if (adjustment && key === 'REASON') adjustment.reason = value
    else if (adjustment && key === 'CLAIM') adjustment.reference = value
  }
  const hasAmounts =
    !Number.isNaN(read.amountCents) && read.lines.every(({ paidCents }) => !Number.isNaN(paidCents))
  return isSound && hasAmounts ? read : undefined
}
