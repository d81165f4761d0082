import type { IsoDate } from '@/lib/core/dates'
import { SEC_CODES, SERVICE_CLASSES } from './codes'
import { readNumber, readRaw, readText } from './fields'
import type { Findings } from './findings'
import { BATCH_HEADER, FILE_HEADER, FILE_ID_MODIFIERS } from './layouts'
import { readShortDate } from './short-dates'

export interface NachaHeader {
  destination: string
  origin: string
  destinationName: string
  originName: string
  date?: IsoDate
  modifier: string
}

export interface NachaBatch {
  batchNumber: number
  serviceClass: string
  companyName: string
  companyId: string
  secCode: string
  description: string
  effectiveDate?: IsoDate
  /** The first eight digits of the originating bank's routing number. */
  odfi: string
}

export function readFileHeader(record: string, findings: Findings): NachaHeader {
  const { fields } = FILE_HEADER
  findings.checkDigits(record, FILE_HEADER)
  for (const field of [fields.recordSize, fields.blockingFactor, fields.formatCode]) {
    if (readNumber(record, field) >= 0 && readRaw(record, field) !== field.fixed)
      findings.error(
        'wrong_constant',
        `${field.name} has only one allowed value. Set it to ${field.fixed}.`,
        field,
      )
  }
  const date = readShortDate(readRaw(record, fields.date))
  if (!date)
    findings.warn(
      'invalid_date',
      'The creation date is not a day of the calendar. Write it as YYMMDD.',
      fields.date,
    )
  const modifier = readRaw(record, fields.modifier)
  if (!FILE_ID_MODIFIERS.includes(modifier))
    findings.warn(
      'invalid_modifier',
      "The modifier tells one day's files apart. Use A to Z or 0 to 9.",
      fields.modifier,
    )
  return {
    destination: readText(record, fields.destination),
    origin: readText(record, fields.origin),
    destinationName: readText(record, fields.destinationName),
    originName: readText(record, fields.originName),
    date,
    modifier,
  }
}

export function readBatchHeader(
  record: string,
  previous: NachaBatch | undefined,
  findings: Findings,
): NachaBatch {
  const { fields } = BATCH_HEADER
  findings.checkDigits(record, BATCH_HEADER)
  const batch = {
    batchNumber: readNumber(record, fields.batchNumber) || 0,
    serviceClass: readRaw(record, fields.serviceClass),
    companyName: readText(record, fields.companyName),
    companyId: readText(record, fields.companyId),
    secCode: readRaw(record, fields.secCode),
    description: readText(record, fields.description),
    effectiveDate: readShortDate(readRaw(record, fields.effectiveDate)),
    odfi: readRaw(record, fields.odfi),
  }
  if (!SERVICE_CLASSES.has(batch.serviceClass)) {
    const message = 'The service class is not known. Use 220 for credits, 225 for debits or 200 for both.'
    findings.error('unknown_service_class', message, fields.serviceClass)
  }
  if (batch.secCode === 'CTP') {
    findings.error(
      'ctp_withdrawn',
      'CTP was withdrawn from the ACH network in 1996. Send CTX, which replaces it.',
      fields.secCode,
    )
  } else if (!SEC_CODES.has(batch.secCode)) {
    const message = 'The entry class is not known. Between businesses, use CCD or CTX, in capitals.'
    findings.error('unknown_sec_code', message, fields.secCode)
  }
  // An IAT header leaves the positions of the name blank.
  const required = [
    fields.companyId,
    fields.description,
    ...(batch.secCode === 'IAT' ? [] : [fields.companyName]),
  ]
  for (const field of required) {
    if (/^[0 ]*$/.test(readRaw(record, field)))
      findings.error('missing_field', `${field.name} cannot be blank or all zeros. Fill it in.`, field)
  }
  if (!batch.effectiveDate) {
    const message =
      'The effective date is not a day of the calendar, so the batch would settle at the first chance. Write it as YYMMDD.'
    findings.warn('invalid_date', message, fields.effectiveDate)
  }
  if (previous && batch.batchNumber <= previous.batchNumber)
    findings.warn(
      'batch_order',
      'This batch is numbered no higher than the one before. Number batches upwards.',
      fields.batchNumber,
    )
  return batch
}
