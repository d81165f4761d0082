import type { EasternTime, IsoDate } from '@/lib/core/dates'
import { directionOf, SERVICE_CLASS_OF } from './codes'
import { writeRecord } from './fields'
import {
  BATCH_CONTROL,
  BATCH_HEADER,
  CHANGE_ADDENDA,
  CTX_ENTRY,
  ENTRY,
  FILE_CONTROL,
  FILE_HEADER,
  FILLER,
  RECORDS_PER_BLOCK,
  RETURN_ADDENDA,
} from './layouts'
import type { NachaEntry, NachaResponse } from './read-entry'
import { writeShortDate } from './short-dates'
import { addToTotals, emptyTotals } from './totals'

/** An entry as it was sent, and what the receiving bank says about it. */
export interface Answer extends Pick<NachaResponse, 'kind' | 'code' | 'information'> {
  entry: Pick<
    NachaEntry,
    | 'transactionCode'
    | 'routingNumber'
    | 'accountNumber'
    | 'amountCents'
    | 'identification'
    | 'name'
    | 'traceNumber'
  > & {
    batch: Pick<
      NachaEntry['batch'],
      'companyName' | 'companyId' | 'secCode' | 'description' | 'effectiveDate'
    >
  }
}

/** The file in which receiving banks answer the bank with this routing number, one batch for each answer. */
export function writeReturnFile(
  answers: readonly Answer[],
  { routingNumber, date, time }: { routingNumber: string; date: IsoDate; time: EasternTime },
): string {
  const fileTotals = emptyTotals()
  const records = [
    writeRecord(FILE_HEADER, {
      destination: ` ${routingNumber}`,
      origin: ` ${answers[0]?.entry.routingNumber ?? routingNumber}`,
      date: writeShortDate(date),
      time: time.replace(':', ''),
      modifier: 'A',
    }),
  ]
  for (const [index, { kind, code, information, entry }] of answers.entries()) {
    const isChange = kind === 'change'
    const direction = directionOf(entry.transactionCode)
    const transactionCode = entry.transactionCode.charAt(0) + (direction === 'debit' ? '6' : '1')
    const amountCents = isChange ? 0 : entry.amountCents
    const returningBank = entry.routingNumber.slice(0, 8)
    const traceNumber = returningBank + String(index + 1).padStart(7, '0')
    const batch = {
      ...entry.batch,
      serviceClass: SERVICE_CLASS_OF[direction],
      secCode: isChange ? 'COR' : entry.batch.secCode,
      effectiveDate: writeShortDate(entry.batch.effectiveDate ?? date),
      odfi: returningBank,
      batchNumber: index + 1,
    }
    const detail = {
      transactionCode,
      rdfi: routingNumber.slice(0, 8),
      checkDigit: routingNumber.slice(8),
      accountNumber: entry.accountNumber,
      amount: amountCents,
      identification: entry.identification,
      name: entry.name,
      addendaCount: 1,
      addendaIndicator: 1,
      traceNumber,
    }
    const addenda = {
      code,
      information,
      originalTraceNumber: entry.traceNumber,
      originalRdfi: returningBank,
      traceNumber,
    }
    const totals = emptyTotals()
    for (const each of [totals, fileTotals])
      addToTotals(each, { transactionCode, routingNumber, amountCents, addendaCount: 1 })
    records.push(
      writeRecord(BATCH_HEADER, batch),
      batch.secCode === 'CTX' ? writeRecord(CTX_ENTRY, detail) : writeRecord(ENTRY, detail),
      isChange ? writeRecord(CHANGE_ADDENDA, addenda) : writeRecord(RETURN_ADDENDA, addenda),
      writeRecord(BATCH_CONTROL, { ...batch, ...totals }),
    )
  }
  const blockCount = Math.ceil((records.length + 1) / RECORDS_PER_BLOCK)
  records.push(writeRecord(FILE_CONTROL, { ...fileTotals, batchCount: answers.length, blockCount }))
  while (records.length % RECORDS_PER_BLOCK !== 0) records.push(FILLER)
  return `${records.join('\n')}\n`
}
