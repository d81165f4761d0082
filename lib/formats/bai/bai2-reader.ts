import type { Stream } from '@/lib/core/collections'
import type { IsoDate } from '@/lib/core/dates'
import { formatCents } from '@/lib/core/money'
import { ProblemList } from '@/lib/core/problems'
import { cleanText, countOf } from '@/lib/core/text'
import { readShortDate } from '@/lib/formats/nacha/short-dates'
import { BAI2_LAYOUTS } from './bai2-layouts'
import { type Bai2Record, Bai2Records, valueOf } from './bai2-records'
import { controlMismatch, missingRecord, placeOfRecord } from './findings'
import { headText } from './line-splitter'

export interface Bai2Account {
  number: string
  currency: string
  /** Its group's as-of date. */
  date?: IsoDate
}

export interface Bai2Transaction {
  recordNumber: number
  account?: Bai2Account
  typeCode: string
  /** Never negative: the type code gives the direction. Undefined if it is left out or unreadable. */
  amountCents?: number
  bankReference: string
  reference: string
  /** With its continuations. A bank may put account numbers in it. */
  text: string
}

/** File, group and account: each has a header and a trailer, and lies within the one before. */
const LEVELS = [
  { header: '01', trailer: '99', member: 'group' },
  { header: '02', trailer: '98', member: 'account' },
  { header: '03', trailer: '49', member: 'transaction' },
] as const

interface Section {
  header: Bai2Record
  records: number
  members: number
  /** Undefined once an amount in it could not be read. */
  total?: bigint
}

export function looksLikeBai2(head: Uint8Array): boolean {
  return /^01,[^,\r\n]*,[^,\r\n]*,\d{6},/.test(headText(head))
}

/** Reads a BAI2 file a chunk at a time. Bad input never makes it throw. */
export class Bai2Reader {
  readonly problems = new ProblemList()
  private readonly records = new Bai2Records((record) => this.add(record), this.problems)
  private readonly sections: (Section | undefined)[] = []
  private account?: Bai2Account
  private readonly transactions: Bai2Transaction[] = []

  constructor(private readonly onAccount?: (account: Bai2Account) => void) {}

  /** `problems` is complete once this has ended. */
  async *read(chunks: Stream<Uint8Array>): AsyncGenerator<Bai2Transaction[]> {
    for await (const chunk of chunks) {
      this.records.push(chunk)
      if (this.transactions.length > 0) yield this.transactions.splice(0)
    }
    this.records.end()
    if (this.records.lineCount === 0) this.problems.add(missingRecord('file', nameOf('01')))
    this.abandon(0, 'end of file')
    yield this.transactions.splice(0)
  }

  private add(record: Bai2Record): void {
    const place = placeOfRecord(record.number)
    const opens = LEVELS.findIndex(({ header }) => header === record.code)
    const closes = LEVELS.findIndex(({ trailer }) => trailer === record.code)
    const depth = opens >= 0 ? opens : closes >= 0 ? closes + 1 : LEVELS.length
    this.abandon(depth, place)
    const parent = this.sections[depth - 1]
    if (depth > 0 && !parent) this.problems.add(missingRecord(place, nameOf(LEVELS[depth - 1]!.header)))

    if (opens >= 0) {
      if (parent) parent.members++
      this.sections[opens] = { header: record, records: 0, members: 0, total: 0n }
    }
    for (const section of this.sections) if (section) section.records += record.size
    if (closes >= 0) this.close(closes, record)
    else if (record.code === '03') this.openAccount(record)
    else if (record.code === '16') this.addTransaction(record)
  }

  /** Ends the sections from this depth inward, whose trailers should have come by now. */
  private abandon(depth: number, place: string): void {
    while (this.sections.length > depth) {
      const { trailer } = LEVELS[this.sections.length - 1]!
      if (this.sections.pop()) this.problems.add(missingRecord(place, nameOf(trailer)))
      this.addToTotal(this.sections.at(-1), undefined)
    }
  }

  private openAccount(record: Bai2Record): void {
    const group = this.sections[1]?.header
    const currency = (
      valueOf(record, 'currency') ||
      (group && valueOf(group, 'currency')) ||
      'USD'
    ).toUpperCase()
    this.account = {
      number: cleanText(valueOf(record, 'account')),
      currency: /^[A-Z]{3}$/.test(currency) ? currency : 'XXX',
      date: group && readShortDate(valueOf(group, 'date')),
    }
    this.onAccount?.(this.account)
    this.addAmounts(record)
  }

  private addTransaction(record: Bai2Record): void {
    const amount = valueOf(record, 'amount')
    this.addAmounts(record)
    this.transactions.push({
      recordNumber: record.number,
      account: this.sections[2] && this.account,
      typeCode: valueOf(record, 'typeCode'),
      amountCents: amount ? Number(amount) : undefined,
      bankReference: cleanText(valueOf(record, 'bankReference')),
      reference: cleanText(valueOf(record, 'reference')),
      text: cleanText(valueOf(record, 'text')),
    })
  }

  /** Credits, debits and balances are all added. */
  private addAmounts({ values, isSound }: Bai2Record): void {
    const total = values.reduce(
      (sum, { field, value }) => (field.key === 'amount' ? sum + BigInt(value) : sum),
      0n,
    )
    this.addToTotal(this.sections[2], isSound ? total : undefined)
  }

  private addToTotal(section: Section | undefined, cents: bigint | undefined): void {
    if (section?.total !== undefined) section.total = cents === undefined ? undefined : section.total + cents
  }

  private close(level: number, trailer: Bai2Record): void {
    const section = this.sections[level]
    this.sections.length = level
    const stated = valueOf(trailer, 'total')
    // A trailer's total is the sum of the trailers within it, so that one wrong amount is reported once.
    this.addToTotal(this.sections[level - 1], stated ? BigInt(stated) : undefined)
    if (!section) return
    for (const { field, value } of trailer.values) {
      const place = placeOfRecord(trailer.number, field.name)
      if (field.key === 'total') {
        if (section.total !== undefined && BigInt(value) !== section.total)
          this.problems.add(controlMismatch(place, 'total_mismatch', formatCents(section.total)))
      } else {
        const [count, noun] =
          field.key === 'records' ? [section.records, 'record'] : [section.members, LEVELS[level]!.member]
        if (Number(value) !== count)
          this.problems.add(controlMismatch(place, 'count_mismatch', countOf(count, noun)))
      }
    }
  }
}

function nameOf(code: string): string {
  return `${BAI2_LAYOUTS.get(code)!.name} (${code})`
}
