import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { ProblemList } from '@/lib/core/problems'
import { countOf } from '@/lib/core/text'
import { type LockboxDeposit, LockboxReader, looksLikeLockbox } from '@/lib/formats/bai/lockbox-reader'
import { inspectReceipt } from './inspect-receipt'
import type { Inspector } from './inspection'

export const lockboxInspector: Inspector = {
  format: 'bai-lockbox',
  name: 'BAI lockbox',
  recognizes: looksLikeLockbox,
  async inspect(open, emit) {
    const deposits: LockboxDeposit[] = []
    const reader = new LockboxReader((deposit) => deposits.push(deposit))
    const balances = new ProblemList()
    for await (const receipts of reader.read(open())) {
      for (const receipt of receipts) {
        const { document, problems } = inspectReceipt(receipt, 'receipt')
        emit(document)
        balances.addAll(problems)
      }
    }
    return {
      outline: deposits.map(describeDeposit),
      problems: [...reader.problems.toArray(), ...balances.toArray()],
    }
  },
}

function describeDeposit({ lockbox, date, count, cents }: LockboxDeposit): string {
  const total = Number.isNaN(cents) ? '' : `, ${formatCents(BigInt(cents))}`
  return `Lockbox ${lockbox}${date ? ` on ${formatDate(date)}` : ''}: ${countOf(count, 'item')}${total}`
}
