import type { Transaction } from '@/lib/context'
import { memoize } from '@/lib/core/collections'
import { toEastern } from '@/lib/core/dates'
import { newId } from '@/lib/core/ids'
import { isError, warningAt, type Problem } from '@/lib/core/problems'
import { cleanText } from '@/lib/core/text'
import type { Outcome } from '@/lib/core/vocabulary'
import { loadSender } from '@/lib/intake/admission/load-sender'
import { loadRelationships, type Party } from '@/lib/intake/admission/relationships'
import type { UploadRow } from '@/lib/intake/upload-queue'
import { hashAccountNumber } from '@/lib/partners/account-numbers'
import { lockBooks } from '@/lib/receivables/lock-books'
import { findRepeats, type BankReceipt } from './earlier-receipts'
import { loadCustomerFinder, type Holder } from './find-customers'
import { findOwnPayments } from './own-payments'
import { numberKey, tidyReceipt, type ReportedReceipt } from './reported-receipt'

export interface ReceiptVerdict {
  reported: ReportedReceipt
  outcome: Outcome
  problems: Problem[]
  /** Missing if it is rejected. */
  item?: BankReceipt
  /** One of Remitbox's own payments, seen at the seller's bank for the first time. */
  isOwn?: boolean
}

function itemFrom(
  { vault, clock }: Transaction,
  uploadId: string,
  receipt: ReportedReceipt,
  holder: Holder,
  buyer: Party | undefined,
): BankReceipt & { identification?: string } {
  const { source, movement, payer, reference, checkNumber, traceNumber, amountCents, lines } = receipt
  const id = newId('dep')
  const numbers = [reference, checkNumber, traceNumber].map((text) => numberKey(text ?? '')).filter(Boolean)
  return {
    ...{ id, uploadId, ...holder, source, movement, amountCents, lines },
    buyerId: buyer?.id ?? null,
    payerName: buyer?.name ?? payer.name ?? '',
    customerCode: buyer?.code ?? (cleanText(payer.codes?.at(-1) ?? '') || null),
    payerAccountHash: payer.account?.number ? hashAccountNumber(vault, payer.account.number) : null,
    reference: reference ?? checkNumber ?? (traceNumber || id),
    numbers: [...new Set(numbers)],
    checkNumber: numberKey(checkNumber ?? '') || null,
    traceNumber: traceNumber ?? null,
    identification: receipt.identification,
    date: receipt.date ?? toEastern(clock.now()).date,
    memo: receipt.memo ?? null,
    lineCount: lines.length,
    itemId: null,
    receiptId: null,
    paymentId: null,
    createdAt: clock.now(),
  }
}

/** Finds each receipt's seller and payer, and whether it has been counted already. It writes nothing. */
export async function judgeReceipts(
  tx: Transaction,
  upload: UploadRow,
  receipts: readonly ReportedReceipt[],
): Promise<ReceiptVerdict[]> {
  const findCustomer = await loadCustomerFinder(tx, upload.organizationId)
  const loadSeller = memoize(async (id: string) => loadSender(tx, id, await loadRelationships(tx, id)))
  const verdicts: ReceiptVerdict[] = []
  for (const reported of receipts.map(tidyReceipt)) {
    const holder = reported.problems.find(isError) ?? findCustomer(reported)
    if ('severity' in holder) {
      verdicts.push({ reported, outcome: 'rejected', problems: [holder] })
      continue
    }
    const payers = (await loadSeller(holder.sellerId)).partners.seller.candidates(reported.payer)
    const item = itemFrom(tx, upload.id, reported, holder, payers.length === 1 ? payers[0]!.buyer : undefined)
    verdicts.push({ reported, outcome: 'accepted', problems: reported.problems, item })
  }

  const items = verdicts.flatMap(({ item }) => item ?? [])
  if (upload.status !== 'checking') await lockBooks(tx, [...new Set(items.map(({ sellerId }) => sellerId))])
  const repeats = await findRepeats(tx, items)
  const own = await findOwnPayments(tx, items)
  return verdicts.map((verdict) => {
    const { item, reported } = verdict
    if (!item || !(own.has(item) || repeats.has(item))) return verdict
    const problem = own.has(item)
      ? warningAt(
          reported.location,
          'own_payment',
          'This payment was made through Remitbox, so your customer has it already.',
        )
      : warningAt(
          reported.location,
          'duplicate',
          'This same item was reported before, so it is not counted again.',
        )
    return {
      reported,
      outcome: 'duplicate',
      problems: [problem],
      item: { ...item, paymentId: own.get(item) ?? null },
      isOwn: !repeats.has(item),
    }
  })
}
