import { formatCents } from '@/lib/core/money'
import { errorAt, type Problem, warningAt } from '@/lib/core/problems'
import { matchKey } from '@/lib/core/text'
import { quote } from './cell-text'
import type { RowCells } from './row-cells'
import { locateCell, textOf } from './table'

const WORD = '(?:sub[- ]?)?totals?'
const BEFORE = '(?:grand|report|batch|run|page|payments?|invoice|vendor|payee|customer|net|control)'
const AFTER = '(?:amount|paid|due|payments?|payable|invoices|to pay|usd|\\(.*\\))'
/** Can be nothing but a total's label, or a company called just Total. */
const LABEL = new RegExp(`^\\W*(?:(?:${BEFORE} )?${WORD}(?: ${AFTER})*|sum)\\W*$`, 'i')
/** `Acme Total` and `Total for Acme`, but also `Total Wine`. */
const NAMING_LABEL = new RegExp(`^(?:${WORD}( for|:| -)? (.+)|(.+) ${WORD}:?)$`, 'i')
const COUNT = /^(\d+)( (?:invoices?|items?|rows?|lines?|payments?|bills?))?$/i

function isLabel(text: string): boolean {
  return text.length < 60 && LABEL.test(text)
}

/** Tells one sheet's totals and subtotals from its payments, and checks them against the rows above. */
export class Totals {
  private sum = 0n
  private count = 0
  /** AutoSum dragged across a row adds up the invoice numbers too. */
  private invoiceSum = 0
  /** The sum at the start and at each total so far: a later total covers the rows from one of these on. */
  private readonly starts = new Set([0n])
  private readonly run = { party: '', reference: '', sum: 0n, count: 0 }
  private readonly partySums = new Map<string, bigint>()
  private lastStart = 0n
  /** After an unreadable amount, a wrong sum would only repeat that fault in other words. */
  private isSumKnown = true
  private leading?: { cents: bigint; location: string }

  /** Whether the last row with an amount was a total. */
  get isAtTotal(): boolean {
    return this.count > 0 && this.run.count === 0
  }

  add(cells: RowCells, cents: number | undefined): void {
    if (cents === undefined) this.isSumKnown = false
    const [party, amount] = [cells.raw(cells.partyField), BigInt(cents ?? 0)]
    if (party !== this.run.party) {
      this.closeRun()
      this.run.party = party
    }
    this.run.reference = cells.raw('reference')
    this.run.sum += amount
    this.run.count++
    this.sum += amount
    this.count++
    this.invoiceSum += Number(cells.raw('invoice')) || 0
  }

  /** True for a total, and for a row that may be one. Any fault is left in the row's problems. */
  claim(cells: RowCells): boolean {
    const [party, invoice] = [cells.raw(cells.partyField), cells.raw('invoice')]
    if (invoice && !isLabel(invoice)) return (!party || isLabel(party)) && this.claimCounted(cells)

    const texts = cells.source.cells.map(textOf).filter((text) => text.length < 200)
    const label = texts.find(isLabel)
    if (label && (!party || isLabel(party)))
      return this.check(cells, /sub|vendor|payee|customer/i.test(label))
    if (label && (invoice || /sub/i.test(label))) return this.check(cells, true)
    // Beside a payee, the word may be only the memo of a payment on account.
    if (label) {
      if (this.coversRows(peekCents(cells))) return refuseAsUnclear(cells)
      return label !== cells.raw('memo') && this.check(cells, true)
    }
    for (const text of party ? [party] : texts) {
      const [, joint, after, before] = NAMING_LABEL.exec(text) ?? []
      const name = matchKey(after ?? before ?? '')
      if (!name) continue
      const partySum = this.sumOfParty(name)
      if (joint || !party || partySum !== undefined || name === matchKey(this.run.reference))
        return this.check(cells, true, partySum)
    }
    return this.claimUnlabelled(cells, party)
  }

  /** A total above the rows is checked last. */
  finish(): Problem[] {
    if (!this.leading || !this.isSumKnown || this.leading.cents === this.sum) return []
    return [errorAt(this.leading.location, 'total_mismatch', describeMismatch(this.leading.cents, this.sum))]
  }

  /** A row labelled Total with something in the Invoice column: a count of rows, or a payee of that name. */
  private claimCounted(cells: RowCells): boolean {
    if (!cells.source.cells.some((cell) => isLabel(textOf(cell)))) return false
    const [, count, noun] = COUNT.exec(cells.raw('invoice')) ?? []
    const sumsInvoices = this.count > 1 && Number(count) === this.invoiceSum
    if (noun || sumsInvoices || Number(count) === this.count) return this.check(cells, true)
    return this.coversRows(peekCents(cells)) && refuseAsUnclear(cells)
  }

  private claimUnlabelled(cells: RowCells, party: string): boolean {
    const cents = peekCents(cells)
    if (!party) {
      if (!this.coversRows(cents)) return false
      const message =
        'This row has no label and equals the sum of rows above, so it was taken for their total. If it is meant to count, fill in the row.'
      cells.problems.push(warningAt(locateCell(cells), 'unlabelled_total', message))
      return this.check(cells, true)
    }
    // In a sheet with no invoice numbers at all, a row without one is nothing unusual.
    const repeatsRun =
      cells.layout.mapping.invoice && party === this.run.party && this.run.count > 1 && cents === this.run.sum
    return (
      Boolean(repeatsRun || (NAMING_LABEL.test(party) && this.coversRows(cents))) && refuseAsUnclear(cells)
    )
  }

  private coversRows(cents: bigint | undefined): boolean {
    return (
      cents !== undefined && this.count > 0 && (this.starts.has(this.sum - cents) || cents === this.run.sum)
    )
  }

  private check(cells: RowCells, isSubtotal: boolean, partySum?: bigint): true {
    const read = cells.cents('amount')
    if (read !== undefined && this.count === 0) {
      this.leading = { cents: BigInt(read), location: locateCell(cells, 'amount') }
    } else if (read !== undefined && this.isSumKnown) {
      const cents = BigInt(read)
      const agrees = isSubtotal
        ? cents === partySum || this.coversRows(cents)
        : this.starts.has(this.sum - cents)
      const expected = isSubtotal ? (partySum ?? this.sum - this.lastStart) : this.sum
      // Zero is the sum of the no rows since a subtotal, which proves nothing.
      const isVacuous = cents === 0n && this.sum !== 0n && this.isAtTotal
      if (!agrees || isVacuous) cells.refuse('amount', 'total_mismatch', describeMismatch(cents, expected))
    }
    this.starts.add((this.lastStart = this.sum))
    this.closeRun()
    return true
  }

  private sumOfParty(key: string): bigint | undefined {
    const earlier = this.partySums.get(key)
    return key === matchKey(this.run.party) ? (earlier ?? 0n) + this.run.sum : earlier
  }

  private closeRun(): void {
    const key = matchKey(this.run.party)
    this.partySums.set(key, (this.partySums.get(key) ?? 0n) + this.run.sum)
    this.run.sum = 0n
    this.run.count = 0
  }
}

/** The amount, leaving its faults for the row's reader to report. */
function peekCents(cells: RowCells): bigint | undefined {
  const cents = cells.cents('amount')
  cells.problems.length = 0
  return cents === undefined ? undefined : BigInt(cents)
}

function refuseAsUnclear(cells: RowCells): true {
  const message = `This row for ${quote(cells.raw(cells.partyField))} equals the sum of rows above, so it may be their total. If it is, remove it. If it is a payment, give it an invoice number or move it to the top.`
  cells.refuse('amount', 'ambiguous_total', message)
  return true
}

function describeMismatch(stated: bigint, summed: bigint): string {
  return `This total says ${formatCents(stated)}, but its rows add up to ${formatCents(summed)}. Look for a missing or changed row, then correct or remove the total.`
}
