import type { Stream } from '@/lib/core/collections'
import { decimalFromCents, sumCents } from '@/lib/core/money'
import type { Remittance } from '@/lib/core/remittance'
import type { Addressee, DepositAccount, DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { type Deposit, inDepositOrder, requireAccount } from '@/lib/formats/remittance/deposits'
import { type Envelope, InterchangeWriter } from './interchange-writer'
import { writeDate } from './values'
import { METHOD_OF, writeItem, writeParty, writeStandAlone } from './write-820-set'

/** A deposit's totals come before its payments, so no more than this is held before a set is written. */
const HELD = { payments: 999, lines: 20_000 }

interface HeldDeposit extends Deposit {
  account: DepositAccount
  payments: Remittance[]
  lines: number
}

/** Each set is one deposit of one batch. A file with no payments has one set with no deposit. */
export async function* writeRemittance823(
  remittances: Stream<DepositedRemittance[]>,
  envelope: Envelope,
  to: Pick<Addressee, 'name' | 'account' | 'lockboxNumber'>,
): AsyncGenerator<string> {
  const writer = new InterchangeWriter(envelope)
  let held: HeldDeposit | undefined
  const writeSet = (): void => {
    const account = held?.account ?? to.account
    writer.openSet('823')
    if (account) writer.add('N1', 'BK', undefined, '13', account.routingNumber)
    writer.add('N1', 'PE', to.name)
    writer.add('TRN', '1', `${writer.interchangeNumber}-${writer.setNumber}`)
    writer.add('DTM', '097', writer.date, writer.time)
    if (held) writeDeposit(writer, to.lockboxNumber, held)
    writer.closeSet()
    held = undefined
  }

  writer.openGroup('LB')
  for await (const batch of remittances) {
    for (const [remittance, deposit] of inDepositOrder(batch, to.account)) {
      if (
        held &&
        (held.key !== deposit.key || held.payments.length === HELD.payments || held.lines >= HELD.lines)
      )
        writeSet()
      held ??= {
        ...deposit,
        account: requireAccount(remittance, deposit, 'an X12 823'),
        payments: [],
        lines: 0,
      }
      held.payments.push(remittance)
      held.lines += remittance.lines.length
    }
    yield writer.take()
  }
  writeSet()
  writer.closeGroup()
  yield writer.close()
}

function writeDeposit(
  writer: InterchangeWriter,
  lockbox: string,
  { date, account, payments }: HeldDeposit,
): void {
  const total = decimalFromCents(sumCents(payments, ({ amountCents }) => amountCents))
  const count = String(payments.length)
  writer.add(
    'DEP',
    lockbox,
    writeDate(date),
    undefined,
    writer.setNumber,
    '01',
    account.routingNumber,
    undefined,
    account.number,
  )
  writer.add('AMT', '3', total)
  writer.add('QTY', '41', '1')
  writer.add('QTY', '42', count)
  writer.add('BAT', writeDate(date), undefined, writer.setNumber)
  writer.add('AMT', '2', total)
  writer.add('QTY', '42', count)
  for (const payment of payments) writePayment(writer, payment)
}

function writePayment(writer: InterchangeWriter, payment: Remittance): void {
  // An 823 has no NTE for a payment or an invoice.
  const writeMemo = (memo?: string): void => {
    if (memo) writer.add('REF', 'ZZ', undefined, memo)
  }
  writer.add('BPR', 'I', decimalFromCents(payment.amountCents), 'C', METHOD_OF[payment.movement])
  writer.add('TRN', '1', payment.reference)
  writeMemo(payment.memo)
  // With no ENT to end an invoice's loop, an adjustment stands alone only before the payer is named.
  for (const line of payment.lines) if (line.kind === 'adjustment') writeStandAlone(writer, line)
  writeParty(writer, payment, 'buyer')
  writeParty(writer, payment, 'seller')
  for (const line of payment.lines) if (line.kind === 'item') writeItem(writer, line, writeMemo)
}
