import { formatCents } from '@/lib/core/money'
import { ProblemList, warningAt } from '@/lib/core/problems'
import { cleanText, countOf } from '@/lib/core/text'
import { looksLikeNacha, NachaReader } from '@/lib/formats/nacha/nacha-reader'
import type { NachaEntry } from '@/lib/formats/nacha/read-entry'
import type { NachaBatch } from '@/lib/formats/nacha/read-headers'
import { addToTotals, emptyTotals, type Totals } from '@/lib/formats/nacha/totals'
import { looksLikeX12, parseX12 } from '@/lib/formats/x12/x12-parser'
import type { InspectedDocument, Inspector } from './inspection'
import { inspectDocument } from './x12-inspector'

export const nachaInspector: Inspector = {
  format: 'nacha',
  name: 'NACHA',
  recognizes: looksLikeNacha,
  async inspect(open, emit) {
    const reader = new NachaReader()
    const batches = new Map<NachaBatch, Totals>()
    const addendaProblems = new ProblemList()
    for await (const entries of reader.read(open())) {
      for (const entry of entries) {
        if (!batches.has(entry.batch)) batches.set(entry.batch, emptyTotals())
        addToTotals(batches.get(entry.batch)!, entry)
        if (entry.batch.secCode === 'CTX') unpackAddenda(entry, addendaProblems).forEach(emit)
      }
    }
    const { entryCount, debitCents, creditCents, problems } = reader.summary()
    return {
      outline: Array.from(batches, describeBatch),
      entries: entryCount,
      debitCents,
      creditCents,
      problems: [...problems, ...addendaProblems.toArray()],
    }
  },
}

function unpackAddenda(entry: NachaEntry, problems: ProblemList): InspectedDocument[] {
  const addenda = Buffer.from(entry.paymentInformation)
  if (!looksLikeX12(addenda)) return []
  const within = <T extends { location: string }>(found: T): T => ({
    ...found,
    location: `record ${entry.recordNumber}, addenda ${found.location}`,
  })
  const contents = parseX12(addenda)
  const inspected = contents.documents.map(inspectDocument)
  problems.addAll([...contents.problems, ...inspected.flatMap((each) => each.problems)].map(within))

  const documents = inspected.map(({ document }) => within(document))
  const stated = documents.length === 1 ? documents[0]!.amountCents : null
  if (stated !== null && stated !== entry.amountCents) {
    const message = `The entry is for ${formatCents(entry.amountCents)}, but the 820 in its addenda is for ${formatCents(stated)}. The entry's amount is what moves. Check that the remittance belongs to it.`
    problems.add(warningAt(`record ${entry.recordNumber}`, 'addenda_amount_differs', message))
  }
  return documents
}

function describeBatch([batch, totals]: [NachaBatch, Totals]): string {
  return cleanText(
    `Batch ${batch.batchNumber}, ${batch.secCode} "${batch.description}" from ${batch.companyName}: ` +
      `${countOf(totals.entryCount, 'entry', 'entries')}, debits ${formatCents(totals.debitCents)}, credits ${formatCents(totals.creditCents)}`,
  )
}
