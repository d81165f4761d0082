import { addDays } from '@/lib/core/dates'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { collectDueInvoices } from '@/lib/payables/collect-due-invoices'
import { clerkOf, COMPANIES } from '../cast'
import type { Moment, Stage } from '../stage'

/** Number, cents, and the day on which it is due. */
const BILLS = [
  ['TT-7204', 184_260, 3],
  ['TT-7219', 61_975, 3],
  ['TT-CM-31', -8_940, 3],
  ['TT-7263', 97_410, 6],
  ['TT-7298', 142_085, 9],
] as const

async function bill(stage: Stage): Promise<void> {
  const inputs = BILLS.map(([number, amountCents, dueDay]) => ({
    customer: COMPANIES.makebelieve.name,
    number,
    amountCents,
    invoiceDate: addDays(stage.dateOf(dueDay), -30),
    dueDate: stage.dateOf(dueDay),
  }))
  await saveInvoices(stage.context, await stage.actor(clerkOf('talltale')), inputs)
}

function collect({ context }: Stage): Promise<void> {
  return collectDueInvoices(context, (fault) => {
    throw fault
  })
}

/** A supplier's invoices collect themselves: one debit can still be stopped, and two are to come. */
export const collection: Moment[] = [
  { day: -10, time: '09:05', play: bill },
  { day: -1, time: '06:00', play: collect },
]
