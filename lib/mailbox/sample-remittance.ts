import type { Context } from '@/lib/context'
import { toEastern, type IsoDate } from '@/lib/core/dates'
import { parseInput } from '@/lib/core/parse-input'
import { REMITTANCE_COLUMNS } from '@/lib/core/remittance-settings'
import { routingCheckDigit } from '@/lib/core/routing-number'
import type { DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { CELLS, cellText } from '@/lib/formats/remittance/remittance-rows'
import { adviceTable } from '@/lib/formats/remittance/write-remittance-pdf'
import type { Actor } from '@/lib/identity/actor'
import { remittanceSettingFields } from '@/lib/partners/fields'
import type { Download } from './download-item'
import { loadAddressee, type Owner } from './load-addressee'
import { standingWriter } from './remittance-formats'

/** A format that is not text is shown as the table that it holds. */
export type Sample =
  | { text: string }
  | { headers: readonly string[]; rows: { cells: readonly string[]; notes?: readonly string[] }[] }

const ACCOUNT = { routingNumber: `09990009${routingCheckDigit('09990009')}`, number: '1234567890' }

function inventPayment(sellerName: string, effectiveDate: IsoDate): DepositedRemittance {
  const invoice = { kind: 'item', qualifier: 'IV' } as const
  return {
    paymentId: 'pay_sample',
    reference: '20417',
    amountCents: 134_750,
    effectiveDate,
    movement: 'debit',
    buyer: { name: 'Sample Café Supply', code: 'C-17' },
    seller: { name: sellerName, code: 'V-9' },
    account: ACCOUNT,
    lines: [
      {
        ...invoice,
        invoice: '00731',
        purchaseOrder: 'PO-88',
        grossCents: 100_000,
        discountCents: 2000,
        adjustments: [{ amountCents: -4500, reason: '04', reference: 'DM-12' }],
        paidCents: 93_500,
      },
      { ...invoice, invoice: '00748', grossCents: 41_250, adjustments: [], paidCents: 41_250 },
    ],
  }
}

async function prepare(
  context: Context,
  actor: Actor,
  settings: unknown,
): Promise<{ to: Owner; payment: DepositedRemittance }> {
  const to = {
    ...(await loadAddressee(context, actor.organizationId)),
    ...parseInput(remittanceSettingFields, settings),
  }
  return {
    to: { ...to, account: ACCOUNT },
    payment: inventPayment(to.name, toEastern(context.clock.now()).date),
  }
}

/** An invented payment to an invented account, written with settings that need not be saved yet. */
export async function downloadSample(context: Context, actor: Actor, settings: unknown): Promise<Download> {
  const { to, payment } = await prepare(context, actor, settings)
  const writer = standingWriter(to.remittanceFormat)
  return {
    name: `sample-remittance.${writer.extension}`,
    content: writer.write([[payment]], { ...to, context }),
  }
}

export async function showSample(context: Context, actor: Actor, settings: unknown): Promise<Sample> {
  const { to, payment } = await prepare(context, actor, settings)
  if (to.remittanceFormat === 'pdf') {
    const { columns, rows } = adviceTable(payment)
    return { headers: columns.map(({ header }) => header), rows: [...rows] }
  }
  if (to.remittanceFormat === 'xlsx') {
    const headers = to.remittanceColumns ?? REMITTANCE_COLUMNS
    const rows = payment.lines.map((line) => ({
      cells: headers.map((header) => cellText(CELLS[header]({ payment, line }))),
    }))
    return { headers, rows }
  }
  let text = ''
  for await (const piece of standingWriter(to.remittanceFormat).write([[payment]], { ...to, context }))
    text += Buffer.from(piece).toString()
  return { text: to.remittanceFormat === 'json' ? JSON.stringify(JSON.parse(text), null, 2) : text }
}
