import { type Field, type Layout, readRaw, readText } from '@/lib/formats/nacha/fields'
import * as layouts from '@/lib/formats/nacha/layouts'
import { RecordSplitter } from '@/lib/formats/nacha/record-splitter'
import { cutLines, type LineFormat, type LineState } from './cut-lines'
import type { Discretion, ExplainedRecord, Explainer, FieldDraft, RecordDraft, Run } from './explainer'
import { finishRecord, unreadableRecord } from './finish-record'
import { centsMeaning, codeMeaning, dateMeaning, timeMeaning } from './meanings'
import { placeField } from './place-field'
import { unpackAddenda } from './unpack-addenda'

const FORMAT: LineFormat = {
  split: (onRecord) => new RecordSplitter((record) => onRecord(record)),
  continues: (run, record) =>
    record[0] === '7' && /^[67]/.test(run[0]!) && run.length <= layouts.MOST_CTX_ADDENDA,
  headingOf: (record) =>
    record[0] === '5' ? readRaw(record, layouts.BATCH_HEADER.fields.secCode) : undefined,
}

/** By a record's first characters. */
const LAYOUTS: Record<string, Layout> = {
  1: layouts.FILE_HEADER,
  5: layouts.BATCH_HEADER,
  798: layouts.CHANGE_ADDENDA,
  799: layouts.RETURN_ADDENDA,
  7: layouts.REMITTANCE_ADDENDA,
  8: layouts.BATCH_CONTROL,
  9: layouts.FILE_CONTROL,
}
const DEPTHS: Record<string, number> = { 5: 1, 8: 1, 6: 2, 7: 3 }
const HEADLINE =
  'originName destinationName companyName name amount secCode transactionCode code date effectiveDate debitCents creditCents'.split(
    ' ',
  )

function meaningOf(key: string, field: Field, value: string): string | undefined {
  if (field.codes) return codeMeaning(field.codes, value)
  if (key === 'amount' || key.endsWith('Cents')) return centsMeaning(value)
  if (['date', 'effectiveDate', 'dateOfDeath'].includes(key)) return dateMeaning(value)
  return key === 'time' ? timeMeaning(value) : undefined
}

/** Unless a record has its layout's digits and codes, it may have shifted, with an account number anywhere. */
function fitsLayout(text: string, { pattern, inOrder }: Layout): boolean {
  const hasKnownCode = ([key, field]: [string, Field]): boolean =>
    !field.codes || key === 'code' || field.codes.has(readText(text, field))
  return pattern.test(text) && inOrder.every(hasKnownCode)
}

function draftRecord(number: number, text: string, { heading: secCode }: LineState): RecordDraft {
  if (text === layouts.FILLER) return { number, name: 'Filler', text, depth: 0, fields: [] }
  const type = text[0]!
  const layout = type === '6' ? layouts.entryLayoutOf(secCode) : (LAYOUTS[text.slice(0, 3)] ?? LAYOUTS[type])
  if (!layout) return unreadableRecord(number, 'Record of no known type', text)
  const isSound = fitsLayout(text, layout)
  const secrecyOf = (key: string, field: Field): FieldDraft['secrecy'] => {
    if (key === 'accountNumber') return 'account'
    if (layout === layouts.CHANGE_ADDENDA && field.isSecret) return 'account'
    if (!isSound) return field.from > 1 ? 'damaged' : undefined
    // Remittance is masked before it comes here, with the addenda around it.
    return field.isSecret && !isRemittance(text) ? 'free' : undefined
  }
  const fields = layout.inOrder.map(([key, field]): FieldDraft => ({
    ...placeField(key, field, HEADLINE),
    secrecy: secrecyOf(key, field),
    meaningOf: (value) => meaningOf(key, field, value),
  }))
  return { number, name: layout.name, text, depth: DEPTHS[type] ?? 0, fields }
}

function isRemittance(record: string): boolean {
  return record.startsWith('705')
}

function explain({ number, state, records }: Run<LineState>, discretion: Discretion): ExplainedRecord[] {
  const addenda = unpackAddenda(number, records.filter(isRemittance), discretion)
  let place = 0
  return records.flatMap((record, index) => {
    const finish = (text: string): ExplainedRecord =>
      finishRecord(draftRecord(number + index, text, state), discretion)
    if (!isRemittance(record)) return finish(record)
    const shown = finish(addenda.records[place]!)
    const inside = addenda.segments[place++]!
    return [shown, ...inside.map((segment) => ({ ...segment, number: shown.number }))]
  })
}

export const nachaExplainer: Explainer<LineState> = {
  unit: 'record',
  cut: (chunks, from) => cutLines(FORMAT, chunks, from),
  explain,
}
