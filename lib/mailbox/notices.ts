import { formatDate } from '@/lib/core/dates'
import { otherSide } from '@/lib/core/mechanisms'
import { formatCents } from '@/lib/core/money'
import type { Side } from '@/lib/core/payment-order'
import { countOf } from '@/lib/core/text'
import type { RemittanceHead } from '@/lib/payments/load-remittances'
import type { Recipient } from './deliver-to-each'

export interface Notice {
  /** Completes `3 payments from a customer …`. */
  happened: string
  /** The sides that are told, each with what it means for them. */
  tells: Partial<Record<Side, string>>
  /** Leaves out the payments that its reader has never been told of, since they would be no news. */
  onlyAfter?: 'remittance' | 'debitNotice'
}

export const NOTICES = {
  cancelled: {
    happened: 'cancelled',
    onlyAfter: 'remittance',
    tells: {
      seller:
        'No money will come for what is listed below.\nIf you have already applied the remittance, reopen those invoices.',
    },
  },
  debitWithdrawn: {
    happened: 'cancelled',
    onlyAfter: 'debitNotice',
    tells: { buyer: 'You were given notice of what is listed below. It will not be debited after all.' },
  },
  fileRefused: {
    happened: 'rescheduled',
    tells: {
      buyer:
        'The bank refused the file that held what is listed below, so no money moved, whatever an earlier notice said.\nIt will go in a new file, with the date shown. Do not pay it again.',
      seller:
        'The bank refused the file that held what is listed below, so no money moved, whatever an earlier notice said.\nIt will go in a new file, with the date shown. The remittance still stands.',
    },
  },
  // The seller gets the usual notice of a cancellation.
  fileRefusedAfterEnd: {
    happened: 'cancelled',
    tells: {
      buyer:
        'The bank refused the file that held what is listed below, so no money moved, whatever an earlier notice said.\nThe agreement has since ended or changed, so it will not go in a new file. If it is still owed, pay it another way.',
    },
  },
  settled: {
    happened: 'settled',
    tells: {
      buyer: 'The bank sent what is listed below, its date has passed, and no return has come so far.',
      seller:
        'The bank sent what is listed below, its date has passed, and no return has come so far.\nYour bank statement is the record of what reached your account.',
    },
  },
} satisfies Record<string, Notice>

export type NoticeName = keyof typeof NOTICES

const PREPOSITIONS: Record<Side, string> = { buyer: 'to', seller: 'from' }

/** `3 payments from Fernhill Grocers cancelled`. */
export function noticeTitle(notice: Notice, to: Side, { paymentCount, counterpartyName }: Recipient): string {
  const party = counterpartyName === null ? '' : ` ${PREPOSITIONS[to]} ${counterpartyName}`
  return `${countOf(paymentCount, 'payment')}${party} ${notice.happened}`
}

export async function* writeNotice(
  notice: Notice,
  to: Side,
  recipient: Recipient,
  batches: AsyncIterable<RemittanceHead[]>,
): AsyncGenerator<string> {
  const describe = (payment: RemittanceHead): string =>
    `Payment ${payment.reference}: ${formatCents(payment.amountCents)} ${PREPOSITIONS[to]} ` +
    `${payment[otherSide(to)].name}, dated ${formatDate(payment.effectiveDate)}\n`

  yield `${noticeTitle(notice, to, recipient)}\n\n${notice.tells[to]}\n\n`
  for await (const batch of batches) yield batch.map(describe).join('')
  yield `\nTotal: ${formatCents(recipient.amountCents)}\n`
}
