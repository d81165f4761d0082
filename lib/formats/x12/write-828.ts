import type { AuthorizedDebit } from '@/lib/core/authorized-debit'
import { groupBy } from '@/lib/core/collections'
import { decimalFromCents } from '@/lib/core/money'
import { type Envelope, InterchangeWriter } from './interchange-writer'
import { writeDate } from './values'

const ACTIONS = { add: '1', delete: '3' }

/** An 828 for each account, with a DAD for each single debit that is added or deleted. */
export function* write828(debits: readonly AuthorizedDebit[], envelope: Envelope): Generator<string> {
  const writer = new InterchangeWriter(envelope)
  writer.openGroup('DA')
  for (const ofAccount of groupBy(debits, ({ account }) => account.id).values()) {
    const { account, customerName } = ofAccount[0]!
    writer.openSet('828')
    const reference = `${writer.interchangeNumber}-${writer.setNumber}`
    writer.add('BAU', reference, 'ACH', '01', account.routingNumber, account.number, customerName)
    for (const debit of ofAccount) {
      const dates = [writeDate(debit.firstDate), writeDate(debit.lastDate)]
      const amount = decimalFromCents(debit.amountCents)
      writer.add('DAD', ACTIONS[debit.action], 'S', ...dates, debit.companyId, undefined, 'OP', amount)
      writer.add('NM1', 'PE', '2', debit.originatorName)
      writer.add('REF', 'TN', debit.reference)
    }
    writer.add('CTT', String(ofAccount.length))
    writer.closeSet()
    yield writer.take()
  }
  writer.closeGroup()
  yield writer.close()
}
