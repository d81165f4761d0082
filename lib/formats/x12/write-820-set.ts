import type { IsoDate } from '@/lib/core/dates'
import { decimalFromCents } from '@/lib/core/money'
import type { Adjustment, RemittanceLine } from '@/lib/core/remittance'
import type { AccountType } from '@/lib/core/vocabulary'
import type { InterchangeWriter } from './interchange-writer'
import { writeDate } from './values'

export interface BankAccount {
  routingNumber: string
  number: string
  type: AccountType
}

/** How the money moves, as the BPR says it. */
export interface Instruction {
  handling: string
  direction: 'credit' | 'debit'
  method: 'ACH' | 'CHK' | 'NON'
  format?: 'CTX'
  companyId?: string
  originator?: BankAccount
  receiver?: BankAccount
}

/** A `Remittance` is one. */
export interface WrittenPayment {
  reference?: string
  amountCents: number
  effectiveDate?: IsoDate
  buyer: { name: string; code?: string }
  seller: { name: string; code?: string }
  memo?: string
  lines: readonly RemittanceLine[]
}

const PARTIES = {
  buyer: { role: 'PR', idType: '91', referenceType: 'IT' },
  seller: { role: 'PE', idType: '92', referenceType: 'VR' },
} as const

export function write820Set(
  writer: InterchangeWriter,
  payment: WrittenPayment,
  instruction: Instruction,
): void {
  writer.openSet('820', { namesVersion: true })
  writer.add(
    'BPR',
    instruction.handling,
    decimalFromCents(payment.amountCents),
    instruction.direction === 'debit' ? 'D' : 'C',
    instruction.method,
    instruction.format,
    ...accountElements(instruction.originator),
    instruction.companyId,
    undefined,
    ...accountElements(instruction.receiver),
    payment.effectiveDate && writeDate(payment.effectiveDate),
  )
  writeNote(writer, payment.memo)
  if (payment.reference) writer.add('TRN', '1', payment.reference)
  writeParty(writer, payment, 'buyer')
  writeParty(writer, payment, 'seller')
  writeLines(writer, payment.lines)
  writer.closeSet()
}

function accountElements(account?: BankAccount): string[] {
  if (!account) return ['', '', '', '']
  return ['01', account.routingNumber, account.type === 'savings' ? 'SG' : 'DA', account.number]
}

export function writeParty(
  writer: InterchangeWriter,
  payment: WrittenPayment,
  side: keyof typeof PARTIES,
): void {
  const { name, code } = payment[side]
  const { role, idType, referenceType } = PARTIES[side]
  const id = writer.fit('N1', 4, code)
  writer.add('N1', role, name, id && idType, id)
  // N104 takes two characters at the least.
  if (code && !id) writeReference(writer, referenceType, code)
}

function writeLines(writer: InterchangeWriter, lines: readonly RemittanceLine[]): void {
  let entities = 0
  let previous: RemittanceLine | undefined
  for (const line of lines) {
    // An ADX after an RMR would belong to that RMR, so a stand-alone one opens a new ENT.
    if (!previous || (line.kind === 'adjustment' && previous.kind === 'item'))
      writer.add('ENT', String(++entities))
    if (line.kind === 'adjustment') writeStandAlone(writer, line)
    else writeItem(writer, line, (memo) => writeNote(writer, memo))
    previous = line
  }
}

export function writeItem(
  writer: InterchangeWriter,
  line: RemittanceLine,
  writeMemo: (memo?: string) => void,
): void {
  const { invoice, grossCents, discountCents } = line
  writer.add(
    'RMR',
    invoice && line.qualifier,
    invoice,
    undefined,
    decimalFromCents(line.paidCents),
    grossCents === undefined ? undefined : decimalFromCents(grossCents),
    discountCents ? decimalFromCents(discountCents) : undefined,
  )
  writeMemo(line.memo)
  writeReference(writer, 'PO', line.purchaseOrder)
  if (line.invoiceDate) writer.add('DTM', '003', writeDate(line.invoiceDate))
  for (const adjustment of line.adjustments) writeAdjustment(writer, adjustment, 'CM')
}

export function writeStandAlone(writer: InterchangeWriter, line: RemittanceLine): void {
  const [adjustment] = line.adjustments
  if (!adjustment || line.adjustments.length > 1 || adjustment.amountCents !== line.paidCents) {
    throw new RangeError('A stand-alone adjustment must have one adjustment, equal to the amount paid')
  }
  const reference = adjustment.reference || line.invoice
  const isOwnNumber = reference === line.invoice
  const memo = adjustment.memo ?? line.memo
  writeAdjustment(writer, { ...adjustment, reference, memo }, (isOwnNumber && line.qualifier) || 'CM')
  if (!isOwnNumber) writeReference(writer, 'IV', line.invoice)
  writeReference(writer, 'PO', line.purchaseOrder)
}

function writeAdjustment(writer: InterchangeWriter, adjustment: Adjustment, referenceType: string): void {
  const reference = writer.fit('ADX', 4, adjustment.reference)
  writer.add(
    'ADX',
    decimalFromCents(adjustment.amountCents),
    adjustment.reason,
    reference && referenceType,
    reference,
  )
  writeNote(writer, adjustment.memo)
  if (!reference) writeReference(writer, referenceType, adjustment.reference)
}

/** A reference from a later release may be too long for REF02, and then goes as its description. */
function writeReference(writer: InterchangeWriter, type: string, value?: string): void {
  if (!value) return
  if (writer.fit('REF', 2, value)) writer.add('REF', type, value)
  else writer.add('REF', type, undefined, value)
}

function writeNote(writer: InterchangeWriter, text?: string): void {
  if (text) writer.add('NTE', undefined, text)
}

/** BPR04 for each way that money travels. */
export const METHOD_OF = { debit: 'ACH', credit: 'ACH', check: 'CHK', none: 'NON' } as const
