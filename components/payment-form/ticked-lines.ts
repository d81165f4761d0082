import { bankingDayOnOrAfter } from '@/lib/core/banking-calendar'
import { formatDate, isIsoDate, type IsoDate } from '@/lib/core/dates'
import { decimalFromCents, formatCents } from '@/lib/core/money'
import { formatRate } from '@/lib/core/payment-terms'
import type { Payable } from '@/lib/payables/payable'
import { newLine, type DraftLine } from './draft-lines'
import { earliestDateOf, type FormPartner } from './draft-options'
import type { DraftPayment } from './draft-payment'

export function tickedLine(invoice: Payable): DraftLine {
  const line = newLine({ invoice: invoice.number, gross: decimalFromCents(invoice.openCents) })
  return { ...line, ticked: { invoice, followsDate: true } }
}

/** The day on which admission would move the money. */
function payDateOf(draft: DraftPayment, partner: FormPartner): IsoDate {
  const earliest = earliestDateOf({ ...draft, partner })
  return isIsoDate(draft.date) && draft.date > earliest ? bankingDayOnOrAfter(draft.date) : earliest
}

function follow(line: DraftLine, draft: DraftPayment): DraftLine {
  const { ticked } = line
  const { partner } = draft
  if (!ticked || !partner) return line
  if (partner.partyId !== ticked.invoice.partner.id)
    return { ...line, ticked: undefined, discount: ticked.followsDate ? '' : line.discount }

  const payDate = payDateOf(draft, partner)
  const earned = ticked.invoice.offers.find(({ lastDate }) => payDate <= lastDate)
  const earnedText = earned ? decimalFromCents(earned.discountCents) : ''
  const discount = ticked.followsDate ? earnedText : line.discount
  if (discount === line.discount && earned === ticked.earned) return line
  return { ...line, discount, ticked: { ...ticked, earned } }
}

/** Gives each ticked invoice the discount that the chosen date earns. One that was typed stays as it is. */
export function followDate(draft: DraftPayment): DraftPayment {
  const lines = draft.lines.map((line) => follow(line, draft))
  return lines.every((line, index) => line === draft.lines[index]) ? draft : { ...draft, lines }
}

/** What is known of a ticked invoice, for under its row. */
export function describeTicked({ ticked }: DraftLine, discountCents: number): string | undefined {
  if (!ticked || ticked.invoice.openCents < 0) return undefined
  const { invoice, earned } = ticked
  const last = invoice.offers.at(-1)
  const earnedCents = earned?.discountCents ?? 0
  return [
    `Due ${formatDate(invoice.dueDate)}.`,
    earned && `Earns ${formatRate(earned.basisPoints)} if paid by ${formatDate(earned.lastDate)}.`,
    !earned && last && `The discount ends ${formatDate(last.lastDate)}, before this date.`,
    discountCents > earnedCents &&
      `${formatCents(discountCents - earnedCents)} of this discount is not earned, and may be disputed.`,
  ]
    .filter(Boolean)
    .join(' ')
}
