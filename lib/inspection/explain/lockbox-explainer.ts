import { isRoutingNumber } from '@/lib/core/routing-number'
import { LineSplitter } from '@/lib/formats/bai/line-splitter'
import { LOCKBOX_RECORD_CHARS, lockboxLayoutOf } from '@/lib/formats/bai/lockbox-layouts'
import { type Field, readRaw, readText } from '@/lib/formats/nacha/fields'
import { cutLines, type LineState } from './cut-lines'
import type { Explainer, FieldDraft, RecordDraft } from './explainer'
import { finishRecord, unreadableRecord } from './finish-record'
import { centsMeaning, codeMeaning, dateMeaning, timeMeaning } from './meanings'
import { placeField } from './place-field'

const DEPTHS: Record<string, number> = { 5: 1, 7: 1, 8: 1, 6: 2, 4: 3 }
const HEADLINE = 'lockbox payer invoice cents paid amount reason memo text date'.split(' ')
const AMOUNTS = ['cents', 'paid', 'gross', 'discount', 'amount']

function meaningOf(key: string, field: Field, value: string): string | undefined {
  if (field.codes) return codeMeaning(field.codes, value)
  if (AMOUNTS.includes(key)) return centsMeaning(value)
  if (key === 'checkDate') return dateMeaning(value.slice(4) + value.slice(0, 4))
  if (key === 'date' || key === 'invoiceDate') return dateMeaning(value)
  return key === 'time' ? timeMeaning(value) : undefined
}

function draftRecord(number: number, line: string): RecordDraft {
  const text = line.padEnd(LOCKBOX_RECORD_CHARS)
  const layout = lockboxLayoutOf(text)
  if (!layout) return unreadableRecord(number, 'Record of no known type', line)
  const width = layout.inOrder.at(-1)![1].to
  const { date, routingNumber } = layout.fields
  const routing = routingNumber && readText(text, routingNumber)
  const isSound =
    layout.pattern.test(text.slice(0, width)) &&
    line.trimEnd().length <= width &&
    (!routing || isRoutingNumber(routing)) &&
    (!date || dateMeaning(readRaw(text, date)) !== undefined)
  const secrecyOf = (key: string, field: Field): FieldDraft['secrecy'] => {
    if (field.isSecret) return 'account'
    if (!isSound) return field.from > 1 ? 'damaged' : undefined
    // Each bank has its own layout, so an account number may stand in any text.
    return field.type === 'A' && !AMOUNTS.includes(key) ? 'free' : undefined
  }
  const fields = layout.inOrder.map(([key, field]): FieldDraft => ({
    ...placeField(key, field, HEADLINE),
    secrecy: secrecyOf(key, field),
    meaningOf: (value) => meaningOf(key, field, value),
  }))
  return {
    number,
    name: layout.name,
    text: line.trimEnd().padEnd(width),
    depth: DEPTHS[text[0]!] ?? 0,
    fields,
  }
}

export const lockboxExplainer: Explainer<LineState> = {
  unit: 'record',
  cut: (chunks, from) =>
    cutLines({ split: (onRecord) => new LineSplitter((line) => onRecord(line)) }, chunks, from),
  explain: ({ number, records }, discretion) => [finishRecord(draftRecord(number, records[0]!), discretion)],
}
