import type { IsoDate } from '@/lib/core/dates'
import { isRoutingNumber } from '@/lib/core/routing-number'
import type { AccountType } from '@/lib/core/vocabulary'
import { liveTransactionCode, oppositeOf, SERVICE_CLASS_OF, TRANSACTION_CODES, type Direction } from './codes'
import { NachaValueError, writeRecord } from './fields'
import {
  ADDENDA_CHARS,
  BATCH_HEADER,
  CTX_ENTRY,
  ENTRY,
  MOST_CTX_ADDENDA,
  REMITTANCE_ADDENDA,
} from './layouts'
import { writeShortDate } from './short-dates'
import type { Countable } from './totals'

/*
 * A draft is checked and laid out, and lacks only the numbers that its place in a file will give it.
 * So a value that cannot be written is found before the file is touched, and stops only its own entry.
 */

export interface NewBatch {
  holds: Direction | 'mixed'
  companyName: string
  companyId: string
  secCode: 'CCD' | 'CTX' | 'PPD'
  description: string
  effectiveDate: IsoDate
  /** The originating bank's. */
  routingNumber: string
  descriptiveDate?: string
  /** The Originator's own account, for a balanced batch. Its entries must all go one way. */
  offsetAccount?: { id: string; routingNumber: string; number: string; type: AccountType }
}

export interface BatchDraft extends NewBatch {
  serviceClass: string
  record: string
}

export interface NewEntry {
  transactionCode: string
  routingNumber: string
  accountNumber: string
  amountCents: number
  identification: string
  name: string
  /** The text of its addenda: up to 80 characters, or for CTX a whole interchange. */
  paymentInformation?: string
}

export interface EntryDraft extends Countable {
  batch: BatchDraft
  record: string
  addenda: string[]
}

function refuse(message: string): never {
  throw new NachaValueError(message)
}

export function draftBatch(batch: NewBatch): BatchDraft {
  if (!isRoutingNumber(batch.routingNumber)) refuse("The originating bank's routing number is not valid.")
  if (/^[0 ]*$/.test(batch.companyId)) refuse('Company Identification cannot be blank or all zeros.')
  const serviceClass = SERVICE_CLASS_OF[batch.offsetAccount ? 'mixed' : batch.holds]
  const record = writeRecord(BATCH_HEADER, {
    ...batch,
    serviceClass,
    effectiveDate: writeShortDate(batch.effectiveDate),
    odfi: batch.routingNumber.slice(0, 8),
    batchNumber: 0,
  })
  const draft = { ...batch, serviceClass, record }
  // Tried now, since a batch that is already in a file can no longer be refused.
  if (batch.offsetAccount) draftOffset(draft, 1, '')
  return draft
}

/** The entry that ends a balanced batch: its total, the other way, to the Originator's own account. */
export function draftOffset(batch: BatchDraft, amountCents: number, identification: string): EntryDraft {
  const { holds, offsetAccount: account } = batch
  if (!account || holds === 'mixed') refuse('An offset needs an account, and a batch that goes one way.')
  return draftEntry(
    { ...batch, holds: 'mixed' },
    {
      transactionCode: liveTransactionCode(account.type, oppositeOf(holds)),
      routingNumber: account.routingNumber,
      accountNumber: account.number,
      amountCents,
      identification,
      name: batch.companyName,
    },
  )
}

function checkEntry({ holds, secCode }: NewBatch, entry: NewEntry, addendaCount: number): void {
  const code = TRANSACTION_CODES.get(entry.transactionCode)
  if (!code || code.purpose === 'return') refuse('Transaction Code is not that of a forward entry.')
  if (holds !== 'mixed' && holds !== code.direction)
    refuse(`A batch of ${holds}s cannot hold a ${code.direction}.`)
  if (code.purpose === 'live' && entry.amountCents === 0) refuse('A live entry cannot be for zero.')
  if (code.purpose !== 'live' && entry.amountCents !== 0) refuse('Only a live entry can have an amount.')
  if (code.purpose === 'zero_dollar' && (secCode === 'PPD' || addendaCount === 0))
    refuse('A zero-dollar entry must be a CCD or a CTX with remittance.')
  if (!isRoutingNumber(entry.routingNumber)) refuse("The Receiver's routing number is not valid.")
  if (entry.accountNumber.includes(' ')) refuse('DFI Account Number cannot hold a blank.')
  if (addendaCount > (secCode === 'CTX' ? MOST_CTX_ADDENDA : 1))
    refuse(`The remittance is too long for the addenda of a ${secCode} entry.`)
}

export function draftEntry(batch: BatchDraft, entry: NewEntry): EntryDraft {
  const { transactionCode, routingNumber, amountCents, paymentInformation = '' } = entry
  const addendaCount = Math.ceil(paymentInformation.length / ADDENDA_CHARS)
  checkEntry(batch, entry, addendaCount)

  const values = {
    transactionCode,
    rdfi: routingNumber.slice(0, 8),
    checkDigit: routingNumber.slice(8),
    accountNumber: entry.accountNumber,
    amount: amountCents,
    identification: entry.identification,
    addendaCount,
    name: entry.name,
    addendaIndicator: Math.min(addendaCount, 1),
    traceNumber: 0,
  }
  const record = batch.secCode === 'CTX' ? writeRecord(CTX_ENTRY, values) : writeRecord(ENTRY, values)
  const addenda: string[] = []
  for (let index = 0; index < addendaCount; index++) {
    const information = paymentInformation.slice(index * ADDENDA_CHARS, (index + 1) * ADDENDA_CHARS)
    addenda.push(writeRecord(REMITTANCE_ADDENDA, { information, sequence: index + 1, entrySequence: 0 }))
  }
  return { batch, record, addenda, transactionCode, routingNumber, amountCents, addendaCount }
}
