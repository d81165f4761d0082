import { scanFile } from './inspect-file'
import type { InspectionSummary, OpenFile } from './inspection'

const OUTLINE_SENTENCES = 12

export interface DocumentTally {
  type: string
  count: number
  /** Of those in US dollars. */
  amountCents: number
}

/** What stands above a file's records. It stays small however large the file is. */
export interface FileSummary extends InspectionSummary {
  tallies: DocumentTally[]
}

export async function summarizeFile(open: OpenFile): Promise<FileSummary> {
  const tallies = new Map<string, DocumentTally>()
  const summary = await scanFile(open, (documents) => {
    for (const { type: given, amountCents, currency = 'USD' } of documents) {
      // In a damaged file, anything can stand where a set's number belongs.
      const type = /^(\d{3}|[a-z-]{1,20})$/.test(given) ? given : 'unknown'
      const tally = tallies.get(type) ?? { type, count: 0, amountCents: 0 }
      tally.count++
      if (currency === 'USD') tally.amountCents += amountCents ?? 0
      tallies.set(type, tally)
    }
  })
  const outline = summary.outline.slice(0, OUTLINE_SENTENCES)
  const omitted = summary.outline.length - outline.length
  if (omitted > 0) outline.push(`And ${omitted.toLocaleString('en-US')} more`)
  return { ...summary, outline, tallies: [...tallies.values()] }
}
