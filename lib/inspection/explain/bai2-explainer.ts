import { describeTypeCode } from '@/lib/formats/bai/bai2-codes'
import { expectedOf, splitBai2Fields } from '@/lib/formats/bai/bai2-fields'
import { BAI2_LAYOUTS, type Bai2Field, CONTINUATION } from '@/lib/formats/bai/bai2-layouts'
import { bai2BoundaryFor } from '@/lib/formats/bai/bai2-records'
import { LineSplitter } from '@/lib/formats/bai/line-splitter'
import { cutLines, type LineFormat, type LineState } from './cut-lines'
import type { Explainer, FieldDraft, RecordDraft, Run } from './explainer'
import { finishRecord, unreadableRecord } from './finish-record'
import { centsMeaning, codeMeaning, dateMeaning, timeMeaning } from './meanings'

/** A record's code and its comma. */
const CODE_CHARS = 3
/** Continuations beyond these can only be more text, which needs nothing from the records before it. */
const RUN_RECORDS = 1000
const DEPTHS: Record<string, number> = { '02': 1, 98: 1, '03': 2, 49: 2, 16: 3, 88: 3 }
const HEADLINE = ['sender', 'bank', 'date', 'account', 'typeCode', 'amount', 'total', 'text']
const HEADLINE_FIELDS = 4
const MORE = BAI2_LAYOUTS.get(CONTINUATION)!

const FORMAT: LineFormat = {
  split: (onRecord) => new LineSplitter((line) => onRecord(line.trim()), bai2BoundaryFor),
  continues: (run, record) => record.startsWith(`${CONTINUATION},`) && run.length < RUN_RECORDS,
}

function meaningOf({ type, codes }: Bai2Field, value: string): string | undefined {
  if (type === 'typeCode') return /^\d{3}$/.test(value) ? describeTypeCode(value) : undefined
  if (codes) return codeMeaning(codes, value)
  if (type === 'amount' || type === 'signed') return centsMeaning(value)
  if (type === 'date') return dateMeaning(value)
  return type === 'time' ? timeMeaning(value) : undefined
}

/** A record's fields run on through its continuations, so they are named together. */
function draftRun({ number, records }: Run<LineState>): RecordDraft[] {
  const code = records[0]![2] === ',' ? records[0]!.slice(0, 2) : ''
  const layout = BAI2_LAYOUTS.get(code)
  if (!layout)
    return records.map((text, index) => unreadableRecord(number + index, 'Text with no record code', text))
  const { values } = splitBai2Fields(
    layout,
    records.map((text) => text.slice(CODE_CHARS)),
  )
  const isSound = values.every(({ field, value }) => !expectedOf(field, value))

  return records.map((text, piece) => {
    const last = text.endsWith('/') ? text.length - 1 : text.length
    const name = piece === 0 ? layout.name : MORE.name
    const fields: FieldDraft[] = [{ id: '1', name: 'Record code', start: 0, end: 2, meaningOf: () => name }]
    let start = CODE_CHARS
    const add = (field: Bai2Field): void => {
      const comma = field.type === 'text' ? -1 : text.indexOf(',', start)
      const end = comma < 0 ? last : comma
      const isText = field.type === 'text' || (field.type === 'id' && !field.codes)
      const isHeadline =
        HEADLINE.includes(field.key) && fields.filter(({ rank }) => rank).length < HEADLINE_FIELDS
      fields.push({
        id: String(fields.length + 1),
        name: field.name,
        start,
        end,
        secrecy: field.isSecret ? 'account' : isText || !isSound ? 'free' : undefined,
        rank: isHeadline ? fields.length : undefined,
        meaningOf: (value) => meaningOf(field, value),
      })
      start = end + 1
    }
    for (const value of values) if (value.piece === piece && start <= last) add(value.field)
    if (start < last) add(MORE.fields[0]!)
    return { number: number + piece, name, text, depth: DEPTHS[code] ?? 0, fields }
  })
}

export const bai2Explainer: Explainer<LineState> = {
  unit: 'record',
  cut: (chunks, from) => cutLines(FORMAT, chunks, from),
  explain: (run, discretion) => draftRun(run).map((draft) => finishRecord(draft, discretion)),
}
