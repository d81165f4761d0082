import { LIMITS } from '@/lib/core/limits'
import { isError, warningAt } from '@/lib/core/problems'
import { cleanText, matchKey } from '@/lib/core/text'
import { directionOf, TRANSACTION_CODES } from '@/lib/formats/nacha/codes'
import { widthOf } from '@/lib/formats/nacha/fields'
import { locate } from '@/lib/formats/nacha/findings'
import { BATCH_HEADER } from '@/lib/formats/nacha/layouts'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import { inAddenda, readRemittance } from '@/lib/formats/nacha/read-remittance'
import { namedInField } from '@/lib/intake/readers/named-in-field'
import { PassedOver, type PassedOverKind } from './passed-over'
import { TOO_MANY_RECEIPTS, type ReceiptFile, type ReportedReceipt } from './reported-receipt'

function otherKindOf({ transactionCode, batch, amountCents }: NachaEntry): PassedOverKind | undefined {
  const purpose = TRANSACTION_CODES.get(transactionCode)?.purpose
  if (purpose === 'prenote') return 'prenote'
  if (matchKey(batch.description).startsWith('reversal')) return 'reversal'
  if (directionOf(transactionCode) === 'debit') return 'debit'
  return purpose !== 'live' || amountCents === 0 ? 'no_money' : undefined
}

function receiptFrom(entry: NachaEntry): ReportedReceipt {
  const { batch, routingNumber, accountNumber } = entry
  const { payment, freeText, problems } = readRemittance(entry)
  const isUnreadable = problems.some(isError)
  const message =
    'The remittance in the addenda is not sound, so your customer gets the money without its lines.'
  return {
    location: locate(entry.recordNumber),
    source: 'ach',
    movement: 'credit',
    account: { routingNumber, number: accountNumber },
    payer: {
      ...(payment?.payer.name
        ? { name: payment.payer.name }
        : namedInField(batch.companyName, widthOf(BATCH_HEADER.fields.companyName))),
      codes: payment?.payer.codes.filter((code) => code !== batch.companyId),
      account: payment?.payer.account,
    },
    reference: payment?.reference,
    traceNumber: cleanText(entry.traceNumber),
    identification: cleanText(entry.identification),
    amountCents: entry.amountCents,
    date: batch.effectiveDate,
    memo: payment?.memo ?? freeText,
    lines: isUnreadable ? [] : (payment?.lines ?? []),
    problems: isUnreadable ? [warningAt(inAddenda(entry), 'unreadable_remittance', message)] : [],
  }
}

/** Gathers the receipts among the entries of a bank's NACHA file that are not returns or changes. */
export class IncomingEntries {
  private readonly receipts: ReportedReceipt[] = []
  private readonly passedOver = new PassedOver()
  private isFull = false

  add(entry: NachaEntry): void {
    const kind = otherKindOf(entry)
    if (kind) this.passedOver.add(kind, locate(entry.recordNumber))
    else if (this.receipts.length < LIMITS.receiptsPerFile) this.receipts.push(receiptFrom(entry))
    else this.isFull = true
  }

  finish(): ReceiptFile {
    return {
      receipts: this.receipts,
      problems: this.isFull ? [TOO_MANY_RECEIPTS] : this.passedOver.warnings(),
    }
  }
}
