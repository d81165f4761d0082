import { addDays, toEastern } from '@/lib/core/dates'
import { sumCents } from '@/lib/core/money'
import { acceptDeductions } from '@/lib/deductions/accept-deductions'
import { disputeDeductions } from '@/lib/deductions/dispute-deductions'
import { listDeductions } from '@/lib/deductions/list-deductions'
import { applyLine } from '@/lib/exceptions/apply-line'
import { listLines } from '@/lib/exceptions/list-lines'
import type { PaymentInput } from '@/lib/intake/payment-input'
import { submitPayment } from '@/lib/intake/submit-payment'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { approvePayments } from '@/lib/payments/approve-payments'
import { BILLER } from '../billing'
import { adminOf, clerkOf, COMPANIES, type CompanyKey } from '../cast'
import type { Moment, Stage } from '../stage'

type Line = NonNullable<PaymentInput['lines']>[number]

const INVOICES: [CompanyKey, string, number][] = [
  ['makebelieve', 'NP-28610', 184_000],
  ['makebelieve', 'NP-28655', 96_500],
  ['makebelieve', 'NP-28702', 215_000],
  ['talltale', 'NP-28741', 132_860],
  ['talltale', 'NP-28790', 74_000],
  ['storybook', 'NP-28812', 41_275],
  ['storybook', 'NP-28859', 58_310],
  ['storybook', 'NP-28904', 87_640],
]

async function bill(stage: Stage): Promise<void> {
  const invoiceDate = addDays(toEastern(stage.context.clock.now()).date, -12)
  const inputs = INVOICES.map(([buyer, number, amountCents]) => ({
    customer: COMPANIES[buyer].name,
    number,
    amountCents,
    invoiceDate,
    terms: '2/10 net 30',
  }))
  await saveInvoices(stage.context, await stage.actor(clerkOf(BILLER)), inputs)
}

function pay(
  day: number,
  buyer: CompanyKey,
  reference: string,
  lines: Line[],
  { isHeld = false } = {},
): Moment {
  return {
    day,
    time: '11:40',
    async play(stage) {
      const input: PaymentInput = {
        counterparty: COMPANIES[BILLER].name,
        reference,
        date: stage.dateOf(day + (day === -1 ? 3 : 1)),
        amountCents: sumCents(lines, ({ paidCents }) => paidCents),
        lines,
      }
      const clerk = await stage.actor(clerkOf(buyer))
      const { paymentId } = await submitPayment(stage.context, clerk, input, { channel: 'portal' })
      if (isHeld) await approvePayments(stage.context, await stage.actor(adminOf(buyer)), [paymentId])
    },
  }
}

function less(invoice: string, grossCents: number, heldCents: number, reason: string, memo: string): Line {
  return {
    invoice,
    grossCents,
    paidCents: grossCents - heldCents,
    adjustments: [{ amountCents: -heldCents, reason, memo }],
  }
}

async function decide(stage: Stage): Promise<void> {
  const { context } = stage
  const director = await stage.actor(adminOf(BILLER))
  const idsOn = async (q: string): Promise<string[]> =>
    (await listDeductions(context, director, { q })).data.map(({ id }) => id)
  await acceptDeductions(context, director, await idsOn('NP-28610'))
  await disputeDeductions(context, director, {
    ids: await idsOn('NP-28655'),
    note: 'The higher price was in our letter last month, and is on your purchase order.',
  })
  for (const { id, paidCents } of (await listLines(context, director, { q: 'DEPOSIT' })).data)
    await applyLine(context, director, { id, shares: [], onAccountCents: paidCents })
}

/** Customers hold money back and misquote invoices. The seller has dealt with some of it. */
export const exceptions: Moment[] = [
  { day: -15, time: '07:30', play: bill },
  pay(-14, 'talltale', 'TT-7299', [{ invoice: 'NP-28714', paidCents: 132_860 }]),
  // Paying more than is open waits for the buyer's own review.
  pay(-13, 'talltale', 'TT-7300', [{ invoice: 'NP-28790', paidCents: 79_000 }], { isHeld: true }),
  pay(-6, 'makebelieve', 'MM-7301', [
    less('NP-28610', 184_000, 6250, '04', 'Two cartons crushed'),
    less('NP-28655', 96_500, 11_500, '01', 'Billed above the old price'),
    { invoice: 'NP-28702', grossCents: 215_000, discountCents: 4300, paidCents: 210_700 },
  ]),
  pay(-6, 'storybook', 'SB-7302', [{ invoice: 'DEPOSIT', paidCents: 25_000 }]),
  { day: -4, time: '10:25', play: decide },
  pay(-2, 'storybook', 'SB-7304', [
    { invoice: 'NP-28904', paidCents: 80_000 },
    { invoice: 'SAMPLES', paidCents: 3150 },
  ]),
  pay(-1, 'storybook', 'SB-7305', [{ invoice: 'STATEMENT', paidCents: 99_585 }]),
]
