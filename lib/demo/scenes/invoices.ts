import { addDays, toEastern } from '@/lib/core/dates'
import { readTerms } from '@/lib/core/payment-terms'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { BILLER, type Bill } from '../billing'
import { clerkOf, COMPANIES, type CompanyKey } from '../cast'
import { pick } from '../invent-payment'
import { everyDays, HISTORY_DAYS, type Moment, type Stage } from '../stage'

type Sale = Bill & { buyer: CompanyKey }

/** Each customer's terms, and how many invoices it has waiting after a billing run. */
const CUSTOMERS = {
  makebelieve: { terms: '2/10 1/20 net 30', waiting: 10 },
  talltale: { terms: '2/10 net 30', waiting: 6 },
  storybook: { terms: '2/10 net 30', waiting: 4 },
  daydream: { terms: 'net 30', waiting: 1 },
  figment: { terms: '2/10 net 45', waiting: 3 },
  imaginary: { terms: '2/10 net 30', waiting: 3 },
}

type CustomerKey = keyof typeof CUSTOMERS

function sell(stage: Stage, buyer: CustomerKey, daysAgo: number): Sale {
  const serial = stage.nextBillSerial()
  return {
    buyer,
    number: `${COMPANIES[BILLER].initials}-${30_000 + serial}`,
    amountCents: pick(`bill ${serial}`, 18_000, 640_000),
    invoiceDate: addDays(toEastern(stage.context.clock.now()).date, -daysAgo),
    purchaseOrder: `PO-${60_000 + serial * 7}`,
    terms: readTerms(CUSTOMERS[buyer].terms)!,
  }
}

async function send(stage: Stage, sales: Sale[]): Promise<void> {
  const inputs = sales.map(({ buyer, ...bill }) => ({ ...bill, customer: COMPANIES[buyer].name }))
  await saveInvoices(stage.context, await stage.actor(clerkOf(BILLER)), inputs)
}

/** Bills what the coming days' payments will pay. */
function topUp(stage: Stage, oldestDays: number): Sale[] {
  return (Object.keys(CUSTOMERS) as CustomerKey[]).flatMap((buyer) => {
    const unpaid = stage.billsOf(buyer)
    const count = CUSTOMERS[buyer].waiting - unpaid.length
    const ages = Array.from({ length: count }, (_, index) =>
      Math.round(oldestDays * (1 - (index + 1) / count)),
    )
    const sales = ages.map((daysAgo) => sell(stage, buyer, daysAgo))
    unpaid.push(...sales)
    return sales
  })
}

/** Nobody in the history pays these. */
const LEFT_UNPAID: [CustomerKey, number][] = [
  ['daydream', 104],
  ['talltale', 71],
  ['storybook', 48],
  ['makebelieve', 36],
  ['talltale', 22],
  ['makebelieve', 13],
  ['makebelieve', 8],
]

/** The seller bills every few days, and its customers' payments then quote those invoices. */
export const invoices: Moment[] = [
  {
    day: -HISTORY_DAYS,
    time: '07:10',
    play: (stage) =>
      send(stage, [...LEFT_UNPAID.map(([buyer, age]) => sell(stage, buyer, age)), ...topUp(stage, 20)]),
  },
  ...everyDays(4, -16).map((day): Moment => ({
    day,
    time: '07:10',
    play: (stage) => send(stage, topUp(stage, 4)),
  })),
  {
    day: -1,
    time: '17:20',
    play(stage) {
      const credit = { ...sell(stage, 'makebelieve', 1), number: 'NP-CM-118', amountCents: -14_250 }
      return send(stage, [...topUp(stage, 3), credit])
    },
  },
]
