import type { Stream } from '@/lib/core/collections'
import { LIMITS } from '@/lib/core/limits'
import { errorAt, isError, type Problem } from '@/lib/core/problems'
import { cleanText, countOf } from '@/lib/core/text'
import { directionOf } from '@/lib/formats/nacha/codes'
import { NachaReader } from '@/lib/formats/nacha/nacha-reader'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import type { Report } from './report'

export interface ReturnFile {
  reports: (Report & { location: string })[]
  /** An error among them rejects the whole file. */
  problems: Problem[]
}

/** Faults that would stop a file going out, but cast no doubt on what one that came in says. */
const HARMLESS = new Set([
  'addenda_count',
  'addenda_indicator',
  'addenda_sequence',
  'addenda_trace',
  'empty_batch',
  'header_mismatch',
  'invalid_routing_number',
  'missing_field',
  'too_many_addenda',
  'unexpected_amount',
  'unknown_sec_code',
  'unknown_service_class',
  'unknown_transaction_code',
  'wrong_service_class',
  'zero_amount',
])

/** Reads to the end before anything is applied, since damage can show only there. `onForward` gets every other entry. */
export async function readReturnFile(
  content: Stream<Uint8Array | string>,
  onForward: (entry: NachaEntry) => void,
): Promise<ReturnFile> {
  const reader = new NachaReader()
  const reports: ReturnFile['reports'] = []
  for await (const entries of reader.read(content)) {
    for (const { response, ...entry } of entries) {
      if (!response) onForward(entry)
      else if (reports.length === LIMITS.returnsPerFile) {
        const message = `A file can hold ${countOf(LIMITS.returnsPerFile, 'return')} and changes at most. Split it and send the parts.`
        return { reports, problems: [errorAt('file', 'too_many_returns', message)] }
      } else
        reports.push({
          location: `record ${entry.recordNumber}`,
          kind: response.kind,
          code: cleanText(response.code),
          originalTraceNumber: cleanText(response.originalTraceNumber),
          identification: cleanText(entry.identification),
          direction: directionOf(entry.transactionCode),
          amountCents: entry.amountCents,
          accountNumber: cleanText(entry.accountNumber),
          receiverName: cleanText(entry.name),
          information: response.information,
        })
    }
  }

  const found = reader.summary().problems
  // Past this many the reader lists no more, and one that it left out could be damage.
  const isComplete = found.filter(isError).length < LIMITS.problemsReported
  const problems = found.map((problem): Problem =>
    isComplete && HARMLESS.has(problem.code) ? { ...problem, severity: 'warning' } : problem,
  )
  return { reports, problems }
}
