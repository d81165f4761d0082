import { ADDENDA_CHARS, REMITTANCE_ADDENDA } from '@/lib/formats/nacha/layouts'
import { looksLikeX12 } from '@/lib/formats/x12/x12-parser'
import type { Discretion, ExplainedRecord } from './explainer'
import { finishRecord, MASK, maskLongNumbers } from './finish-record'
import { draftRun, SegmentCutter } from './x12-explainer'

export interface UnpackedAddenda {
  /** Each addenda record, masked. A secret can straddle two of them, so they are masked together. */
  records: string[]
  /** For each of them, the X12 segments that start in it. */
  segments: ExplainedRecord[][]
}

const { from, to } = REMITTANCE_ADDENDA.fields.information

/** Reads the remittance addenda of the entry at record `entry` as one text. */
export function unpackAddenda(entry: number, addenda: string[], discretion: Discretion): UnpackedAddenda {
  const text = addenda.map((record) => record.slice(from - 1, to)).join('')
  const segments = addenda.map((): ExplainedRecord[] => [])
  // One byte for each character, so that an offset in the bytes is a position in the text.
  const bytes = Buffer.from(text.replace(/[^\0-~]/g, '?'))
  let masked = ''
  if (looksLikeX12(bytes)) {
    const cutter = new SegmentCutter()
    for (const run of [...cutter.push(bytes), ...cutter.finish()]) {
      const start = bytes.indexOf(run.records[0]!, run.offset)
      const original = text.slice(start, start + run.records[0]!.length)
      const segment = finishRecord(draftRun({ ...run, records: [original] }), discretion)
      segments[Math.floor(start / ADDENDA_CHARS)]!.push({
        ...segment,
        within: { entry, segment: run.number },
      })
      masked += text.slice(masked.length, start) + segment.text
    }
    // Nothing is known of what lies beyond the part that could be read.
    masked += text.slice(masked.length).replace(/[A-Za-z0-9]/g, MASK)
  } else masked = discretion.isGuarded ? maskLongNumbers(text) : text

  const records = addenda.map((record, index) => {
    const information = masked.slice(index * ADDENDA_CHARS, (index + 1) * ADDENDA_CHARS)
    return record.slice(0, from - 1) + information + record.slice(to)
  })
  return { records, segments }
}
