import { formatCents } from '@/lib/core/money'
import { readNumber, readText, type Field } from './fields'
import type { Findings } from './findings'
import { BATCH_CONTROL, BATCH_HEADER, FILE_CONTROL, RECORDS_PER_BLOCK } from './layouts'
import type { Totals } from './totals'

const REMEDY = 'Records were lost or changed after it was written, so make the file again.'

function compare(
  record: string,
  field: Field,
  actual: number,
  findings: Findings,
  show: (value: number) => string = String,
): void {
  const stated = readNumber(record, field)
  if (Number.isNaN(stated) || stated === actual) return
  findings.error(
    'control_mismatch',
    `${field.name} is ${show(stated)}, but the records come to ${show(actual)}. ${REMEDY}`,
    field,
  )
}

function compareTotals(
  record: string,
  fields: Record<Exclude<keyof Totals, 'entryCount'>, Field>,
  totals: Totals,
  findings: Findings,
): void {
  compare(record, fields.recordCount, totals.recordCount, findings)
  compare(record, fields.entryHash, totals.entryHash, findings)
  compare(record, fields.debitCents, totals.debitCents, findings, formatCents)
  compare(record, fields.creditCents, totals.creditCents, findings, formatCents)
}

export function checkBatchControl(record: string, header: string, totals: Totals, findings: Findings): void {
  findings.checkDigits(record, BATCH_CONTROL)
  compareTotals(record, BATCH_CONTROL.fields, totals, findings)
  for (const key of ['serviceClass', 'companyId', 'odfi', 'batchNumber'] as const) {
    const field = BATCH_CONTROL.fields[key]
    if (readText(record, field) !== readText(header, BATCH_HEADER.fields[key]))
      findings.error(
        'header_mismatch',
        `${field.name} differs from the batch header's. Make the two the same.`,
        field,
      )
  }
  if (totals.entryCount === 0) findings.error('empty_batch', 'The batch has no entries. Leave it out.')
}

export function checkFileControl(
  record: string,
  batchCount: number,
  totals: Totals,
  findings: Findings,
): void {
  const { fields } = FILE_CONTROL
  findings.checkDigits(record, FILE_CONTROL)
  compare(record, fields.batchCount, batchCount, findings)
  compareTotals(record, fields, totals, findings)
  // The other counts already prove that nothing is missing, and writers often get this one wrong.
  const blockCount = Math.ceil(findings.recordNumber / RECORDS_PER_BLOCK)
  if (readNumber(record, fields.blockCount) !== blockCount)
    findings.warn(
      'block_count',
      `The records fill another number of blocks of ten. Set the count to ${blockCount}.`,
      fields.blockCount,
    )
}
