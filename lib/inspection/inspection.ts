import type { IsoDate } from '@/lib/core/dates'
import type { Problem } from '@/lib/core/problems'
import type { RemittanceLine } from '@/lib/core/remittance'

export interface InspectedDocument {
  /** The X12 set number. */
  type: string
  /** What it is, in words. */
  description: string
  location: string
  reference: string | null
  amountCents: number | null
  /** For an 820. False for remittance alone, a prenote or a test interchange. */
  movesMoney?: boolean
  date?: IsoDate
  currency?: string
  payer?: string
  payee?: string
  memo?: string
  lines: RemittanceLine[]
}

/** Depends on a file's content alone, and holds no account number. */
export interface Inspection {
  format: string
  /** The file's envelopes or batches, a sentence each. */
  outline: string[]
  /** For a NACHA file, summed from its entries. */
  entries?: number
  debitCents?: number
  creditCents?: number
  documents: InspectedDocument[]
  problems: Problem[]
}

/** What is known once the whole file has been read. */
export type InspectionSummary = Omit<Inspection, 'documents'>

/** Gives a file's bytes from the start, as often as it is called. */
export type OpenFile = () => AsyncIterable<Uint8Array>

/** A format that can be inspected. A new one is one of these and a line in `inspect-file.ts`. */
export interface Inspector {
  format: string
  name: string
  /** Tells the format from the file's first bytes. */
  recognizes(head: Uint8Array): boolean
  /** Hands each document to `emit` as soon as it is whole, so that a large file's are never all held. */
  inspect(
    open: OpenFile,
    emit: (document: InspectedDocument) => void,
  ): Promise<Omit<InspectionSummary, 'format'>>
}
