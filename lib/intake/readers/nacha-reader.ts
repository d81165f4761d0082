import type { PaymentOrder } from '@/lib/core/payment-order'
import { errorAt, isError, ProblemList, type Problem } from '@/lib/core/problems'
import { locate } from '@/lib/formats/nacha/findings'
import { looksLikeNacha, NachaReader } from '@/lib/formats/nacha/nacha-reader'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import { EntryKinds } from './nacha-entry-kinds'
import { orderFromEntry } from './nacha-order'
import type { NachaSender } from './nacha-sender'
import type { Acknowledgment, UploadReader, UploadReading } from './upload-reader'

/** These matter to a bank, and the file goes to none. */
const BANK_WARNINGS = new Set([
  'trace_order',
  'trace_bank',
  'batch_order',
  'block_count',
  'missing_filler',
  'invalid_modifier',
])

/** Reads the NACHA file that a company's accounts-payable or billing system wrote for its bank. */
export function nachaReaderFor(sender: NachaSender): UploadReader {
  return {
    format: 'nacha',
    recognizes: looksLikeNacha,
    open: (chunks, { name }) => new NachaReading(chunks, { ...sender, name }),
  }
}

class NachaReading implements UploadReading {
  readonly problems = new ProblemList()
  readonly envelopes = []
  rejectsWhole = false
  private readonly kinds: EntryKinds

  constructor(
    private readonly chunks: AsyncIterable<Uint8Array>,
    private readonly sender: NachaSender & { name: string },
  ) {
    this.kinds = new EntryKinds(sender)
  }

  async *orders(): AsyncGenerator<PaymentOrder[]> {
    const reader = new NachaReader({ forPaying: true })
    let orderCount = 0
    for await (const entries of reader.read(this.chunks)) {
      const filed = await this.sender.findFiled(entries.map(({ identification }) => identification))
      const repeated = entries.find(({ identification }) => filed.has(identification))
      if (repeated) return this.refuse([ownBankFile(repeated)])
      const orders = entries.flatMap((entry) => this.orderFrom(entry))
      orderCount += orders.length
      yield orders
    }
    const problems = reader.summary().problems.filter(({ code }) => !BANK_WARNINGS.has(code))
    if (problems.some(isError)) return this.refuse(problems)
    this.problems.addAll(problems)
    if (orderCount === 0)
      this.refuse([
        errorAt('file', 'no_payments', 'The file holds no payments. Check that the right one was exported.'),
      ])
  }

  async *acknowledgments(): AsyncGenerator<Acknowledgment> {}

  private orderFrom(entry: NachaEntry): PaymentOrder[] {
    const note = this.kinds.passOver(entry)
    if (!note) return [orderFromEntry(entry, this.kinds.refusals(entry))]
    this.problems.add(note)
    return []
  }

  private refuse(problems: Problem[]): void {
    this.rejectsWhole = true
    this.problems.putFirst(problems)
  }
}

function ownBankFile({ recordNumber }: NachaEntry): Problem {
  const message =
    'This entry is from a bank file that Remitbox made, so its payment exists already and would be paid twice. Upload only files from your own system.'
  return errorAt(locate(recordNumber), 'own_bank_file', message)
}
