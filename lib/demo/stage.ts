import { eq } from 'drizzle-orm'
import { users } from '@/db/schema/identity'
import type { Context } from '@/lib/context'
import { addBankingDays, bankingDayOnOrAfter } from '@/lib/core/banking-calendar'
import { memoize } from '@/lib/core/collections'
import { fromEastern, toEastern, type EasternTime, type IsoDate } from '@/lib/core/dates'
import type { OrderToPay } from '@/lib/formats/x12/write-orders-820'
import type { Actor } from '@/lib/identity/actor'
import type { ProvisionedNetwork } from '@/lib/partners/provision-network'
import { BILLER, type Bill } from './billing'
import { BANKS, type CompanyKey, type Person } from './cast'
import { inventPayment } from './invent-payment'

/** How many banking days of history there are. */
export const HISTORY_DAYS = 20

const PAYMENTS_PER_UNLOADED_INVOICE = 13

/** Something that happened. Day 0 is today, or the next banking day, so history ends on day -1. */
export interface Moment {
  day: number
  time: EasternTime
  play(stage: Stage): Promise<unknown>
}

/** Every nth day of the history, from `first` on. */
export function everyDays(step: number, first = -HISTORY_DAYS): number[] {
  return Array.from({ length: Math.ceil(-first / step) }, (_, index) => first + index * step)
}

/** What scenes are played on: the real use cases' context, with a clock that is set back. */
export class Stage {
  readonly context: Context
  private readonly dayZero: IsoDate
  private readonly actors = new Map<string, Actor>()
  private organizations: ProvisionedNetwork['organizations'] = {}
  private now: Date
  private serial = 0
  private billSerial = 0
  /** Oldest first. */
  readonly billsOf = memoize<CompanyKey, Bill[]>(() => [])

  constructor(present: Context) {
    this.now = present.clock.now()
    this.dayZero = bankingDayOnOrAfter(toEastern(this.now).date)
    this.context = { ...present, clock: { now: () => this.now } }
  }

  dateOf(day: number): IsoDate {
    return addBankingDays(this.dayZero, day)
  }

  moveTo(day: number, time: EasternTime): void {
    this.now = fromEastern(this.dateOf(day), time)
  }

  /** Time passes between one act and the next, so that timelines read in order. */
  wait(minutes: number): void {
    this.now = new Date(this.now.getTime() + minutes * 60_000)
  }

  admit({ organizations }: ProvisionedNetwork): void {
    this.organizations = { ...this.organizations, ...organizations }
  }

  async actor({ email, name, role, organization }: Person): Promise<Actor> {
    const key = `${email} ${organization}`
    if (!this.actors.has(key)) {
      const [user] = await this.context.db.select({ id: users.id }).from(users).where(eq(users.email, email))
      const organizationId = this.organizations[organization]!.id
      const organizationKind = organization in BANKS ? 'bank' : 'company'
      this.actors.set(key, { kind: 'user', id: user!.id, name, role, organizationId, organizationKind })
    }
    return this.actors.get(key)!
  }

  nextSerial(): number {
    return ++this.serial
  }

  nextBillSerial(): number {
    return ++this.billSerial
  }

  /** A new payment, to be made on `payDay`. */
  invent(buyer: CompanyKey, seller: CompanyKey, invoices: number, payDay: number): OrderToPay {
    const [today, date] = [toEastern(this.now).date, this.dateOf(payDay)]
    const serial = this.nextSerial()
    const billed = serial % PAYMENTS_PER_UNLOADED_INVOICE === 0 ? invoices - 1 : invoices
    const bills = seller === BILLER ? this.billsOf(buyer).splice(0, billed) : []
    return inventPayment({ buyer, seller, invoices, today, date, serial, bills })
  }
}
