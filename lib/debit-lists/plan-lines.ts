import type { AuthorizedDebit } from '@/lib/core/authorized-debit'
import { addBankingDays } from '@/lib/core/banking-calendar'
import { memoize } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { LIMITS } from '@/lib/core/limits'
import type { DebitListFormat } from '@/lib/core/vocabulary'
import type { OutOfStep } from './debit-standing'

export interface PlannedLine extends AuthorizedDebit {
  bankId: string
  format: DebitListFormat
  paymentId: string
  returnCount: number
}

/**
 * The lines that bring each bank up to date: by account, and a payment's delete before its add. A payment
 * with an account that could not be decrypted gets none, so that it stops no other.
 */
export function planLines(
  payments: readonly OutOfStep[],
  accounts: ReadonlyMap<string | null, AuthorizedDebit['account']>,
): PlannedLine[] {
  const lastDateFor = memoize((date: IsoDate) => addBankingDays(date, LIMITS.debitWindowDays))
  const lines: PlannedLine[] = []
  for (const { stale, staleItem, needsAdd, bankId, format, effectiveDate, ...payment } of payments) {
    const account = accounts.get(payment.accountVersionId)
    const staleAccount = stale && accounts.get(stale.accountVersionId)
    if (!account || staleAccount === undefined) continue
    if (stale && staleAccount && staleItem) {
      // A bank that has stopped asking still hears of the end of what it was told, in the format of then.
      const staleFormat =
        (staleItem.bankId === bankId ? format : null) ?? (staleItem.format as DebitListFormat)
      lines.push({
        ...payment,
        ...stale,
        action: 'delete',
        account: staleAccount,
        bankId: staleItem.bankId,
        format: staleFormat,
      })
    }
    if (needsAdd && bankId && format && payment.companyId) {
      const dates = { firstDate: effectiveDate, lastDate: lastDateFor(effectiveDate) }
      lines.push({
        ...payment,
        ...dates,
        action: 'add',
        account,
        companyId: payment.companyId,
        bankId,
        format,
      })
    }
  }
  return lines.sort((a, b) => a.account.id.localeCompare(b.account.id))
}
