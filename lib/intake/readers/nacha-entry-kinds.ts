import { errorAt, warningAt, type Problem } from '@/lib/core/problems'
import { cleanText, matchKey } from '@/lib/core/text'
import { directionOf, TRANSACTION_CODES, type Direction } from '@/lib/formats/nacha/codes'
import { locate } from '@/lib/formats/nacha/findings'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import type { NachaBatch } from '@/lib/formats/nacha/read-headers'
import { namesResemble } from '../admission/partner-index'
import type { NachaSender } from './nacha-sender'

const BUSINESS_CLASSES = ['CCD', 'CTX']
const OFFSET_NAME = /^offset(?:entry|record|account)?$/

const isReport = (entry: NachaEntry): boolean =>
  entry.response !== undefined || TRANSACTION_CODES.get(entry.transactionCode)?.purpose === 'return'

/** Tells a company's payments from the other entries of its file. It must see each entry, in order. */
export class EntryKinds {
  private batch?: NachaBatch
  /** What an offset could balance: the last payment, or those since the last offset in the batch or the file. */
  private open: Record<Direction, { last: number; batch: number; file: number }> = {
    credit: { last: 0, batch: 0, file: 0 },
    debit: { last: 0, batch: 0, file: 0 },
  }

  constructor(private readonly sender: NachaSender & { name: string }) {}

  /** A note for an entry that is no payment and does no harm. */
  passOver(entry: NachaEntry): Problem | undefined {
    if (entry.batch !== this.batch) this.open.credit.batch = this.open.debit.batch = 0
    this.batch = entry.batch
    if (isReport(entry) || !this.isOwn(entry.batch)) return undefined
    const note = (kind: string, message: string): Problem =>
      warningAt(locate(entry.recordNumber), `${kind}_passed_over`, message)

    if (TRANSACTION_CODES.get(entry.transactionCode)?.purpose === 'prenote')
      return note(
        'prenote',
        'This prenote pays nothing, and was passed over. Accounts come from your agreements.',
      )
    if (matchKey(entry.batch.description).startsWith('reversal'))
      return note(
        'reversal',
        'This reversal was passed over, and nothing was reversed. Cancel or reverse the payment on its page.',
      )

    const isCredit = directionOf(entry.transactionCode) === 'credit'
    const [same, opposite] = isCredit
      ? [this.open.credit, this.open.debit]
      : [this.open.debit, this.open.credit]
    if (this.isOffset(entry, Object.values(opposite))) {
      opposite.last = opposite.batch = opposite.file = 0
      return note(
        'offset',
        'This entry is an offset to your own account. It is not a payment, and was passed over.',
      )
    }
    same.last = entry.amountCents
    same.batch += entry.amountCents
    same.file += entry.amountCents
    return undefined
  }

  /** Why an entry cannot be paid, whatever else it says. */
  refusals(entry: NachaEntry): Problem[] {
    const { batch } = entry
    const refuse = (code: string, message: string): Problem[] => [
      errorAt(locate(entry.recordNumber), code, message),
    ]
    if (isReport(entry))
      return refuse(
        'return_from_company',
        'This is a return or a notification of change, which only a bank can report. Ask your bank to upload it.',
      )
    if (!this.isOwn(batch))
      return refuse(
        'wrong_sender',
        `Its batch is from "${cleanText(batch.companyName)}", but you are signed in as ${this.sender.name}. Correct the batch's company name, or sign in as that company.`,
      )
    if (!BUSINESS_CLASSES.includes(batch.secCode))
      return refuse(
        'unsupported_entry_class',
        'Only payments between businesses are made here. Export it as CCD or CTX, or send it to your bank.',
      )
    if (matchKey(batch.description) === 'retrypymt')
      return refuse(
        'retry_order',
        'This is a retry, which a file cannot start. Retry the returned payment on its page, where the attempts are counted.',
      )
    return []
  }

  private isOwn({ companyId, companyName }: NachaBatch): boolean {
    return (
      this.sender.companyIds.includes(companyId) ||
      (matchKey(companyName) !== '' && namesResemble(companyName, this.sender.name))
    )
  }

  /** An account that is not known here needs both the name and the amount of an offset, lest a payment be lost. */
  private isOffset(entry: NachaEntry, balances: number[]): boolean {
    if (this.sender.ownsAccount(entry.routingNumber, entry.accountNumber)) return true
    if (entry.amountCents === 0 || !balances.includes(entry.amountCents)) return false
    const name = matchKey(entry.name)
    const ownNames = [entry.batch.companyName, this.sender.name].map(matchKey)
    return (
      ownNames.includes(name) || OFFSET_NAME.test(name) || OFFSET_NAME.test(matchKey(entry.identification))
    )
  }
}
