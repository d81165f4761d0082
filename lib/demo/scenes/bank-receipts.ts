import { assignLockboxes } from '@/lib/bank-receipts/lockboxes'
import { NETWORK_EDI_ID } from '@/lib/core/edi-id'
import type { Remittance } from '@/lib/core/remittance'
import { writeRemittanceLockbox } from '@/lib/formats/bai/write-lockbox'
import { writeReferenceAddenda } from '@/lib/formats/nacha/ccd-addenda'
import { draftBatch, draftEntry } from '@/lib/formats/nacha/drafts'
import { NachaWriter } from '@/lib/formats/nacha/nacha-writer'
import type { OrderToPay } from '@/lib/formats/x12/write-orders-820'
import { saveInvoices } from '@/lib/invoices/save-invoices'
import { dropIn, dropIn820 } from '../acts'
import { adminOf, BANKS, clerkOf, COMPANIES, type CompanyKey } from '../cast'
import type { Moment, Stage } from '../stage'

const LOCKBOX = '7100'
const { nonesuch, talltale } = COMPANIES
const ADVICE = { reference: 'TT-ACH-7301', invoice: 'NP-73010', cents: 486_250 }
const CHECKS: { payer: CompanyKey; number: string; invoice: string; cents: number }[] = [
  { payer: 'storybook', number: '20418', invoice: 'NP-73021', cents: 61_240 },
  { payer: 'daydream', number: '5562', invoice: 'NP-73034', cents: 138_900 },
]

function paying(invoice: string, paidCents: number): Pick<Remittance, 'amountCents' | 'lines'> {
  return {
    amountCents: paidCents,
    lines: [{ kind: 'item', qualifier: 'IV', invoice, paidCents, adjustments: [] }],
  }
}

async function prepare(stage: Stage): Promise<void> {
  const seller = await stage.actor(clerkOf('nonesuch'))
  const bank = await stage.actor(adminOf('pretend'))
  await assignLockboxes(stage.context, bank, seller.organizationId, { numbers: LOCKBOX })
  await saveInvoices(
    stage.context,
    seller,
    [...CHECKS, { ...ADVICE, payer: 'talltale' as const }].map(({ payer, invoice, cents }) => ({
      customer: COMPANIES[payer].name,
      number: invoice,
      amountCents: cents,
      invoiceDate: stage.dateOf(-12),
    })),
  )
}

async function advise(stage: Stage): Promise<void> {
  const { reference, invoice, cents } = ADVICE
  const order: OrderToPay = {
    handling: 'I',
    reference,
    buyer: talltale,
    seller: nonesuch,
    ...paying(invoice, cents),
  }
  await dropIn820(stage, 'talltale', 'remittance-only.edi', [{ ...order, effectiveDate: stage.dateOf(-2) }])
}

async function receiveCredit(stage: Stage): Promise<void> {
  const [date, companyId] = [stage.dateOf(-2), '9000000055']
  const writer = new NachaWriter({
    ...{ date, time: '06:00', modifier: 'A', firstTraceSequence: 7301 },
    destination: ` ${BANKS.pretend.routingNumber}`,
    origin: ` ${BANKS.fable.routingNumber}`,
    destinationName: BANKS.pretend.name,
    originName: BANKS.fable.name,
  })
  const batch = draftBatch({
    ...{ holds: 'credit', secCode: 'CCD', description: 'PAYABLES', effectiveDate: date, companyId },
    companyName: talltale.name,
    routingNumber: BANKS.fable.routingNumber,
  })
  writer.add(
    draftEntry(batch, {
      transactionCode: '22',
      routingNumber: nonesuch.account.routingNumber,
      accountNumber: nonesuch.account.number,
      amountCents: ADVICE.cents,
      identification: nonesuch.code,
      name: nonesuch.name,
      paymentInformation: writeReferenceAddenda(ADVICE.reference, companyId),
    }),
  )
  await dropIn(stage, 'pretend', 'incoming-credits.ach', [writer.end()])
}

async function depositChecks(stage: Stage): Promise<void> {
  const stranger = { name: 'Hearsay Holdings', number: '90317', invoice: '', cents: 27_500 }
  const checks = [...CHECKS.map((check) => ({ ...check, name: COMPANIES[check.payer].name })), stranger].map(
    ({ name, number, invoice, cents }): Remittance => ({
      ...{ paymentId: number, reference: number, movement: 'check', effectiveDate: stage.dateOf(-1) },
      ...(invoice ? paying(invoice, cents) : { amountCents: cents, lines: [] }),
      buyer: { name },
      seller: nonesuch,
    }),
  )
  const heading = {
    recipientId: NETWORK_EDI_ID.id,
    fileNumber: 1,
    now: stage.context.clock.now(),
    lockboxNumber: LOCKBOX,
  }
  await dropIn(stage, 'pretend', 'lockbox.txt', writeRemittanceLockbox([checks], heading))
}

/** Remittance that came alone meets its ACH credit. A lockbox brings two checks that apply themselves, and a stranger's. */
export const bankReceipts: Moment[] = [
  { day: -12, time: '09:20', play: prepare },
  { day: -4, time: '13:10', play: advise },
  { day: -2, time: '07:05', play: receiveCredit },
  { day: -1, time: '14:25', play: depositChecks },
]
