import { formatDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { countOf } from '@/lib/core/text'
import { describeTypeCode, kindOfTypeCode } from '@/lib/formats/bai/bai2-codes'
import {
  type Bai2Account,
  Bai2Reader,
  type Bai2Transaction,
  looksLikeBai2,
} from '@/lib/formats/bai/bai2-reader'
import { readRemittanceText } from '@/lib/formats/bai/bai2-remittance-text'
import { placeOfRecord } from '@/lib/formats/bai/findings'
import type { InspectedDocument, Inspector } from './inspection'

interface Activity {
  count: number
  credit: bigint
  debit: bigint
}

export const bai2Inspector: Inspector = {
  format: 'bai2',
  name: 'BAI2',
  recognizes: looksLikeBai2,
  async inspect(open, emit) {
    const accounts = new Map<Bai2Account, Activity>()
    const reader = new Bai2Reader((account) => accounts.set(account, { count: 0, credit: 0n, debit: 0n }))
    for await (const transactions of reader.read(open())) {
      for (const transaction of transactions) {
        emit(inspectTransaction(transaction))
        const activity = transaction.account && accounts.get(transaction.account)
        if (!activity) continue
        const kind = kindOfTypeCode(transaction.typeCode)
        activity.count++
        if (kind === 'credit' || kind === 'debit') activity[kind] += BigInt(transaction.amountCents ?? 0)
      }
    }
    return { outline: Array.from(accounts, describeAccount), problems: reader.problems.toArray() }
  },
}

/** A debit's amount is negative. */
function inspectTransaction(transaction: Bai2Transaction): InspectedDocument {
  const { typeCode, account, amountCents, text } = transaction
  const remittance = readRemittanceText(text)
  const signedCents = amountCents && kindOfTypeCode(typeCode) === 'debit' ? -amountCents : amountCents
  return {
    type: 'transaction',
    description: describeTypeCode(typeCode),
    location: placeOfRecord(transaction.recordNumber),
    reference: remittance?.reference ?? (transaction.reference || transaction.bankReference || null),
    amountCents: signedCents ?? remittance?.amountCents ?? null,
    date: account?.date,
    currency: account?.currency,
    payer: remittance?.buyer.name,
    payee: remittance?.seller.name,
    // A bank's own text can hold account numbers.
    memo: remittance ? remittance.memo : text.replace(/\d{5,}/g, mask) || undefined,
    lines: remittance?.lines ?? [],
  }
}

function mask(number: string): string {
  return `••••${number.length > 4 ? number.slice(-4) : ''}`
}

function describeAccount([{ number, date, currency }, { count, credit, debit }]: [
  Bai2Account,
  Activity,
]): string {
  return (
    `Account ${mask(number)}${date ? ` on ${formatDate(date)}` : ''}, in ${currency}: ` +
    `${countOf(count, 'transaction')}, credits ${formatCents(credit)}, debits ${formatCents(debit)}`
  )
}
