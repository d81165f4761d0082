import { ADJUSTMENT_REASONS } from '@/lib/core/adjustment-reasons'
import { type Field, LAYOUTS, ROLES, USAGES } from '@/lib/formats/fixed-width/layouts'
import { RecordSplitter } from '@/lib/formats/fixed-width/record-splitter'
import { decodeEbcdic } from '@/lib/formats/x12/encoding'
import { cutLines, type LineFormat, type LineState } from './cut-lines'
import type { Explainer, FieldDraft, RecordDraft } from './explainer'
import { finishRecord, unreadableRecord } from './finish-record'
import { capitalize, centsMeaning, dateMeaning } from './meanings'
import { placeField } from './place-field'

const DEPTHS: Record<string, number> = { PAY: 1, LIN: 2, DED: 3 }
const HEADLINE = 'senderId batchId usage partnerName invoice amount paid total reason date'.split(' ')
const EBCDIC_H = 0xc8

function spelledOut(choices: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(choices).map(([word, code]) => [code, capitalize(word)]))
}

const CODES: Record<string, ReadonlyMap<string, string>> = {
  usage: spelledOut(USAGES),
  role: spelledOut(ROLES),
  reason: ADJUSTMENT_REASONS,
}

const FORMAT: LineFormat = {
  split: (onRecord) => new RecordSplitter(({ text, number }) => onRecord(text.replaceAll('\0', ' '), number)),
  decoderOf: (head) => (head[0] === EBCDIC_H ? decodeEbcdic : (bytes) => bytes.toString('latin1')),
}

function meaningOf(key: string, { kind }: Field, value: string): string | undefined {
  if (kind === 'amount') return centsMeaning(value)
  return kind === 'date' ? dateMeaning(value) : CODES[key]?.get(value)
}

function draftRecord(number: number, text: string): RecordDraft {
  const layout = LAYOUTS.find(({ type }) => text.startsWith(type))
  if (!layout) return unreadableRecord(number, 'Record of no known type', text)
  const fields = Object.entries(layout.fields).map(([key, field]): FieldDraft => ({
    ...placeField(key, field, HEADLINE),
    secrecy: field.kind === 'prose' || field.kind === 'reserved' ? 'free' : undefined,
    meaningOf: (value) => meaningOf(key, field, value),
  }))
  return { number, name: layout.name, text: text.trimEnd(), depth: DEPTHS[layout.type] ?? 0, fields }
}

export const fixedWidthExplainer: Explainer<LineState> = {
  unit: 'record',
  cut: (chunks, from) => cutLines(FORMAT, chunks, from),
  explain: ({ number, records }, discretion) => [finishRecord(draftRecord(number, records[0]!), discretion)],
}
