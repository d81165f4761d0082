import type { Interchange, TransactionSet } from '@/lib/formats/x12/envelopes'
import type { Acknowledgment997 } from '@/lib/formats/x12/reader-997'

export interface ParcelSet {
  set: TransactionSet
  reference?: string
  /** For a 997 or a 999. */
  acknowledgment?: Acknowledgment997
  /** Remitbox has read it and acknowledges it, so the partner need not. */
  isAnswered?: boolean
}

/** What one uploaded interchange holds for the partner that it is addressed to. */
export interface Parcel {
  interchange: Interchange
  /** Every other set of the interchange stays behind. */
  sets: ParcelSet[]
  /** The interchange with the line ends and the byte order mark around it. */
  span: { start: number; end: number }
  /** Set once it turns out that nobody will get it, so that the upload's acknowledgments can say so. */
  isUndeliverable?: boolean
}

/** Its documents and acknowledgments, as an upload counts them. */
export function typesIn({ interchange, sets }: Parcel): string[] {
  return [...(interchange.answers ?? []).map(() => 'TA1'), ...sets.map(({ set }) => set.type)]
}

export function parcelPlace({ interchange }: Parcel): string {
  return `segment ${interchange.segmentNumber}`
}

/** Translators pad control numbers as they please. */
export function numberKey(controlNumber: string): string {
  return controlNumber.replace(/^0+(?=.)/, '')
}
