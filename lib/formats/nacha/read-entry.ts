import type { Problem } from '@/lib/core/problems'
import { isRoutingNumber } from '@/lib/core/routing-number'
import { countOf } from '@/lib/core/text'
import { SERVICE_CLASS_OF, TRANSACTION_CODES } from './codes'
import { readNumber, readRaw, readText, type Field } from './fields'
import type { Findings } from './findings'
import {
  CHANGE_ADDENDA,
  MOST_CTX_ADDENDA,
  REMITTANCE_ADDENDA,
  RETURN_ADDENDA,
  type EntryLayout,
} from './layouts'
import type { NachaBatch } from './read-headers'

/** What a receiving bank says about an earlier entry: a return, or a notification of change. */
export interface NachaResponse {
  kind: 'return' | 'change'
  code: string
  originalTraceNumber: string
  originalRdfi: string
  /** Free text, or corrected data. Blanks on the left are kept, since its parts are found by position. */
  information: string
}

export interface NachaEntry {
  /** Its place in the file, from 1. */
  recordNumber: number
  batch: NachaBatch
  transactionCode: string
  routingNumber: string
  accountNumber: string
  /** Zero when the field is not a number, which is reported. */
  amountCents: number
  identification: string
  name: string
  traceNumber: string
  addendaCount: number
  /** Its 05 addenda, joined: for a CTX, an X12 interchange. */
  paymentInformation: string
  response?: NachaResponse
  /** The errors of this entry alone, when the file is read for paying. */
  problems?: Problem[]
}

/** An entry whose addenda may still follow. */
export interface OpenEntry {
  entry: NachaEntry
  record: string
  layout: EntryLayout
}

export function openEntry(
  record: string,
  batch: NachaBatch,
  layout: EntryLayout,
  findings: Findings,
): OpenEntry {
  const { fields } = layout
  findings.checkDigits(record, layout)
  const entry: NachaEntry = {
    recordNumber: findings.recordNumber,
    batch,
    transactionCode: readRaw(record, fields.transactionCode),
    routingNumber: record.slice(fields.rdfi.from - 1, fields.checkDigit.to),
    accountNumber: readText(record, fields.accountNumber),
    amountCents: readNumber(record, fields.amount) || 0,
    identification: fields.identification ? readText(record, fields.identification) : '',
    name: fields.name ? readText(record, fields.name) : '',
    traceNumber: readRaw(record, fields.traceNumber),
    addendaCount: 0,
    paymentInformation: '',
    response: undefined,
  }
  if (!isRoutingNumber(entry.routingNumber)) {
    const message = 'The routing number fails its check digit. Confirm all nine digits with the Receiver.'
    findings.error('invalid_routing_number', message, fields.checkDigit)
  }
  if (entry.accountNumber === '')
    findings.error('missing_field', 'The account number is blank. Fill it in.', fields.accountNumber)
  return { entry, record, layout }
}

function readResponse(record: string, kind: NachaResponse['kind'], findings: Findings): NachaResponse {
  const layout = kind === 'return' ? RETURN_ADDENDA : CHANGE_ADDENDA
  const { fields } = layout
  findings.checkDigits(record, layout)
  const code = readRaw(record, fields.code)
  if (!fields.code.codes?.has(code))
    findings.warn(
      `unknown_${kind}_code`,
      `The ${kind} was read, but its code is not a common one. Ask the bank what it means.`,
      fields.code,
    )
  return {
    kind,
    code,
    originalTraceNumber: readRaw(record, fields.originalTraceNumber),
    originalRdfi: readRaw(record, fields.originalRdfi),
    information: readRaw(record, fields.information).trimEnd(),
  }
}

function readRemittance(record: string, entry: NachaEntry, findings: Findings): void {
  const { fields } = REMITTANCE_ADDENDA
  if (readNumber(record, fields.sequence) !== entry.addendaCount) {
    const message = `This is addenda ${entry.addendaCount} of its entry, but is numbered otherwise. Number them from 0001, and check that none is missing.`
    findings.error('addenda_sequence', message, fields.sequence)
  }
  if (!entry.traceNumber.endsWith(readRaw(record, fields.entrySequence))) {
    const message =
      "The addenda does not name the entry above it. Repeat the last seven digits of that entry's trace number."
    findings.error('addenda_trace', message, fields.entrySequence)
  }
  if (entry.addendaCount <= MOST_CTX_ADDENDA) entry.paymentInformation += readRaw(record, fields.information)
}

export function readAddenda(record: string, { entry }: OpenEntry, findings: Findings): void {
  const field = REMITTANCE_ADDENDA.fields.addendaType
  const type = readRaw(record, field)
  entry.addendaCount++
  if (type === field.fixed) readRemittance(record, entry, findings)
  else if (type === RETURN_ADDENDA.fields.addendaType.fixed)
    entry.response = readResponse(record, 'return', findings)
  else if (type === CHANGE_ADDENDA.fields.addendaType.fixed)
    entry.response = readResponse(record, 'change', findings)
  else if (entry.batch.secCode !== 'IAT' && !field.codes?.has(type))
    findings.error('unknown_addenda_type', 'The addenda type is not known. Use 05 for remittance.', field)
}

type Report = (code: string, message: string, field: Field) => void

function checkCode({ entry, record, layout: { fields } }: OpenEntry, report: Report): void {
  const code = TRANSACTION_CODES.get(entry.transactionCode)
  const field = fields.transactionCode
  if (!code)
    return report(
      'unknown_transaction_code',
      'The transaction code is not known. For a checking account, use 22 to credit or 27 to debit.',
      field,
    )
  const opposite = code.direction === 'debit' ? 'credit' : 'debit'
  if (entry.batch.serviceClass === SERVICE_CLASS_OF[opposite])
    report(
      'wrong_service_class',
      `This ${code.direction} is in a batch of ${opposite}s only. Move it, or give the batch service class 200.`,
      field,
    )
  if (entry.response) return
  if (code.purpose === 'return')
    report(
      'missing_addenda',
      'The code marks a return or a change, but no addenda gives its reason. Ask the bank for the whole entry.',
      field,
    )
  else if (code.purpose === 'live' && readNumber(record, fields.amount) === 0)
    report(
      'zero_amount',
      'A live entry cannot be for zero. Give the amount, or use a prenote or zero-dollar code.',
      fields.amount,
    )
  else if (code.purpose !== 'live' && entry.amountCents !== 0)
    report(
      'unexpected_amount',
      'A prenote or a zero-dollar entry cannot have an amount. Set it to zero, or use a live code.',
      fields.amount,
    )
}

function checkAddendaCount({ entry, record, layout: { fields } }: OpenEntry, report: Report): void {
  const { addendaCount } = entry
  const indicator = Math.min(addendaCount, 1)
  if (readNumber(record, fields.addendaIndicator) !== indicator)
    report(
      'addenda_indicator',
      `The entry has ${countOf(addendaCount, 'addenda record')}. Set the indicator to ${indicator}.`,
      fields.addendaIndicator,
    )
  // Banks disagree on whether a returned CTX keeps its original count.
  if (entry.response) return
  if (fields.addendaCount && (readNumber(record, fields.addendaCount) || 0) !== addendaCount)
    report(
      'addenda_count',
      `The entry has ${countOf(addendaCount, 'addenda record')}, but states another number. Correct it, or restore what is missing.`,
      fields.addendaCount,
    )
  if (!fields.addendaCount && addendaCount > 1)
    report(
      'too_many_addenda',
      'This entry class allows one addenda record. Use CTX for more remittance.',
      fields.addendaIndicator,
    )
}

/** Makes the checks that depend on the addenda. */
export function closeEntry(open: OpenEntry, findings: Findings): NachaEntry {
  const { entry } = open
  const report: Report = (code, message, field) => findings.error(code, message, field, entry.recordNumber)
  checkCode(open, report)
  checkAddendaCount(open, report)
  entry.paymentInformation = entry.paymentInformation.trimEnd()
  return entry
}
