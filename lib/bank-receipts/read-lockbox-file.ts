import type { Stream } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import type { LockboxReceipt } from '@/lib/core/lockbox-receipt'
import { errorAt, ProblemList, type Problem } from '@/lib/core/problems'
import { matchKey } from '@/lib/core/text'
import { LockboxReader } from '@/lib/formats/bai/lockbox-reader'
import { X12Parser, type X12Document } from '@/lib/formats/x12/x12-parser'
import { PassedOver } from './passed-over'
import { TOO_MANY_RECEIPTS, type ReceiptFile, type ReportedReceipt } from './reported-receipt'

/** Reads to the end before anything is applied, since damage can show only there. */
async function gather(batches: AsyncIterable<LockboxReceipt[]>, problems: ProblemList): Promise<ReceiptFile> {
  const receipts: ReportedReceipt[] = []
  const passedOver = new PassedOver()
  for await (const batch of batches) {
    for (const { kind, payer, customerCode, payerAccount, amountCents = 0, ...rest } of batch) {
      if (kind === 'no_money' || kind === 'debit' || kind === 'reversal') passedOver.add(kind, rest.location)
      else if (receipts.length === LIMITS.receiptsPerFile) return { receipts, problems: [TOO_MANY_RECEIPTS] }
      else
        receipts.push({
          ...rest,
          source: 'lockbox',
          movement: kind === 'electronic' ? 'credit' : 'check',
          checkNumber: kind === 'electronic' ? undefined : rest.checkNumber,
          account: rest.depositAccount,
          payer: { name: payer, codes: customerCode ? [customerCode] : [], account: payerAccount },
          amountCents,
          problems: [],
        })
    }
  }
  return { receipts, problems: [...problems.toArray(), ...passedOver.warnings()] }
}

export function readBaiLockbox(chunks: Stream<Uint8Array>): Promise<ReceiptFile> {
  const reader = new LockboxReader()
  return gather(reader.read(chunks), reader.problems)
}

/** `senderIds` are what the bank may call itself in the ISA. A fault in any set rejects the file, since its totals are in doubt. */
export function read823(chunks: Stream<Uint8Array>, senderIds: readonly string[]): Promise<ReceiptFile> {
  const parser = new X12Parser()
  const problems = new ProblemList()

  function receiptsOf({ set, receipts, problems: found }: X12Document): LockboxReceipt[] {
    const message = 'Of X12 documents, a bank can send only an 823 lockbox file here. Take this one out.'
    problems.addAll(
      receipts ? found : [errorAt(`segment ${set.segmentNumber}, ST01`, 'unsupported_document', message)],
    )
    return receipts ?? []
  }

  function checkEnvelopes(): Problem[] {
    return parser.interchanges.flatMap(({ sender, isTest, segmentNumber }) => {
      const place = `segment ${segmentNumber}, ISA`
      if (!senderIds.some((id) => matchKey(id) === matchKey(sender.id)))
        return errorAt(
          `${place}06`,
          'wrong_sender',
          `The sender is not your bank. Send it as ${senderIds.join(' or ')}.`,
        )
      const message = 'This is marked as a test, so it was only checked. Mark it P to deliver its receipts.'
      return isTest ? errorAt(`${place}15`, 'test_interchange', message) : []
    })
  }

  async function* batches(): AsyncGenerator<LockboxReceipt[]> {
    for await (const chunk of chunks) yield parser.push(chunk).flatMap(receiptsOf)
    yield parser.end().flatMap(receiptsOf)
    problems.putFirst(
      parser.problems.hasErrors
        ? parser.problems.toArray()
        : [...checkEnvelopes(), ...parser.problems.toArray()],
    )
  }
  return gather(batches(), problems)
}
