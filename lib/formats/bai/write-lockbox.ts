import { slices, type Stream } from '@/lib/core/collections'
import { formatCents, sumCents } from '@/lib/core/money'
import type { Remittance } from '@/lib/core/remittance'
import { largestIn, type Layout, NachaValueError, widthOf, writeRecord } from '@/lib/formats/nacha/fields'
import type { DepositedRemittance } from '@/lib/formats/remittance/addressee'
import { type Deposit, inDepositOrder } from '@/lib/formats/remittance/deposits'
import { DoesNotFit } from '@/lib/formats/remittance/does-not-fit'
import { type Heading, writeStamp, writeYymmdd } from './heading'
import {
  BATCH_TOTAL,
  FILE_HEADER,
  FILE_TRAILER,
  LINE,
  LOCKBOX_HEADER,
  LOCKBOX_RECORD_CHARS,
  LOCKBOX_TOTAL,
  MARKS,
  OVERFLOW_INDICATORS,
  PAYMENT,
  SERVICE,
} from './lockbox-layouts'
import { type Overflow, overflowsOf, plain } from './lockbox-overflow'

const MOST = {
  overflows: largestIn(LINE.fields.sequence),
  batchItems: largestIn(BATCH_TOTAL.fields.count),
  batchNumber: largestIn(BATCH_TOTAL.fields.batch),
  depositItems: largestIn(LOCKBOX_TOTAL.fields.count),
  // A batch's total is as wide, so it cannot overflow before its deposit's does.
  depositCents: largestIn(LOCKBOX_TOTAL.fields.cents),
  records: largestIn(FILE_TRAILER.fields.count),
}
/** What one more item may bring with it: the last deposit's totals, its own header and totals, and the trailer. */
const CONTROL_RECORDS = 6

const METHODS = { debit: 'A', credit: 'A', check: 'C', none: 'N' }

type Values = Record<string, string | number | undefined>
interface Totals {
  count: number
  cents: number
}

type LockboxHeading = Heading & { lockboxNumber: string }
type OpenDeposit = Totals & { key: string; date: string; lockbox: string }

/** Throws `DoesNotFit` for a payment that the layout cannot hold. */
export async function* writeRemittanceLockbox(
  remittances: Stream<DepositedRemittance[]>,
  heading: LockboxHeading,
): AsyncGenerator<string> {
  const writer = new LockboxWriter(heading)
  for await (const batch of remittances) {
    for (const [remittance, deposit] of inDepositOrder(batch, heading.account)) {
      try {
        writer.addPayment(remittance, deposit)
      } catch (error) {
        if (!(error instanceof NachaValueError)) throw error
        throw new DoesNotFit(`Payment ${remittance.reference} cannot go in a lockbox file. ${error.message}`)
      }
    }
    yield writer.take()
  }
  writer.closeFile()
  yield writer.take()
}

function originOf({ account }: Pick<Deposit, 'account'>): string {
  return (account?.routingNumber ?? '').padStart(widthOf(FILE_HEADER.fields.origin), '0')
}

class LockboxWriter {
  private readonly route: Values
  private text = ''
  private records = 0
  private batchNumber = 0
  private deposit?: OpenDeposit
  private batch?: Totals

  constructor(private readonly heading: LockboxHeading) {
    this.route = { destination: heading.recipientId, origin: originOf(heading) }
    this.openFile()
  }

  /** More overflow records than can be numbered make several items, each for the lines that it carries. */
  addPayment(remittance: Remittance, deposit: Deposit): void {
    const parts = [...slices([...overflowsOf(remittance)], MOST.overflows)]
    const last = parts.pop() ?? []
    let restCents = remittance.amountCents
    for (const part of parts) {
      const cents = sumCents(part, ({ paidCents }) => paidCents)
      this.addItem(remittance, deposit, cents, part, MARKS.continued)
      restCents -= cents
    }
    this.addItem(remittance, deposit, restCents, last, MARKS.whole)
  }

  closeFile(): void {
    this.closeDeposit()
    this.add(FILE_TRAILER, { count: this.records + 1 })
  }

  take(): string {
    const { text } = this
    this.text = ''
    return text
  }

  private addItem(
    remittance: Remittance,
    into: Deposit,
    cents: number,
    overflows: Overflow[],
    mark: string,
  ): void {
    if (cents < 0) {
      const subject =
        cents === remittance.amountCents ? 'is for' : 'needs several lockbox items, and one would be for'
      throw new DoesNotFit(
        `Payment ${remittance.reference} ${subject} ${formatCents(cents)}, but a lockbox item cannot be for less than zero.`,
      )
    }
    const { deposit, batch } = this.makeRoom(into, cents, 1 + overflows.length)
    for (const totals of [deposit, batch]) {
      totals.count++
      totals.cents += cents
    }
    const place = { batch: this.batchNumber, item: batch.count }
    const { routingNumber, account, checkNumber } = PAYMENT.fields
    const { reference, buyer, seller, movement } = remittance
    const isCheckNumber = /^\d+$/.test(reference) && reference.length <= widthOf(checkNumber)
    this.add(PAYMENT, {
      ...place,
      cents,
      routingNumber: '0'.repeat(widthOf(routingNumber)),
      account: '0'.repeat(widthOf(account)),
      checkNumber: (isCheckNumber ? reference : '').padStart(widthOf(checkNumber), '0'),
      checkDate: deposit.date.slice(2) + deposit.date.slice(0, 2),
      payer: buyer.name,
      payee: seller.name,
      method: METHODS[movement],
      reference: plain(reference),
      customerCode: plain(buyer.code),
      mark,
    })
    overflows.forEach(({ layout, values }, index) => {
      const indicator = OVERFLOW_INDICATORS[index === overflows.length - 1 ? 'last' : 'more']
      this.add(layout, { ...values, ...place, sequence: index + 1, indicator })
    })
  }

  /** Starts a new batch, deposit or file wherever this item would overflow a count or a total. */
  private makeRoom(into: Deposit, cents: number, records: number): { deposit: OpenDeposit; batch: Totals } {
    if (this.records + records + CONTROL_RECORDS > MOST.records) {
      this.closeFile()
      this.openFile()
    }
    const open = this.deposit
    if (
      open &&
      (open.key !== into.key || open.count === MOST.depositItems || open.cents + cents > MOST.depositCents)
    )
      this.closeDeposit()
    else if (this.batch?.count === MOST.batchItems) this.closeBatch()

    if (!this.deposit) {
      const lockbox = this.heading.lockboxNumber.padStart(widthOf(LOCKBOX_HEADER.fields.lockbox), '0')
      this.deposit = { key: into.key, date: writeYymmdd(into.date), lockbox, count: 0, cents: 0 }
      this.add(LOCKBOX_HEADER, { ...this.route, ...this.deposit, origin: originOf(into), batch: 0, item: 0 })
    }
    if (!this.batch) this.batchNumber = (this.batchNumber % MOST.batchNumber) + 1
    return { deposit: this.deposit, batch: (this.batch ??= { count: 0, cents: 0 }) }
  }

  private openFile(): void {
    const { now, fileNumber } = this.heading
    this.records = 0
    this.add(FILE_HEADER, { ...this.route, ...writeStamp(now) })
    this.add(SERVICE, {
      ...this.route,
      reference: String(fileNumber).padStart(widthOf(SERVICE.fields.reference), '0'),
    })
  }

  private closeBatch(): void {
    if (this.batch)
      this.add(BATCH_TOTAL, { ...this.deposit, ...this.batch, batch: this.batchNumber, item: 0 })
    this.batch = undefined
  }

  private closeDeposit(): void {
    this.closeBatch()
    if (this.deposit) this.add(LOCKBOX_TOTAL, { ...this.deposit, batch: 0, item: 0 })
    this.deposit = undefined
  }

  private add(layout: Layout, values: Values): void {
    this.text += `${writeRecord(layout, values).padEnd(LOCKBOX_RECORD_CHARS)}\r\n`
    this.records++
  }
}
